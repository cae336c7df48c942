import { hasTeams, type ModeName } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge } from '../controls.tsx';
import { text } from '../text.ts';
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
      {rowsOf(mode, entrants).map(({ name, colorIndex, place, outCause, index }) => {
        const points = pointsOf(mode, entrants[index], entrants);
        const notes = [
          hasTeams(mode) && text.team(colorIndex + 1),
          contest && (place > 0 ? text.place(place) : !outCause && text.stillIn),
          outCause && text.outCauses[outCause],
        ];
        return (
          <li key={index}>
            <button
              type="button"
              class={outCause ? 'entrant faded' : 'entrant'}
              title={text.follow(name)}
              aria-pressed={index === screen.followed.value}
              disabled={outCause !== ''}
              onClick={() => screen.follow(index)}
            >
              <Badge colorIndex={colorIndex} />
              <span class="who">
                <bdi>{name}</bdi>
                <small>{notes.filter(Boolean).join(' · ')}</small>
              </span>
              {contest && (
                <strong class="points">
                  {points} <small>{text.watching.points(points)}</small>
                </strong>
              )}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
