import { CLASS_LIMITS, type DeskView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { DesignPick } from '../designs/design-pick.tsx';
import { FileButton } from '../files/file-button.tsx';
import { text } from '../text.ts';
import { type ClassApi, ClassError } from './class-api.ts';
import type { Task } from './task.tsx';
import type { InClass } from './visit.tsx';

/** The id of an arena that came from a file. */
const SENT = 'class:file';

export async function sendFile(api: ClassApi, path: string, file: File): Promise<void> {
  if (file.size > CLASS_LIMITS.arenaBytes) throw new ClassError('fileTooLarge');
  await api.tell('PUT', path, file);
}

interface ArenaFieldProps extends InClass<DeskView> {
  part: '/contest' | '/handouts';
  chosen: string | null;
  /** What it is called to choose none. */
  without: string;
  task: Task;
}

export function ArenaField({ visit: { api }, view, part, chosen, without, task }: ArenaFieldProps): JSX.Element {
  const id = useId();
  const value = chosen === null ? '' : (view.arenas.find(({ name }) => name === chosen)?.id ?? SENT);
  return (
    <div class="setting">
      <label for={id}>{text.arena}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget: { value: arena } }) =>
          task.run(() => api.tell('PATCH', part, { arena: arena || null }))
        }
      >
        <option value="">{without}</option>
        {value === SENT && <option value={SENT}>{chosen}</option>}
        {view.arenas.map((arena) => (
          <option key={arena.id} value={arena.id}>
            {arena.name}
          </option>
        ))}
      </select>
      <FileButton
        label={text.classes.contest.arenaFile}
        onPick={(file) => task.run(() => sendFile(api, `${part}/arena`, file))}
      />
      <DesignPick kind="arena" onPick={(file) => task.run(() => sendFile(api, `${part}/arena`, file))} />
    </div>
  );
}
