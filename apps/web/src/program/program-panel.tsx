import type { JSX } from 'preact';
import { Choice } from '../controls.tsx';
import { FileBar } from '../files/file-bar.tsx';
import { LocalChoice } from '../local/local-panel.tsx';
import { RobotRow } from '../robot/robot-row.tsx';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { CodeEditor } from './code-editor.tsx';
import { Console } from './console.tsx';
import { Help } from './help.tsx';

function stateOf(session: Session): keyof typeof text.programStates {
  const { pending, rejection, shown, isUnsent } = session.workspace;
  if (pending.value) return shown.value.robot.fitted ? 'fitting' : 'checking';
  if (rejection.value) return 'rejected';
  if (isUnsent.value) return 'unsent';
  return session.seat.value?.program === 'own' ? 'sent' : 'starter';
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
          value={driver === 'hand' ? driver : 'program'}
          onChoose={(chosen) => session.send('driver', { driver: chosen })}
        />
        <Help session={session} />
      </div>
      {driver === 'hand' && <p class="hint">{text.handHelp}</p>}
      {driver !== 'hand' && <LocalChoice session={session} />}
      <RobotRow session={session} />
      <FileBar session={session} />
      <CodeEditor workspace={session.workspace} onSubmit={() => session.submitProgram()} />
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
