import { type MatchSummary, namesOf, sidesOf } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { deleteMatch, downloadExport, downloadReplay, thumbnailUrl } from '../api.ts';
import { Link } from '../link.tsx';
import { isContest } from '../match/standings.ts';
import { text } from '../text.ts';

interface MatchCardProps {
  match: MatchSummary;
  isChosen: boolean;
  onChoose(): void;
  onDeleted(): void;
  /** Shows what goes wrong with a request. */
  attempt(request: Promise<unknown>): void;
}

function resultOf({ mode, ending, seats, seat }: MatchSummary): string {
  if (mode === 'fll' && seats[0].score !== null) return text.library.scored(seats[0].name, seats[0].score);
  const teams = sidesOf(mode, seats, ({ color }) => color);
  if (ending !== 'finished' || !isContest(mode)) return text.library.robots(teams.map(namesOf));
  const own = seat === null ? null : seats[seat].place;
  const winners = text.library.won(teams.filter(([{ place }]) => place === 1).map(namesOf));
  return own && own > 1 ? `${winners} · ${text.yourPlace(mode, own, teams.length)}` : winners;
}

function titleOf({ mode, purpose, arena, seats }: MatchSummary): string {
  if (!isContest(mode)) return `${text.modes[mode]}: ${arena}`;
  return purpose === 'practice'
    ? text.library.sparring(text.modes[mode], seats.length)
    : text.library.contest(text.modes[mode], seats.length);
}

export function MatchCard({ match, isChosen, onChoose, onDeleted, attempt }: MatchCardProps): JSX.Element {
  const { id, purpose, ending, role } = match;
  const title = titleOf(match);
  // Practice nearly always ends by being stopped.
  const mark =
    ending === 'finished' || (ending === 'stopped' && purpose === 'practice')
      ? ''
      : text.watching.endings[ending ?? 'running'];
  const remove = (): void => {
    if (confirm(text.library.deleteCheck)) attempt(deleteMatch(id).then(onDeleted));
  };
  return (
    <li class="card match-card" data-chosen={isChosen}>
      <Link href={`/replay/${id}`}>
        <img src={thumbnailUrl(id)} alt="" width="320" height="200" loading="lazy" />
        <h2>{title}</h2>
      </Link>
      {mark && <strong class="mark">{mark}</strong>}
      <label class="pick">
        <input
          type="checkbox"
          checked={isChosen}
          onChange={onChoose}
          aria-label={text.library.choose(title, text.when(match.startedAt))}
        />
      </label>
      <p class="grow">
        <bdi>{resultOf(match)}</bdi>
      </p>
      <p class="hint">{`${text.when(match.startedAt)} · ${text.library.length(match.seconds)}`}</p>
      {ending && (
        <div class="row">
          <button type="button" class="quiet" onClick={() => attempt(downloadReplay(id))}>
            {text.download}
          </button>
          {role === 'host' && (
            <>
              <button
                type="button"
                class="quiet"
                title={text.watching.exportHint}
                onClick={() => attempt(downloadExport(id))}
              >
                {text.watching.exportAll}
              </button>
              <button type="button" class="quiet" onClick={remove}>
                {text.library.delete}
              </button>
            </>
          )}
        </div>
      )}
    </li>
  );
}
