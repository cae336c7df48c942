import { LIMITS } from '@inktrack/formats';
import type { PersonView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Badge, Sheet } from '../controls.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import type { MeetProps } from './meet-page.tsx';

export function RenameButton({ session, view }: MeetProps): JSX.Element {
  const isOpen = useSignal(false);
  const field = useRef<HTMLInputElement>(null);
  const rename = (event: Event): void => {
    event.preventDefault();
    if (!field.current?.value.trim()) return;
    session.send('rename', { name: field.current.value });
    field.current.closest('dialog')?.close();
  };
  return (
    <>
      <button
        type="button"
        class="icon"
        aria-label={fll.people.rename}
        title={fll.people.rename}
        onClick={() => (isOpen.value = true)}
      >
        ✎
      </button>
      {isOpen.value && (
        <Sheet title={fll.people.rename} closeLabel={text.close} onClose={() => (isOpen.value = false)}>
          <div class="row">
            <input
              ref={field}
              class="grow"
              aria-label={text.nameLabel}
              defaultValue={view.me?.name}
              maxLength={LIMITS.nameLength}
              autocomplete="off"
              autofocus
              onKeyDown={(event) => event.key === 'Enter' && rename(event)}
            />
            <button type="button" class="primary" onClick={rename}>
              {fll.people.renameDone}
            </button>
          </div>
        </Sheet>
      )}
    </>
  );
}

/** Who is at the table that is shown, and where in its project. */
export function People({ session, view: { me, people, table, spectators } }: MeetProps): JSX.Element {
  const here = people.filter(({ team, looksAt, isReferee }) => (isReferee ? looksAt : team) === table?.team);
  const noteOn = ({ id, isReferee }: PersonView): string => {
    const pointer = session.isAtOwnTable.value && id !== me?.id ? session.pointers.value.get(id) : undefined;
    const notes = [
      id === me?.id && text.you,
      isReferee && fll.people.referee,
      id === table?.control?.id && fll.people.hasRobot,
      pointer && ('path' in pointer ? fll.people.inFile(pointer.path) : fll.people.atTable),
    ];
    return notes.filter(Boolean).join(', ');
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls.
    <ul class="meet-people" aria-label={fll.people.title} tabIndex={0}>
      {here.map((person) => (
        <li key={person.id}>
          <Badge colorIndex={person.colorIndex} />
          <span class="who">
            <bdi>{person.name}</bdi>
            <small>{noteOn(person)}</small>
          </span>
        </li>
      ))}
      {spectators > 0 && <li class="hint">{text.watchers(spectators)}</li>}
    </ul>
  );
}
