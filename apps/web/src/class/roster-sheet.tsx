import { CLASS_LIMITS, type RosterReport } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Sheet } from '../controls.tsx';
import { FileButton } from '../files/file-button.tsx';
import { text } from '../text.ts';
import { ClassError } from './class-api.ts';
import { TaskFault, useTask } from './task.tsx';
import type { Visit } from './visit.tsx';

const words = text.classes.roster;
const TYPING_MS = 400;

/** It shows how the list was understood before anyone is added. */
export function RosterSheet({ visit: { api, news }, onClose }: { visit: Visit; onClose(): void }): JSX.Element {
  const task = useTask();
  const typed = useSignal('');
  const list = useSignal<Blob | undefined>(undefined);
  const report = useSignal<RosterReport | undefined>(undefined);
  useEffect(() => {
    const asked = list.value;
    report.value = undefined;
    task.fault.value = undefined;
    const preview = async (): Promise<void> => {
      if (asked && asked.size > CLASS_LIMITS.rosterBytes) throw new ClassError('fileTooLarge');
      const answer = await api.ask<RosterReport>('POST', '/roster/preview', asked);
      if (asked === list.value) report.value = answer;
    };
    const timer = setTimeout(() => asked && task.run(preview), TYPING_MS);
    return () => clearTimeout(timer);
  }, [list.value]);
  const type = (names: string): void => {
    typed.value = names;
    list.value = names.trim() ? new Blob([names]) : undefined;
  };
  const open = (file: File): void => {
    typed.value = '';
    list.value = file;
  };
  const add = (): Promise<void> =>
    task.run(async () => {
      await api.tell('POST', '/roster', list.value);
      await news.refresh();
      onClose();
    });
  const { added = [], known = [] } = report.value ?? {};
  return (
    <Sheet title={text.classes.desk.addList} closeLabel={text.cancel} onClose={onClose}>
      <p class="hint">{words.hint}</p>
      <textarea
        aria-label={words.label}
        rows={6}
        spellcheck={false}
        value={typed.value}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
      <div class="row">
        <FileButton label={words.openFile} onPick={open} />
        <span class="grow" />
        <button type="button" class="primary" disabled={added.length === 0 || task.busy.value} onClick={add}>
          {words.add(added.length)}
        </button>
      </div>
      <TaskFault task={task} />
      <ul class="seats">
        {added.map(({ name, team }) => (
          <li key={name} class="who">
            <bdi>{name}</bdi>
            {team !== null && <small>{words.inTeam(team)}</small>}
          </li>
        ))}
      </ul>
      {known.length > 0 && <p class="hint">{words.known(known)}</p>}
    </Sheet>
  );
}
