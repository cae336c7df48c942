import { CLASS_EXTENSION, CLASS_LIMITS, type DeskView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { ProblemNote, Sheet } from '../controls.tsx';
import { CopyField } from '../copy-field.tsx';
import { text } from '../text.ts';
import { ClassError } from './class-api.ts';
import { originOf } from './invitation.tsx';
import { classPath, stepInside } from './membership.ts';
import { TaskFault, useTask } from './task.tsx';
import { type InClass, leaveForGood } from './visit.tsx';

const words = text.classes.settings;

export function SettingsSheet({ visit, view, onClose }: InClass<DeskView> & { onClose(): void }): JSX.Element {
  const { api, news, member } = visit;
  const task = useTask(news.refresh);
  const showsLink = useSignal(false);
  const wasMistyped = useSignal(false);
  const ifSure = (question: string, work: () => Promise<unknown>) => () => confirm(question) && task.run(work);
  const rename = (): void => {
    const name = prompt(text.classes.nameLabel, view.name);
    if (name !== null) void task.run(() => api.tell('PATCH', '', { name }));
  };
  const replaceLink = async (): Promise<void> => {
    api.key = (await api.ask<{ key: string }>('POST', '/key')).key;
    stepInside({ ...member, key: api.key });
    showsLink.value = true;
  };
  const save = async (): Promise<void> => {
    const bytes = await api.download('/export', view.name + CLASS_EXTENSION);
    if (bytes > CLASS_LIMITS.fileBytes) throw new ClassError('badFile', words.tooLargeToRestore);
  };
  const remove = (): void => {
    const typed = prompt(words.deleteCheck(view.name));
    wasMistyped.value = typed !== null && typed.trim().toLowerCase() !== view.name.toLowerCase();
    if (typed !== null && !wasMistyped.value)
      void task.run(() => api.tell('DELETE', '').then(() => leaveForGood(member)));
  };
  return (
    <Sheet title={text.classes.desk.settings} closeLabel={text.close} onClose={onClose}>
      <div class="row">
        <button type="button" onClick={rename}>
          {words.rename}
        </button>
        <button type="button" onClick={ifSure(words.replaceCodeCheck, () => api.tell('POST', '/code'))}>
          {words.replaceCode}
        </button>
      </div>
      <h3>{words.link}</h3>
      <p class="hint">{words.linkHint}</p>
      {showsLink.value && <CopyField label={words.link} link={`${originOf(view)}${classPath(member)}#${member.key}`} />}
      <div class="row">
        {!showsLink.value && (
          <button type="button" onClick={() => (showsLink.value = true)}>
            {words.showLink}
          </button>
        )}
        <button type="button" onClick={ifSure(words.replaceLinkCheck, replaceLink)}>
          {words.replaceLink}
        </button>
        <button type="button" onClick={() => confirm(words.signOutCheck) && leaveForGood(member)}>
          {words.signOut}
        </button>
      </div>
      <h3>{words.file}</h3>
      <p class="hint">{words.fileHint}</p>
      <div class="row">
        <button type="button" disabled={task.busy.value} onClick={() => task.run(save)}>
          {words.export}
        </button>
        <button type="button" class="danger" onClick={remove}>
          {words.delete}
        </button>
      </div>
      {wasMistyped.value && <ProblemNote words={words.notDeleted} />}
      <TaskFault task={task} />
    </Sheet>
  );
}
