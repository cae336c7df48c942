// What every format's results are made of.
import { type Bout, outcomeFor, type TournamentView } from '@inktrack/protocol';
import type { ComponentChildren, JSX } from 'preact';
import { Link } from '../link.tsx';
import { text } from '../text.ts';

const words = text.tournaments;

export interface ResultsProps {
  view: TournamentView;
  own: string | undefined;
}

export const nameIn = ({ names }: TournamentView, entrant: string): string => names[entrant] ?? words.removed;

/** A duel in words, as the side in this seat would tell it. Without a seat, as its winner would. */
export function told(view: TournamentView, bout: Bout, seat = outcomeFor(bout, 1) === 'win' ? 1 : 0): string {
  const [name, rival] = [seat, 1 - seat].map((each) => nameIn(view, bout.sides[each]));
  if (bout.result?.failed.every(Boolean)) return words.bothFailed(name, rival);
  const story = words.told[outcomeFor(bout, seat)](name, rival);
  return bout.result?.failed.some(Boolean) ? `${story} (${words.failed})` : story;
}

interface ReplayLinkProps {
  bout: Bout;
  /** The entrant whose robot the replay opens on. */
  about: string | undefined;
  label: string;
  children: ComponentChildren;
}

export function ReplayLink({ bout, about, label, children }: ReplayLinkProps): JSX.Element {
  const id = bout.result?.matchId;
  if (!id) return <span title={label}>{children}</span>;
  const side = about === undefined ? 0 : bout.sides.indexOf(about) + 1;
  return (
    <Link href={`/replay/${id}${side > 0 ? `?side=${side}` : ''}`} title={label} aria-label={label}>
      {children}
    </Link>
  );
}

/** What is wider than the page scrolls in here. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="scroller" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}
