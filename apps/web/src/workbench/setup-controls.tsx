import { BOT_LEVELS, MOST_RIVALS, type RoomView, SPARRING_MODES } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { ProblemNote, Sheet } from '../controls.tsx';
import { useLatestRobot } from '../designs/room-choices.tsx';
import { RobotRow } from '../robot/robot-row.tsx';
import { text } from '../text.ts';
import { ArenaSelect } from './arena-select.tsx';
import type { Workbench } from './workbench.ts';

function Rivals({ workbench }: { workbench: Workbench }): JSX.Element {
  const { rivals, seed } = workbench.setup.value;
  return (
    <section class="stack">
      <h3>{text.workbench.rivals}</h3>
      <div class="row">
        {BOT_LEVELS.map((level) => (
          <button
            key={level}
            type="button"
            disabled={rivals.length >= MOST_RIVALS}
            onClick={() => workbench.setUp({ rivals: [...rivals, level] })}
          >
            {text.workbench.addRival(text.botLevels[level])}
          </button>
        ))}
        <button type="button" disabled={rivals.length === 0} onClick={() => workbench.setUp({ rivals: [] })}>
          {text.removeBots}
        </button>
      </div>
      <p class="hint" role="status">
        {text.workbench.rivalList(rivals.map((level) => text.botLevels[level]))}
      </p>
      <div class="row">
        <button type="button" onClick={() => workbench.setUp({ seed: seed + 1 })}>
          {text.workbench.newSeed}
        </button>
        <p class="hint grow">{text.workbench.seedHint(seed)}</p>
      </div>
    </section>
  );
}

function StartRow({ workbench }: { workbench: Workbench }): JSX.Element {
  const { start } = workbench.setup.value;
  return (
    <section class="stack">
      <h3>{text.workbench.start}</h3>
      <div class="row">
        <button type="button" disabled={!start} onClick={() => workbench.setUp({ start: null })}>
          {text.workbench.usualStart}
        </button>
        <p class="hint grow">{start ? text.workbench.startAt(start) : text.workbench.startHint}</p>
      </div>
    </section>
  );
}

/** The arena, and a sheet for the rest of what decides a run. */
export function SetupControls({ workbench, more }: { workbench: Workbench; more: RoomView['arenas'] }): JSX.Element {
  const { session } = workbench;
  const isOpen = useSignal(false);
  const refusal = session.refusal.value;
  const problem = session.rejection.value ?? (refusal && text.problems[refusal]);
  useLatestRobot(session);
  const isOffline = !session.online.value || !session.view.value;
  return (
    <div class="row setup-controls">
      <ArenaSelect
        workbench={workbench}
        before={more}
        after={SPARRING_MODES.map((id) => ({ id, name: text.modes[id] }))}
      />
      <button type="button" disabled={isOffline} onClick={() => (isOpen.value = true)}>
        {text.workbench.setup}
      </button>
      {isOpen.value && (
        <Sheet title={text.workbench.setup} closeLabel={text.robotDone} onClose={() => (isOpen.value = false)}>
          <ProblemNote words={problem} />
          <Rivals workbench={workbench} />
          <StartRow workbench={workbench} />
          <section class="stack">
            <h3>{text.yourRobot}</h3>
            <RobotRow session={session} />
          </section>
        </Sheet>
      )}
    </div>
  );
}
