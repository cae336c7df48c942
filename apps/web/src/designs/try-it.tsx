import '../styles/designs.css';
import { type Arena, type Program, parseRobot, type Robot, singleFileProgram, standardRobot } from '@inktrack/formats';
import { STANDARD_CHOICE } from '@inktrack/protocol';
import { effect, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { path } from '../navigation.ts';
import { CodeEditor } from '../program/code-editor.tsx';
import { Console } from '../program/console.tsx';
import { isSameProgram, Workspace } from '../program/workspace.ts';
import { Alerts } from '../room/alerts.tsx';
import { tryText } from '../text/try-it.ts';
import { text } from '../text.ts';
import { ArenaPane } from '../workbench/arena-pane.tsx';
import { ArenaSelect } from '../workbench/arena-select.tsx';
import { FIRST_SETUP, Workbench } from '../workbench/workbench.ts';
import { fileOf, lendArena } from './bringing.ts';
import { firstProgram } from './first-program.ts';
import { RobotSelect } from './room-choices.tsx';
import { keepTrial, keptTrial } from './trials.ts';

interface TryItProps {
  robot?: Robot;
  arena?: Arena;
  onClose(): void;
}

const programFor = (robot: string | undefined): Program =>
  singleFileProgram(firstProgram(robot ? parseRobot(robot, '') : standardRobot()));

function openBench({ robot, arena }: Omit<TryItProps, 'onClose'>, place: string): Workbench {
  const kept = keptTrial(place);
  const own = robot ? { id: '', ...fileOf(robot) } : kept?.robot;
  const workspace = new Workspace({ usesTabDraft: false, starter: programFor(own?.text) });
  workspace.chooseRobot({ ...STANDARD_CHOICE, own });
  if (kept?.program) workspace.receive(kept.program);
  const workbench = new Workbench(workspace, {
    ...FIRST_SETUP,
    scored: true,
    arena: arena ? lendArena(arena) : (kept?.arena ?? 'yard'),
  });
  workbench.screen.camera.value = robot ? 'follow' : 'orbit';
  return workbench;
}

/** Runs a program at once on a robot or in an arena that is being built. Both are taken as they are when it opens. */
export function TryIt({ robot, arena, onClose }: TryItProps): JSX.Element {
  // An editor's address names its design.
  const place = useMemo(() => path.peek(), []);
  const workbench = useMemo(() => openBench({ robot, arena }, place), []);
  const { session } = workbench;
  const { workspace } = session;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useEffect(() => () => workbench.close(), []);
  useEffect(() => {
    let hasRun = false;
    return effect(() => {
      if (hasRun || workbench.phase.value !== 'ready' || (arena && workbench.lostArena.value)) return;
      hasRun = true;
      untracked(() => workbench.run());
    });
  }, []);

  const {
    program,
    robot: { own },
  } = workspace.shown.value;
  const first = useMemo(() => programFor(own?.text), [own?.text]);
  const lastFirst = useRef(first);
  useLayoutEffect(() => {
    if (first !== lastFirst.current && isSameProgram(program, lastFirst.current)) workspace.receive(first);
    workspace.offerStarter(first);
    lastFirst.current = first;
  }, [first]);
  const isUntouched = isSameProgram(program, first);
  const chosenArena = workbench.setup.value.arena;
  useLayoutEffect(
    () =>
      keepTrial({
        place,
        program: isUntouched ? undefined : program,
        robot: robot ? undefined : own,
        arena: arena ? undefined : chosenArena,
      }),
    [program, own, chosenArena],
  );

  const replaced = workspace.replaced.value;
  const isReady = session.online.value && workbench.phase.value !== 'lobby';
  return (
    <dialog ref={dialog} class="full-page try-it" aria-label={tryText.title} onClose={onClose}>
      <div class="room workbench">
        <header class="page-header">
          <h1>{tryText.titleWith((robot ?? arena)?.name ?? '')}</h1>
          <button type="button" onClick={() => dialog.current?.close()}>
            {tryText.back}
          </button>
        </header>
        <Alerts session={session} />
        <div class="bench">
          <section class="code-pane program" aria-label={text.program}>
            <CodeEditor workspace={workspace} onSubmit={() => workbench.run()} />
            <Console workspace={workspace} />
            {!isUntouched && (
              <button type="button" class="quiet" onClick={() => workspace.restoreStarter()}>
                {tryText.rewrite}
              </button>
            )}
            {isUntouched && replaced && (
              <button type="button" class="quiet" onClick={() => workspace.receive(replaced.program)}>
                {tryText.undoRewrite}
              </button>
            )}
          </section>
          <ArenaPane workbench={workbench}>
            <div class="row setup-controls">
              <button type="button" disabled={!isReady} onClick={() => workbench.driveByHand()}>
                {tryText.byHand}
              </button>
              {!arena && <ArenaSelect workbench={workbench} />}
              {!robot && <RobotSelect session={session} withStandard />}
            </div>
          </ArenaPane>
        </div>
      </div>
    </dialog>
  );
}
