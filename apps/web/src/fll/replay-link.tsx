import type { ComponentChildren, JSX } from 'preact';

interface ReplayLinkProps {
  matchId: string;
  label?: string;
  children: ComponentChildren;
}

/** It opens in another tab, so that its reader stays in the meet. */
export function ReplayLink({ matchId, label, children }: ReplayLinkProps): JSX.Element {
  return (
    <a class="replay-link" href={`/replay/${matchId}`} target="_blank" rel="noopener" aria-label={label} title={label}>
      {children}
    </a>
  );
}
