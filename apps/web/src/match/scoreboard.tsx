import { hasTeams } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge } from '../controls.tsx';
import type { RoomProps } from '../room/lobby.tsx';
import { RemoveButton } from '../room/seats.tsx';
import { text } from '../text.ts';
import { EntrantButton } from './entrant-button.tsx';
import type { Screen } from './screen.ts';
import { rowsOf } from './standings.ts';

/** The match's robots, those still driving first. Choosing one follows it. */
export function Scoreboard({ session, view, screen }: RoomProps & { screen: Screen }): JSX.Element {
  const contest = view.mode !== 'practice';
  const rows = rowsOf(view.mode, view.entrants);
  const latecomers = view.seats.filter(({ id }) => !view.entrants.some(({ seatId }) => seatId === id));
  return (
    <ol class="seats scoreboard" aria-label={text.scoreboard}>
      {rows.map((row) => {
        const { seatId, colorIndex, place, outCause, index } = row;
        const seat = view.seats.find(({ id }) => id === seatId);
        const notes = [
          index === session.entrant.value && text.you,
          hasTeams(view.mode) && text.team(colorIndex + 1),
          seat && !seat.connected && text.away,
          outCause ? text.outCauses[outCause] : contest && view.phase === 'playing' && text.stillIn,
          contest && seat && seat.points > 0 && text.totals(seat.wins, seat.points),
        ];
        return (
          <li key={index}>
            <EntrantButton row={row} notes={notes} screen={screen}>
              {contest && place > 0 && <strong class="place">{text.place(place)}</strong>}
            </EntrantButton>
            {seat && !seat.bot && seat !== session.seat.value && <RemoveButton session={session} seat={seat} />}
          </li>
        );
      })}
      {latecomers.map((seat) => (
        <li key={seat.id} class="faded latecomer">
          <Badge colorIndex={seat.colorIndex} />
          <span class="who">
            <bdi>{seat.name}</bdi>
            <small>{text.playsNext}</small>
          </span>
          <RemoveButton session={session} seat={seat} />
        </li>
      ))}
    </ol>
  );
}
