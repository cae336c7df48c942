import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { HubPanel } from '../hub/hub-panel.tsx';
import { ProgramPanel } from '../program/program-panel.tsx';
import { CheckRobot } from '../robot/robot-row.tsx';
import type { RoomProps } from '../room/lobby.tsx';
import { TakeSeat } from '../room/seats.tsx';
import { text } from '../text.ts';
import { ArenaView } from './arena-view.tsx';
import { Clock, Feed, Result } from './overlays.tsx';
import { Scoreboard } from './scoreboard.tsx';
import { Screen } from './screen.ts';
import { SensorPanel } from './sensor-panel.tsx';
import { SteeringPad } from './steering-pad.tsx';

const TABS = { scoreboard: text.scoreboard, program: text.program };

export function MatchPage({ session, view }: RoomProps): JSX.Element {
  const seat = session.seat.value;
  const entrant = session.entrant.value;
  const screen = useMemo(() => {
    const made = new Screen();
    // A practice arena is large, and its player cares about one robot.
    if (view.mode === 'practice' && entrant >= 0) made.camera.value = 'follow';
    return made;
  }, []);
  useEffect(() => {
    screen.followed.value = Math.max(0, entrant);
  }, [screen, entrant, view.round]);

  const chosenTab = useSignal<keyof typeof TABS>(
    seat?.driver === 'program' && session.workspace.isBeingEdited ? 'program' : 'scoreboard',
  );
  const tab = seat ? chosenTab.value : 'scoreboard';
  const running = view.phase !== 'result';
  const canSteer =
    running && view.entrants[entrant]?.outCause === '' && (seat?.driver === 'hand' || seat?.program === 'starter');
  const hasHub = running && !canSteer && seat !== undefined && view.entrants[entrant]?.outCause === '';
  const { rejection, traceback } = session.workspace;
  const followed = screen.followed.value;

  return (
    <main class="match" data-tab={tab} data-crowded={view.seats.length > 16}>
      <div class="stage">
        <ArenaView session={session} view={view} screen={screen} />
        <div class="overlay">
          <div class="top">
            <Choice
              label={text.camera}
              options={text.cameras}
              value={screen.camera.value}
              onChoose={(mode) => (screen.camera.value = mode)}
            />
            <Clock screen={screen} running={running} />
            <Feed screen={screen} entrants={view.entrants} />
          </div>
          {view.phase === 'countdown' && (
            <p class="countdown" role="status">
              {view.countdown}
            </p>
          )}
          {(rejection.value || traceback.value) && tab !== 'program' && (
            <p class="pill warning" role="alert">
              {rejection.value ? text.programStates.rejected : text.programFailed}{' '}
              <button type="button" onClick={() => (chosenTab.value = 'program')}>
                {text.showError}
              </button>
            </p>
          )}
          {running && seat && entrant < 0 && <p class="pill">{text.nextMatch}</p>}
          {canSteer && <SteeringPad session={session} view={view} />}
          {hasHub && <HubPanel session={session} />}
          {!running && <Result session={session} view={view} />}
        </div>
      </div>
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
            <Scoreboard session={session} view={view} screen={screen} />
            {seat && view.mode === 'practice' && <CheckRobot session={session} />}
            {screen.viewer.value && (
              <SensorPanel
                screen={screen}
                startOpen={entrant >= 0}
                isOut={Boolean(view.entrants[followed]?.outCause)}
                title={followed === entrant ? text.mySensors : text.sensorsOf(view.entrants[followed]?.name ?? '')}
              />
            )}
            {!seat && !session.isHost.value && <TakeSeat session={session} />}
          </>
        )}
      </aside>
    </main>
  );
}
