import type { JSX } from 'preact';
import { fll } from '../text/fll.ts';
import type { MeetProps } from './meet-page.tsx';

/** Every table at a glance. A click goes there. */
export function TableSwitch({ session, view: { teams, table } }: MeetProps): JSX.Element {
  return (
    <fieldset class="table-switch" aria-label={fll.tables}>
      {teams.map(({ id, name, phase, score, inScrimmage }) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === table?.team}
          onClick={() => session.send('look', { team: id })}
        >
          <span class="who">
            <bdi>{name}</bdi>
            <small>{fll.phaseOf(phase, inScrimmage)}</small>
          </span>
          <strong>{score}</strong>
        </button>
      ))}
    </fieldset>
  );
}
