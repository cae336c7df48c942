import type { ClassView, TournamentSummary } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { classPath } from '../class/membership.ts';
import { Link } from '../link.tsx';
import { text } from '../text.ts';

const words = text.tournaments;

export const nameOfTournament = ({ number, format, contest }: TournamentSummary): string =>
  words.name(number, words.formats[format], text.modes[contest.mode]);

export function Progress({ summary }: { summary: TournamentSummary }): JSX.Element {
  const { state, isLive, played, total, hasFault } = summary;
  const stands = state === 'paused' && isLive && !hasFault ? words.waitsToGoLive : words.states[state];
  return (
    <span class="progress">
      {state !== 'over' && total > 0 && (
        <progress value={played} max={total} aria-label={words.progress(played, total)} />
      )}
      <span class="hint">
        {stands} · {words.progress(played, total)}
      </span>
    </span>
  );
}

export function TournamentList({ view, empty }: { view: ClassView; empty: string }): JSX.Element {
  if (view.tournaments.length === 0) return <p class="hint">{empty}</p>;
  return (
    <ul class="tournament-list">
      {view.tournaments.map((summary) => (
        <li key={summary.id}>
          <Link href={classPath({ classId: view.id }, `/tournaments/${summary.id}`)}>{nameOfTournament(summary)}</Link>
          <span class="hint">{text.when(summary.startedAt)}</span>
          {summary.champions.length > 0 ? (
            <span>{words.champions(summary.champions)}</span>
          ) : (
            <Progress summary={summary} />
          )}
        </li>
      ))}
    </ul>
  );
}
