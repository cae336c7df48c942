import type { PersonView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge } from '../controls.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import type { MeetProps } from './meet-page.tsx';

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
