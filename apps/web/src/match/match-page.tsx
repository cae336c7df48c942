import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { HubPanel } from '../hub/hub-panel.tsx';
import { LocalStatus } from '../local/local-panel.tsx';
import { ProgramPanel } from '../program/program-panel.tsx';
import { useEntrantsAt } from '../replay/entrants-at.ts';
import { CheckRobot } from '../robot/robot-row.tsx';
import { JoinBanner } from '../room/invitation.tsx';
import type { RoomProps } from '../room/lobby.tsx';
import { TakeSeat } from '../room/seats.tsx';
import { text } from '../text.ts';
import { ArenaView } from './arena-view.tsx';
import { useLivePicture } from './live-picture.ts';
import { PlayAgain, Result, TopOverlay } from './overlays.tsx';
import { ProjectorButton, useProjectorCamera } from './projector.tsx';
import { Rewind } from './rewind.ts';
import { RewindBar, RewindStatus } from './rewind-bar.tsx';
import { Scoreboard } from './scoreboard.tsx';
import { Screen } from './screen.ts';
import { SensorPanel } from './sensor-panel.tsx';
import { asShown } from './standings.ts';
import { StandingsBoard } from './standings-board.tsx';
import { SteeringPad } from './steering-pad.tsx';

const TABS = { scoreboard: text.scoreboard, program: text.program };

export function MatchPage({ session, view, projecting }: RoomProps & { projecting: boolean }): JSX.Element {
  const seat = session.seat.value;
  const entrant = session.entrant.value;
  // A practice arena is large, and its player cares about one robot.
  const screen = useMemo(() => new Screen(view.mode === 'practice' && entrant >= 0 ? 'follow' : 'orbit'), []);
  const rewind = useMemo(() => new Rewind(session, screen), [session, screen]);
  useProjectorCamera(screen, projecting);
  useLivePicture(session, screen, view.round);

  const practisesProject =
    view.mode === 'practice' && view.entrants.length === 1 && session.workspace.shown.peek().name !== '';
  const chosenTab = useSignal<keyof typeof TABS>(
    seat && seat.driver !== 'hand' && (session.workspace.isBeingEdited || practisesProject) ? 'program' : 'scoreboard',
  );
  const tab = seat && !projecting ? chosenTab.value : 'scoreboard';
  const running = view.phase !== 'result';
  const canSteer =
    running && view.entrants[entrant]?.outCause === '' && (seat?.driver === 'hand' || seat?.program === 'starter');
  const keepsHub =
    view.mode === 'practice' && session.isHost.value && seat?.driver !== 'hand' && seat?.program === 'own';
  const hasHub = (running || keepsHub) && !canSteer && seat !== undefined && view.entrants[entrant]?.outCause === '';
  const { rejection, traceback } = session.workspace;
  const followed = screen.followed.value;
  const canRewind = view.matchId !== '' && view.phase !== 'countdown' && !canSteer && screen.stage.value;
  const rewound = useEntrantsAt(rewind.replay.value, rewind.transport);
  const entrants = rewound ?? view.entrants;

  return (
    <main class="match" data-tab={tab} data-crowded={view.seats.length > 16} data-many={view.seats.length > 8}>
      <div class="theatre">
        <div class="stage">
          <ArenaView screen={screen} entrants={entrants} mine={entrant} />
          <div class="overlay">
            <TopOverlay screen={screen} entrants={entrants} running={running || rewound !== undefined} />
            <LocalStatus session={session} screen={screen} />
            <RewindStatus rewind={rewind} />
            {view.phase === 'countdown' && (
              <p class="countdown" role="status">
                {view.countdown}
              </p>
            )}
            {(rejection.value || traceback.value) && tab !== 'program' && !projecting && (
              <p class="pill warning" role="alert">
                {rejection.value ? text.programStates.rejected : text.programFailed}{' '}
                <button type="button" onClick={() => (chosenTab.value = 'program')}>
                  {text.showError}
                </button>
              </p>
            )}
            {running && seat && entrant < 0 && <p class="pill">{text.nextMatch}</p>}
            {canSteer && <SteeringPad session={session} view={view} />}
            {hasHub && rewind.state.value === 'live' && <HubPanel session={session} />}
            {running && !rewound && <PlayAgain session={session} view={view} screen={screen} />}
            {!running && !rewound && <Result session={session} view={view} />}
          </div>
        </div>
        {canRewind && (
          <RewindBar
            key={view.matchId}
            rewind={rewind}
            screen={screen}
            mode={view.mode}
            entrants={entrants}
            wasDriving={entrant >= 0}
          />
        )}
      </div>
      {projecting ? (
        <aside>
          {session.isHost.value && <JoinBanner session={session} />}
          <StandingsBoard mode={view.mode} entrants={entrants} screen={screen} />
          <ProjectorButton />
        </aside>
      ) : (
        <aside>
          {seat ? (
            <Choice label={text.panel} options={TABS} value={tab} onChoose={(chosen) => (chosenTab.value = chosen)} />
          ) : (
            <h2>{text.scoreboard}</h2>
          )}
          {tab === 'program' ? (
            <ProgramPanel session={session} />
          ) : (
            <>
              {rewound ? (
                <StandingsBoard mode={view.mode} entrants={rewound} screen={screen} />
              ) : (
                <Scoreboard session={session} view={view} screen={screen} />
              )}
              {seat && view.mode === 'practice' && <CheckRobot session={session} />}
              {screen.viewer.value && (
                <SensorPanel
                  screen={screen}
                  startOpen={entrant >= 0}
                  isOut={Boolean(entrants[followed]?.outCause)}
                  title={
                    followed === entrant
                      ? text.mySensors
                      : text.sensorsOf(asShown(view.mode, view.entrants)[followed]?.name ?? '')
                  }
                />
              )}
              {!seat && !session.isHost.value && <TakeSeat session={session} />}
            </>
          )}
        </aside>
      )}
    </main>
  );
}
