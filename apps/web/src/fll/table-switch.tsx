import type { JSX } from 'preact';
import { fll } from '../text/fll.ts';
import type { MeetProps } from './meet-page.tsx';

/** Every table at a glance. A click goes there. */
export function TableSwitch({ session, view: { teams, table } }: MeetProps): JSX.Element {
  return (
    <fieldset class="table-switch" aria-label={fll.tables}>
      {teams.map((team) => (
        <button
          key={team.id}
          type="button"
          aria-pressed={team.id === table?.team}
          onClick={() => session.send('look', { team: team.id })}
        >
          <span class="who">
            <bdi>{team.name}</bdi>
            <small>{fll.phaseOf(team)}</small>
          </span>
          <strong>{team.score}</strong>
        </button>
      ))}
    </fieldset>
  );
}
