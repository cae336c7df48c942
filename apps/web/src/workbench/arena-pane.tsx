import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Check, LoadFailed } from '../controls.tsx';
import { HubPanel } from '../hub/hub-panel.tsx';
import { useModule } from '../lazy.ts';
import { LocalStatus } from '../local/local-panel.tsx';
import { ArenaView } from '../match/arena-view.tsx';
import { TopOverlay } from '../match/overlays.tsx';
import { SteeringPad } from '../match/steering-pad.tsx';
import { MeasureControls, MeasureStatus } from '../measure/measure-controls.tsx';
import { MeasureLayer } from '../measure/measure-layer.tsx';
import { Measuring } from '../measure/measuring.ts';
import { text } from '../text.ts';
import { Beams } from './beams.tsx';
import { InspectorPanel } from './inspector-panel.tsx';
import { RunBar } from './run-bar.tsx';
import { RunStatus } from './run-status.tsx';
import { StartHandles } from './start-handles.tsx';
import type { Workbench } from './workbench.ts';

const loadScorePanel = () => import('./score-panel.tsx');

function Score({ workbench }: { workbench: Workbench }): JSX.Element | null {
  const module = useModule(loadScorePanel);
  if (module === 'failed') return <LoadFailed />;
  return module ? <module.ScorePanel workbench={workbench} /> : null;
}

interface ArenaPaneProps {
  workbench: Workbench;
  /** Goes beside the run's controls. */
  children?: ComponentChildren;
  /** A lesson decides where the robot starts. */
  hasFixedStart?: boolean;
  /** Lies over the picture. */
  layer?: ComponentChildren;
}

/** The arena, with the controls of a run above it and the tools below. */
export function ArenaPane({ workbench, children, hasFixedStart, layer }: ArenaPaneProps): JSX.Element {
  const { session, screen, inspector, keepsInk } = workbench;
  const view = session.view.value;
  const entrants = view?.entrants ?? [];
  const isRunning = workbench.isRunning.value;
  const measuring = useMemo(() => new Measuring(screen), [screen]);
  const isMeasuring = measuring.tool.value !== undefined;
  return (
    <section class="arena-pane" aria-label={text.arena}>
      <div class="row bar">
        <RunBar workbench={workbench} />
        {children}
      </div>
      <div class="stage-row">
        <div class="stage" data-alone={entrants.length < 2} data-measuring={isMeasuring}>
          <ArenaView screen={screen} entrants={entrants} mine={0} />
          {layer}
          {inspector.showsBeams.value && <Beams workbench={workbench} />}
          <MeasureLayer measuring={measuring} screen={screen} />
          {!isRunning && !isMeasuring && !hasFixedStart && session.online.value && (
            <StartHandles workbench={workbench} />
          )}
          <div class="overlay">
            <TopOverlay screen={screen} entrants={entrants} running={isRunning} />
            <LocalStatus session={session} screen={screen} />
            <MeasureStatus measuring={measuring} />
            {!isMeasuring && <RunStatus workbench={workbench} />}
            {view && isRunning && session.seat.value?.driver === 'hand' ? (
              <SteeringPad session={session} view={view} />
            ) : (
              <HubPanel session={session} isShy />
            )}
          </div>
        </div>
        {screen.stage.value?.arena.game && !hasFixedStart && <Score workbench={workbench} />}
      </div>
      <div class="row bar below">
        <button type="button" aria-pressed={inspector.isOpen.value} onClick={() => inspector.toggle()}>
          {text.inspector.title}
        </button>
        <MeasureControls measuring={measuring} />
        <span class="grow" />
        <Check
          label={text.workbench.keepInk}
          title={text.workbench.keepInkHint}
          checked={keepsInk.value}
          onChange={(on) => (keepsInk.value = on)}
        />
        <button type="button" onClick={() => workbench.clearInk()}>
          {text.workbench.clearInk}
        </button>
      </div>
      {inspector.isOpen.value && <InspectorPanel inspector={inspector} />}
    </section>
  );
}
