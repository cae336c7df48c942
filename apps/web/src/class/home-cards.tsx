// What the home page has for classes.
import { type Admission, CLASS_LIMITS } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { onForm } from '../controls.tsx';
import { FileButton } from '../files/file-button.tsx';
import { goTo } from '../navigation.ts';
import { text } from '../text.ts';
import { ClassError, knock } from './class-api.ts';
import { classPath, type Membership, memberships, stepInside } from './membership.ts';
import { TaskFault, useTask } from './task.tsx';

export function enterClass(member: Membership): void {
  stepInside(member);
  goTo(classPath(member));
}

export function MyClasses({ isHost }: { isHost: boolean }): JSX.Element {
  const own = memberships.value.filter(({ pupilName }) => (pupilName === null) === isHost);
  return (
    <>
      {own.map((member) => (
        <button key={member.key} type="button" onClick={() => enterClass(member)}>
          {text.classes.backAs(member.className, member.pupilName)}
        </button>
      ))}
    </>
  );
}

export function CreateClass(): JSX.Element {
  const task = useTask();
  const needsPassword = useSignal(false);
  const password = useSignal('');
  // If this fails, a refusal brings the field.
  const learnOfPassword = (): void => {
    knock<{ needsPassword: boolean }>('').then(
      (answer) => (needsPassword.value = answer.needsPassword),
      () => {},
    );
  };
  const found = (path: string, body: object): Promise<void> =>
    task.run(async () => enterClass(await knock<Admission>(path, body, password.value)));
  const restore = (file: File): void => {
    // A browser cannot read a refusal that comes while it is still sending.
    if (file.size > CLASS_LIMITS.fileBytes) task.fault.value = new ClassError('fileTooLarge');
    else found('/restore', file);
  };
  return (
    <form
      class="stack grow"
      onFocusIn={learnOfPassword}
      onSubmit={onForm((field) => task.busy.value || found('', { name: field('className') }))}
    >
      <div class="row bottom">
        <div class="field">
          <label for="class-name">{text.classes.nameLabel}</label>
          <input id="class-name" name="className" required maxLength={CLASS_LIMITS.nameLength} autocomplete="off" />
        </div>
        <button type="submit" class="primary">
          {text.classes.create}
        </button>
      </div>
      {(needsPassword.value || task.fault.value?.problem === 'wrongPassword' || password.value) && (
        <div class="field">
          <label for="password">{text.classes.password}</label>
          <input
            id="password"
            type="password"
            onInput={({ currentTarget }) => (password.value = currentTarget.value)}
          />
        </div>
      )}
      <p class="hint link-buttons">
        {text.classes.createHint} <FileButton label={text.classes.restore} onPick={restore} />
      </p>
      {task.busy.value && (
        <p class="hint" role="status">
          {text.opening}
        </p>
      )}
      <TaskFault task={task} />
    </form>
  );
}
