import { hasTeams, type SeatView, usualTeam } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge, NameField, onForm } from '../controls.tsx';
import { text } from '../text.ts';
import type { RoomProps } from './lobby.tsx';
import type { Session } from './session.ts';

function stateOf({ bot, connected, driver, program }: SeatView): string {
  if (bot) return text.bot;
  if (!connected) return text.away;
  return text.seatStates[driver === 'hand' ? 'hand' : program];
}

export function RemoveButton({ session, seat }: { session: Session; seat: SeatView }): JSX.Element | null {
  if (!session.isHost.value) return null;
  const remove = (): void => {
    if (seat.bot || confirm(text.removeCheck(seat.name))) session.send('remove', { seatId: seat.id });
  };
  return (
    <button type="button" class="icon" aria-label={text.remove(seat.name)} onClick={remove}>
      ×
    </button>
  );
}

export function SeatList({ session, view }: RoomProps): JSX.Element {
  if (view.seats.length === 0)
    return <p class="hint grow">{session.isHost.value ? text.noPlayers : text.watching.noPlayers}</p>;
  const anyPoints = view.seats.some(({ points }) => points > 0);
  return (
    <ul class="seats grow">
      {view.seats.map((seat, index) => (
        <li key={seat.id} class={seat.connected ? '' : 'faded'}>
          <Badge colorIndex={hasTeams(view.mode) ? usualTeam(view.mode, index) : seat.colorIndex} />
          <span class="who">
            <bdi>{seat.name}</bdi>
            <small>
              {[
                seat === session.seat.value && text.you,
                hasTeams(view.mode) && text.team(usualTeam(view.mode, index) + 1),
                stateOf(seat),
                anyPoints && text.totals(seat.wins, seat.points),
              ]
                .filter(Boolean)
                .join(' · ')}
            </small>
          </span>
          <RemoveButton session={session} seat={seat} />
        </li>
      ))}
    </ul>
  );
}

/** Lets a watcher or the host start playing, and a player stop. The link for watching gives no seat. */
export function TakeSeat({ session }: { session: Session }): JSX.Element | null {
  if (!session.welcome.value?.code) return null;
  if (session.seat.value) {
    return (
      <button type="button" class="quiet" onClick={() => confirm(text.leaveSeatCheck) && session.send('leaveSeat', {})}>
        {text.leaveSeat}
      </button>
    );
  }
  return (
    <form
      class="row take-seat"
      aria-label={text.playToo}
      onSubmit={onForm((field) => session.send('takeSeat', { name: field('name') }))}
    >
      <h3>{text.playToo}</h3>
      <NameField />
      <button type="submit">{text.takeSeat}</button>
    </form>
  );
}
