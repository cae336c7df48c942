import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Choice, LoadFailed, Sheet } from '../controls.tsx';
import { RobotSelect, useLatestRobot } from '../designs/room-choices.tsx';
import { loadRobotForm, useModule } from '../lazy.ts';
import { isContest } from '../match/standings.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { originOf } from './origins.ts';

function Form({ session: { workspace } }: { session: Session }): JSX.Element {
  const module = useModule(loadRobotForm);
  const { fit } = workspace.robot.value;
  if (module === 'failed') return <LoadFailed />;
  if (!module || !fit) return <p>{text.loading}</p>;
  return (
    <module.RobotForm
      fit={fit}
      corrections={workspace.shown.value.robot.corrections}
      onCorrect={(corrections) => workspace.chooseRobot({ corrections })}
    />
  );
}

/** Corrections are sent when it closes, since each one starts the program afresh. */
export function RobotSheet({ session }: { session: Session }): JSX.Element {
  const { workspace } = session;
  const before = useSignal(workspace.shown.peek().robot.corrections);
  const close = (): void => {
    workspace.isCheckingRobot.value = false;
    if (workspace.shown.value.robot.corrections !== before.value) session.submitRobot();
  };
  return (
    <Sheet title={text.robotTitle} closeLabel={text.robotDone} onClose={close}>
      <Form session={session} />
    </Sheet>
  );
}

/** Opens the sheet, and says how much of the robot is still a guess. */
export function CheckRobot({ session }: { session: Session }): JSX.Element | null {
  const { robot, shown, isCheckingRobot } = session.workspace;
  const { fit } = robot.value;
  const { fitted, corrections } = shown.value.robot;
  if (!fitted || !fit) return null;
  const guesses = fit.guessed.filter((guess) => originOf(guess, fit, corrections) === 'guessed').length;
  return (
    <button type="button" class={guesses > 0 ? 'has-guesses' : ''} onClick={() => (isCheckingRobot.value = true)}>
      {text.checkRobot} {guesses > 0 && <small>{text.guesses(guesses)}</small>}
    </button>
  );
}

/** The choice between the standard robot, one that fits the program, and any other. */
export function RobotRow({ session }: { session: Session }): JSX.Element {
  const { workspace } = session;
  const { fitted, own } = workspace.shown.value.robot;
  useLatestRobot(session);
  const choose = (chosen: keyof typeof text.robots): void => {
    // The robot is to fit what the player sees, which may not have been sent yet.
    const needsProgram = chosen === 'fitted' && workspace.isUnsent.value;
    workspace.chooseRobot({ fitted: chosen === 'fitted', own: null });
    if (needsProgram) session.submitProgram();
    else session.submitRobot();
  };
  return (
    <>
      <div class="row compact">
        <span class="question">{text.robot}</span>
        <Choice
          label={text.robot}
          options={text.robots}
          value={own ? undefined : fitted ? 'fitted' : 'standard'}
          onChoose={choose}
        />
        <RobotSelect session={session} />
        <CheckRobot session={session} />
      </div>
      {(fitted || own) && isContest(session.view.value?.mode ?? 'practice') && (
        <p class="hint">{own ? text.designs.ownInContest : text.standardInContest}</p>
      )}
    </>
  );
}
