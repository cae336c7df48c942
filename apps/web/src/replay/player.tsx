import { ROBOTS_PER_SIDE, type ServedMatch, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { LoadFailed } from '../controls.tsx';
import { OpenReplayButton } from '../files/open-replay-button.tsx';
import { OpeningStatus, playReplayFile } from '../files/opening.tsx';
import { useModule } from '../lazy.ts';
import { ArenaView } from '../match/arena-view.tsx';
import { TopOverlay, Winners } from '../match/overlays.tsx';
import { ProjectorButton, useProjector, useProjectorCamera } from '../match/projector.tsx';
import { Screen } from '../match/screen.ts';
import { SensorPanel } from '../match/sensor-panel.tsx';
import { asShown, type Entrant, isContest } from '../match/standings.ts';
import { StandingsBoard } from '../match/standings-board.tsx';
import { goTo } from '../navigation.ts';
import { PageHeader } from '../pages/frame.tsx';
import { NoticePage } from '../pages/notice.tsx';
import { StudyButton } from '../study/study-button.tsx';
import { text } from '../text.ts';
import { useEntrantsAt } from './entrants-at.ts';
import { GhostControl } from './ghost-control.tsx';
import type { RoundProps } from './round.tsx';
import { keepUp } from './served.ts';
import { Share } from './share.tsx';
import { Transport } from './transport.ts';
import { TransportBar } from './transport-bar.tsx';

const loadRound = () => import('./round.tsx');

/** A part of the page that only an FLL round has. */
function OfRound({ part, ...props }: { part: 'RoundPanel' | 'RoundResult' } & RoundProps): JSX.Element {
  const round = useModule(loadRound);
  if (!round) return <p role="status">{text.loading}</p>;
  const Part = round === 'failed' ? LoadFailed : round[part];
  return <Part {...props} />;
}

/** A link to a moment opens paused there. */
function transportFor(replay: Replay): Transport {
  const transport = new Transport({ hasMore: () => !replay.outcome });
  transport.load(replay);
  const seconds = Number.parseFloat(new URLSearchParams(location.search).get('t') ?? '');
  if (Number.isFinite(seconds)) {
    transport.seek(Math.round(seconds * TICKS_PER_SECOND));
    transport.pause();
  }
  return transport;
}

/** A link from a tournament names the side to select. */
function screenFor({ stage: { mode, seats } }: Replay): Screen {
  const screen = new Screen('orbit');
  const seat = (Number(new URLSearchParams(location.search).get('side')) - 1) * ROBOTS_PER_SIDE[mode];
  if (seat in seats) screen.followed.value = seat;
  return screen;
}

function Ending({
  replay,
  entrants,
  transport,
}: {
  replay: Replay;
  entrants: Entrant[];
  transport: Transport;
}): JSX.Element | null {
  const ending = replay.outcome?.ending;
  if (!ending) return null;
  const { mode } = replay.stage;
  const result =
    mode === 'fll' ? (
      <OfRound part="RoundResult" replay={replay} transport={transport} />
    ) : (
      <Winners mode={mode} entrants={entrants} />
    );
  return (
    <section class="result card" role="status">
      {ending === 'finished' ? (
        result
      ) : (
        <>
          <h1>{text.watching.endings[ending]}</h1>
          <p>{text.watching.endingNotes[ending]}</p>
        </>
      )}
      <button type="button" onClick={() => transport.play()}>
        {text.watching.playAgain}
      </button>
    </section>
  );
}

/** Plays one replay. `match` is what the server knows of it, unless it came from a file. */
export function Player({ replay, match }: { replay: Replay; match?: ServedMatch }): JSX.Element {
  const screen = useMemo(() => screenFor(replay), [replay]);
  const transport = useMemo(() => transportFor(replay), [replay]);
  const outcome = useSignal(replay.outcome);
  const problem = useSignal('');
  const projecting = useProjector();
  useProjectorCamera(screen, projecting);
  useSignalEffect(() => screen.viewer.value?.play(replay, transport));
  useEffect(() => {
    if (!match) return undefined;
    const leaving = new AbortController();
    void keepUp(match.id, replay, leaving.signal, (why) => {
      problem.value = why;
      transport.load(replay);
      outcome.value = replay.outcome;
    });
    return () => leaving.abort();
  }, [match, replay, transport, outcome, problem]);
  const entrants = useEntrantsAt(replay, transport) ?? [];

  if (screen.damaged.value === 'replay')
    return <NoticePage message={text.watching.faults.corrupt(match ? text.watching.thisReplay : replay.fileName)} />;
  const { mode, arena } = replay.stage;
  const ending = outcome.value?.ending ?? 'running';
  const followed = asShown(mode, entrants)[screen.followed.value];
  const title = text.watching.replayOf(text.modes[mode], isContest(mode) ? undefined : arena.name);
  return (
    <div class="room player" data-projector={projecting}>
      <PageHeader
        title={title}
        heading={
          <>
            {title}
            {ending !== 'finished' && <strong class="ending">{text.watching.endings[ending]}</strong>}
          </>
        }
        leadsToClass
      >
        {match && <Share match={match} transport={transport} hasEnded={ending !== 'running'} />}
        <ProjectorButton />
        <button type="button" onClick={() => goTo('/library')}>
          {text.library.title}
        </button>
      </PageHeader>
      <OpeningStatus />
      <div class="alerts">{problem.value && <p role="alert">{text.watching.notGrowing(problem.value)}</p>}</div>
      <main class="match" data-tab="scoreboard" data-crowded={entrants.length > 16} data-many={entrants.length > 8}>
        <div class="theatre">
          <div class="stage">
            <ArenaView screen={screen} entrants={entrants} />
            <div class="overlay">
              <TopOverlay screen={screen} entrants={entrants} running={!transport.atEnd.value} />
              {transport.atEnd.value && <Ending replay={replay} entrants={entrants} transport={transport} />}
            </div>
          </div>
          <TransportBar
            transport={transport}
            screen={screen}
            mode={mode}
            entrants={entrants}
            toEnd={() => transport.seek(Infinity)}
          />
        </div>
        <aside>
          {mode === 'fll' ? (
            <OfRound part="RoundPanel" replay={replay} transport={transport} />
          ) : (
            <>
              <h2>{text.scoreboard}</h2>
              <StandingsBoard mode={mode} entrants={entrants} screen={screen} />
            </>
          )}
          {projecting && <ProjectorButton />}
          {!projecting && screen.viewer.value && (
            <SensorPanel
              screen={screen}
              startOpen={false}
              isOut={Boolean(followed.outCause)}
              title={text.sensorsOf(followed.name)}
            />
          )}
          <div class="row tools">
            <GhostControl screen={screen} replay={replay} matchId={match?.id} />
            <StudyButton
              replay={replay}
              hold={() => {
                transport.pause();
                return transport.tick;
              }}
            />
            <OpenReplayButton onOpen={playReplayFile} />
          </div>
        </aside>
      </main>
    </div>
  );
}
