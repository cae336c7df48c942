import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { FileBar } from '../files/file-bar.tsx';
import { RobotRow } from '../robot/robot-row.tsx';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { CodeEditor } from './code-editor.tsx';
import { Help } from './help.tsx';
import type { Workspace } from './workspace.ts';

function stateOf(session: Session): keyof typeof text.programStates {
  const { pending, rejection, shown, isUnsent } = session.workspace;
  if (pending.value) return shown.value.robot.fitted ? 'fitting' : 'checking';
  if (rejection.value) return 'rejected';
  if (isUnsent.value) return 'unsent';
  return session.seat.value?.program === 'own' ? 'sent' : 'starter';
}

function Console({ workspace }: { workspace: Workspace }): JSX.Element {
  const printed = workspace.printed.value;
  const error = workspace.rejection.value ?? workspace.traceback.value;
  const log = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useEffect(() => {
    if (atEnd.current || error) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [printed, error]);
  const noteScroll = (): void => {
    atEnd.current = !log.current || log.current.scrollHeight - log.current.scrollTop - log.current.clientHeight < 24;
  };
  return (
    <div
      class={printed || error ? 'console' : 'console empty'}
      role="log"
      aria-label={text.console}
      ref={log}
      onScroll={noteScroll}
    >
      {!printed && !error && <span class="hint">{text.consoleEmpty}</span>}
      {printed}
      {error && <div class="problem">{error}</div>}
    </div>
  );
}

/** Who drives a player's robot, and its program. */
export function ProgramPanel({ session }: { session: Session }): JSX.Element {
  const driver = session.seat.value?.driver ?? 'program';
  const state = stateOf(session);
  return (
    <div class="program">
      <div class="row compact">
        <span class="question">{text.driver}</span>
        <Choice
          label={text.driver}
          options={text.drivers}
          value={driver}
          onChoose={(chosen) => session.send('driver', { driver: chosen })}
        />
        <Help session={session} />
      </div>
      {driver === 'hand' && <p class="hint">{text.handHelp}</p>}
      <RobotRow session={session} />
      <FileBar session={session} />
      <CodeEditor session={session} />
      <div class="row">
        <button type="button" class="primary" onClick={() => session.submitProgram()}>
          {text.send}
        </button>
        <p class="program-state" data-state={state} role="status">
          {text.programStates[state]}
        </p>
      </div>
      <Console workspace={session.workspace} />
    </div>
  );
}
