import type { JSX } from 'preact';
import { fll } from '../../text/fll.ts';
import type { MeetProps } from '../meet-page.tsx';
import { Scrimmage } from './scrimmage.tsx';
import { SeasonChoice } from './season-choice.tsx';
import { Teams } from './teams.tsx';

/** All that only a referee can do to a meet. */
export function Desk(props: MeetProps): JSX.Element {
  const { session, view } = props;
  const deleteMeet = (): void => {
    if (confirm(fll.desk.deleteCheck(view.name))) session.deleteMeet();
  };
  return (
    <div class="stack meet-desk compact">
      {view.teams.length > 0 && <Scrimmage {...props} />}
      <Teams {...props} />
      <SeasonChoice {...props} />
      <button type="button" class="quiet" onClick={deleteMeet}>
        {fll.desk.delete}
      </button>
    </div>
  );
}
