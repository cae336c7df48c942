import { decodeText, InputError, LIMITS } from '@inktrack/formats';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { CodeEditor } from './code-editor.tsx';
import { Help } from './help.tsx';
import type { Workspace } from './workspace.ts';

async function openFile(session: Session, file: File): Promise<void> {
  const { workspace } = session;
  try {
    if (!/\.py$/i.test(file.name)) throw new InputError(text.notPython(file.name));
    // UTF-16 takes two bytes for what will be sent as one.
    if (file.size > 2 * LIMITS.sourceBytes) throw new InputError(text.problems.programTooLarge);
    workspace.edit(decodeText(new Uint8Array(await file.arrayBuffer()), file.name), file.name.slice(-80));
    session.submitProgram();
  } catch (error) {
    workspace.rejection.value = error instanceof Error ? error.message : String(error);
  }
}

function stateOf(session: Session): keyof typeof text.programStates {
  const { pending, rejection, shown, onRobot } = session.workspace;
  if (pending.value) return 'checking';
  if (rejection.value) return 'rejected';
  if (shown.value.source !== onRobot.value.source) return 'unsent';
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
  const picker = useRef<HTMLInputElement>(null);
  const driver = session.seat.value?.driver ?? 'program';
  const state = stateOf(session);
  const picked = (): void => {
    const file = picker.current?.files?.[0];
    if (file) void openFile(session, file);
    // Otherwise choosing the same file again, after mending it, would do nothing.
    if (picker.current) picker.current.value = '';
  };
  return (
    <div class="program">
      <div class="row">
        <span>{text.driver}</span>
        <Choice
          label={text.driver}
          options={text.drivers}
          value={driver}
          onChoose={(chosen) => session.send('driver', { driver: chosen })}
        />
        <Help session={session} />
      </div>
      {driver === 'hand' && <p class="hint">{text.handHelp}</p>}
      <CodeEditor session={session} />
      <div class="row">
        <button type="button" class="primary" onClick={() => session.submitProgram()}>
          {text.send}
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          {text.upload}
        </button>
        <input ref={picker} type="file" accept=".py" hidden onChange={picked} />
        <p class="program-state" data-state={state} role="status">
          {text.programStates[state]}
        </p>
      </div>
      <Console workspace={session.workspace} />
    </div>
  );
}
