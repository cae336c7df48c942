import { hasTeams, type ModeName } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { EntrantButton } from './entrant-button.tsx';
import type { Screen } from './screen.ts';
import { type Entrant, isContest, pointsOf, rowsOf } from './standings.ts';

interface StandingsProps {
  mode: ModeName;
  entrants: Entrant[];
  screen: Screen;
}

/** The places and points of one match, without the room's totals. Choosing a robot follows it. */
export function StandingsBoard({ mode, entrants, screen }: StandingsProps): JSX.Element {
  const contest = isContest(mode);
  return (
    <ol class="seats scoreboard standings" aria-label={text.scoreboard}>
      {rowsOf(mode, entrants).map((row) => {
        const { colorIndex, place, outCause, index } = row;
        const points = pointsOf(mode, entrants[index], entrants);
        const notes = [
          hasTeams(mode) && text.team(colorIndex + 1),
          contest && (place > 0 ? text.place(place) : !outCause && text.stillIn),
          outCause && text.outCauses[outCause],
        ];
        return (
          <li key={index}>
            <EntrantButton row={row} notes={notes} screen={screen}>
              {contest && (
                <strong class="points">
                  {points} <small>{text.watching.points(points)}</small>
                </strong>
              )}
            </EntrantButton>
          </li>
        );
      })}
    </ol>
  );
}
