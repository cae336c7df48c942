import type { EntrantView, MatchEvent } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge } from '../controls.tsx';
import type { RoomProps } from '../room/lobby.tsx';
import { text } from '../text.ts';
import type { Screen } from './screen.ts';

const WARNING_SECONDS = 10;

export function Clock({ screen, running }: { screen: Screen; running: boolean }): JSX.Element {
  const seconds = screen.wholeSeconds.value;
  const untilClosing = (screen.stage.value?.closesAtSeconds ?? Infinity) - seconds;
  return (
    <div class="clock">
      <p class="pill" role="timer" aria-label={text.clock}>
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
      </p>
      {running && untilClosing <= WARNING_SECONDS && (
        <p class="pill warning">{untilClosing > 0 ? text.closesIn(untilClosing) : text.closing}</p>
      )}
    </div>
  );
}

function describe({ seat, cause, inkOf }: Extract<MatchEvent, { kind: 'out' }>, entrants: EntrantView[]): string {
  const nameOf = (index: number): string => entrants[index]?.name ?? '';
  if (inkOf === undefined) return text.wentOut(nameOf(seat), text.outCauses[cause]);
  return inkOf === seat ? text.hitOwnTrail(nameOf(seat)) : text.hitTrailOf(nameOf(seat), nameOf(inkOf));
}

export function Feed({ screen, entrants }: { screen: Screen; entrants: EntrantView[] }): JSX.Element {
  return (
    <div class="feed" aria-live="polite">
      {screen.feed.value.map((event) => (
        <p key={event.seat} class="pill">
          {describe(event, entrants)}
        </p>
      ))}
    </div>
  );
}

export function Result({ session, view: { mode, entrants, hostIsHere } }: RoomProps): JSX.Element {
  const winners = mode === 'practice' ? [] : entrants.filter(({ place }) => place === 1);
  const mine = entrants[session.entrant.value];
  return (
    <section class="result card" role="status">
      <h1>
        {winners.length === 1 && <Badge colorIndex={winners[0].colorIndex} />}
        <span data-testid="result">
          {winners.length > 0 ? text.winner(winners.map(({ name }) => name)) : text.practiceOver}
        </span>
      </h1>
      {mine && winners.length > 0 && <p>{text.yourPlace(mine.place, entrants.length)}</p>}
      {session.isHost.value ? (
        <div class="row">
          <button type="button" class="primary" onClick={() => session.send('start', {})}>
            {text.rematch[mode]}
          </button>
          <button type="button" onClick={() => session.send('toLobby', {})}>
            {text.toLobby}
          </button>
        </div>
      ) : (
        <p class="hint">{hostIsHere ? text.waitingForRematch : text.hostAway}</p>
      )}
    </section>
  );
}
