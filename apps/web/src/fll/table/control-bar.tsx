import type { TableView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';

const words = fll.control;

/** Who has the robot, and the ways to hand it over. */
export function ControlBar({
  session,
  table: { control, askers, phase, state },
}: {
  session: MeetSession;
  table: TableView;
}): JSX.Element {
  const me = session.view.value?.me;
  const mates = session.mates.value;
  const isMine = control !== null && control.id === me?.id;
  const isHeld = mates.some(({ id }) => id === control?.id);
  const hasAsked = askers.some((id) => id === me?.id);
  const give = (to: string | null): void => session.send('giveControl', { to });
  const status = control ? (isHeld ? words.other : words.away)(control.name) : words.nobody;
  const isStranded = phase === 'playing' && state !== null && !state.isHome && !state.isRunning;
  return (
    <div class="row control-bar" data-mine={isMine}>
      <p class="grow" role="status">
        {isMine ? words.mine : status}{' '}
        {isMine && phase === 'ready' && askers.length === 0 && <span class="hint">{words.firstSteps}</span>}
        {isMine && isStranded && <span class="hint">{words.stranded}</span>}
      </p>
      {isMine &&
        mates
          .filter(({ id }) => askers.includes(id))
          .map(({ id, name }) => (
            <button key={id} type="button" class="primary" onClick={() => give(id)}>
              {words.giveToAsker(name)}
            </button>
          ))}
      {isMine && mates.length > 0 && (
        <select aria-label={words.handOver} value="" onChange={({ currentTarget }) => give(currentTarget.value)}>
          <option value="" disabled>
            {words.handOver}
          </option>
          {mates.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      )}
      {!isMine && isHeld && me?.isReferee && (
        <button type="button" onClick={() => give(me.id)}>
          {words.take}
        </button>
      )}
      {!isMine && !(isHeld && me?.isReferee) && (
        <button
          type="button"
          class="primary"
          disabled={isHeld && hasAsked}
          onClick={() => session.send('askControl', {})}
        >
          {isHeld ? (hasAsked ? words.asked : words.ask) : words.take}
        </button>
      )}
    </div>
  );
}
