import type { DeskView, PupilView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Sheet } from '../controls.tsx';
import { text } from '../text.ts';
import { addressOf } from './invitation.tsx';
import { TaskFault, useTask } from './task.tsx';
import type { InClass } from './visit.tsx';

const words = text.classes.recovery;

/** In two halves, which are easier to copy. */
export const spaced = (pass: string): string => pass.replace(/^..../, '$& ');

/** Opening it makes the codes. For a whole class, they print as slips to cut apart. */
export function RecoverySheet({
  visit,
  view,
  pupils,
  onClose,
}: InClass<DeskView> & { pupils: PupilView[]; onClose(): void }): JSX.Element {
  const task = useTask();
  const codes = useSignal<Record<string, string>>({});
  useEffect(() => {
    const issuing = visit.api.ask<{ codes: Record<string, string> }>('POST', '/recovery-codes', {
      pupils: pupils.map(({ id }) => id),
    });
    void task.run(async () => (codes.value = (await issuing).codes));
  }, []);
  return (
    <Sheet title={text.classes.desk.allRecovery} closeLabel={text.close} onClose={onClose}>
      <p class="hint">{words.hint}</p>
      <TaskFault task={task} />
      <ul class="slips">
        {pupils.map(
          ({ id, name }) =>
            codes.value[id] && (
              <li key={id}>
                <bdi>{name}</bdi>
                <strong class="code pass">{spaced(codes.value[id])}</strong>
                <small>{words.steps(addressOf(view), view.code)}</small>
              </li>
            ),
        )}
      </ul>
      {pupils.length > 1 && (
        <button type="button" onClick={() => print()}>
          {words.print}
        </button>
      )}
    </Sheet>
  );
}
