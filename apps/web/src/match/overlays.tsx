import { type ModeName, namesOf, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge, Choice } from '../controls.tsx';
import type { RoomProps } from '../room/lobby.tsx';
import { text } from '../text.ts';
import type { Screen } from './screen.ts';
import { clockTime, describeOut, describeOwnOut, type Entrant, isContest, teamsOf } from './standings.ts';

const WARNING_SECONDS = 10;

function Clock({ screen, running }: { screen: Screen; running: boolean }): JSX.Element {
  const seconds = screen.wholeSeconds.value;
  const words = text.closing[screen.mode.value === 'sumo' ? 'ring' : 'boundary'];
  const untilClosing = (screen.stage.value?.closesAtSeconds ?? Infinity) - seconds;
  // An FLL round's clock counts down.
  const shown =
    screen.mode.value === 'fll' ? Math.max(0, Math.ceil(screen.stage.value?.seconds ?? 0) - seconds) : seconds;
  return (
    <div class="clock">
      <p class="pill" role="timer" aria-label={text.clock}>
        {clockTime(shown * TICKS_PER_SECOND)}
      </p>
      {running && untilClosing <= WARNING_SECONDS && (
        <p class="pill warning">{untilClosing > 0 ? words.soon(untilClosing) : words.now}</p>
      )}
    </div>
  );
}

function Feed({ screen, entrants }: { screen: Screen; entrants: Entrant[] }): JSX.Element {
  return (
    <div class="feed" aria-live="polite">
      {screen.feed.value.map((event) => (
        <p key={event.seat} class="pill">
          {describeOut(screen.mode.value, event, entrants)}
        </p>
      ))}
    </div>
  );
}

/** What lies along the top of the arena: the cameras, the clock and the event feed. */
export function TopOverlay({
  screen,
  entrants,
  running,
}: {
  screen: Screen;
  entrants: Entrant[];
  running: boolean;
}): JSX.Element {
  return (
    <div class="top">
      <Choice
        label={text.watching.camera}
        options={text.watching.cameras}
        value={screen.camera.value}
        onChoose={(mode) => (screen.camera.value = mode)}
      />
      <Clock screen={screen} running={running} />
      <Feed screen={screen} entrants={entrants} />
    </div>
  );
}

export function Winners({ mode, entrants }: { mode: ModeName; entrants: Entrant[] }): JSX.Element {
  const winners = isContest(mode) ? teamsOf(mode, entrants).filter(([{ place }]) => place === 1) : [];
  return (
    <h1>
      {winners.length === 1 && <Badge colorIndex={winners[0][0].colorIndex} />}
      <span data-testid="result">{winners.length > 0 ? text.winner(winners.map(namesOf)) : text.practiceOver}</span>
    </h1>
  );
}

/** A host who plays only against bots keeps nobody waiting, and so need not watch them finish. */
export function PlayAgain({ session, view, screen }: RoomProps & { screen: Screen }): JSX.Element | null {
  const { mode, entrants, seats } = view;
  const own = session.entrant.value;
  const isAlone = session.isHost.value && seats.every(({ id, bot }) => bot || id === session.seat.value?.id);
  if (!isAlone || !isContest(mode) || !entrants[own]?.outCause) return null;
  const restart = (): void => {
    session.send('toLobby', {});
    session.send('start', {});
  };
  return (
    <section class="result card" role="status">
      <p>{describeOwnOut(mode, own, entrants, screen.outs.value)}</p>
      <button type="button" class="primary" onClick={restart}>
        {text.playAgain}
      </button>
    </section>
  );
}

export function Result({ session, view: { mode, entrants, hostIsHere, matchId } }: RoomProps): JSX.Element {
  const mine = entrants[session.entrant.value];
  const waiting = session.seat.value ? text.waitingForRematch : text.watching.waitingForRematch;
  return (
    <section class="result card" role="status">
      <Winners mode={mode} entrants={entrants} />
      {mine && isContest(mode) && <p>{text.yourPlace(mode, mine.place, teamsOf(mode, entrants).length)}</p>}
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
        <p class="hint">{hostIsHere ? waiting : text.hostAway}</p>
      )}
      {matchId && (
        <a href={`/replay/${matchId}`} target="_blank" rel="noopener" title={text.watching.inNewTab}>
          {text.watching.watchReplay}
        </a>
      )}
    </section>
  );
}
