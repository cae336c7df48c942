import { isBinary } from '@inktrack/formats';
import type { JSX } from 'preact';
import { fll } from '../../text/fll.ts';
import type { Conflict } from './replica.ts';

const words = fll.conflict;

function shown(conflict: Conflict, side: 'mine' | 'theirs'): string {
  if (conflict.clashes) return conflict.clashes.map((clash) => clash[side].join('\n') || words.noLines).join('\n⋮\n');
  const version = conflict[side];
  if (version === null) return words.noFile;
  return isBinary(version) ? words.notText : version;
}

interface ConflictCardProps {
  conflict: Conflict;
  onChoose(side: 'mine' | 'theirs'): void;
}

/** It is no dialog, which would take the keys from someone who is typing. */
export function ConflictCard({ conflict, onChoose }: ConflictCardProps): JSX.Element {
  const { path, by, clashes, mine, theirs } = conflict;
  const labels = { mine: words.useMine, theirs: words.useTheirs(by) };
  const hint = clashes ? words.keptAsComment : words.keptAsCopy;
  return (
    <section class="conflict" aria-label={words.title}>
      <p role="alert">
        <strong>{words.both(by, path)}</strong> {mine === null || theirs === null ? words.keptIfDeleted : hint}
      </p>
      {(['mine', 'theirs'] as const).map((side) => (
        <div key={side} class="stack">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls. */}
          <pre tabIndex={0}>{shown(conflict, side)}</pre>
          <button type="button" onClick={() => onChoose(side)}>
            {labels[side]}
          </button>
        </div>
      ))}
    </section>
  );
}
