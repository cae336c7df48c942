// Who is in, who is out and how, at any moment of a match.
import {
  type EntrantView,
  hasTeams,
  type MatchEvent,
  type ModeName,
  nameInTeam,
  SEAT_COLORS,
  sidesOf,
  TICKS_PER_SECOND,
} from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { text } from '../text.ts';

export type OutEvent = Extract<MatchEvent, { kind: 'out' }>;
export type Entrant = Omit<EntrantView, 'seatId'>;

export const isOut = (event: MatchEvent): event is OutEvent => event.kind === 'out';
export const isContest = (mode: ModeName): boolean => mode !== 'practice' && mode !== 'fll';

export function entrantsAt({ stage, events, outcome, lastTick }: Replay, tick: number): Entrant[] {
  const outs = events.filter(isOut).filter((event) => event.tick <= tick);
  return stage.seats.map(({ name, color }, seat) => {
    const out = outs.find((event) => event.seat === seat);
    const final = tick >= lastTick ? outcome?.standings[seat] : undefined;
    return {
      name,
      colorIndex: SEAT_COLORS.includes(color) ? SEAT_COLORS.indexOf(color) : seat,
      place: final?.place ?? out?.place ?? 0,
      outCause: out?.cause ?? '',
    };
  });
}

/** In a mode without teams, each robot is a team of one. */
export function teamsOf(mode: ModeName, entrants: Entrant[]): Entrant[][] {
  return sidesOf(mode, entrants, ({ colorIndex }) => colorIndex);
}

/** Only the last of a team to go out is told the team's place. */
const placeOf = (team: Entrant[]): number => Math.max(...team.map(({ place }) => place));

/** As a page shows them: team-mates have one place, and names that differ. */
export function asShown<Shown extends Entrant>(mode: ModeName, entrants: Shown[]): Shown[] {
  const teams = teamsOf(mode, entrants);
  return entrants.map((entrant) => {
    const team = teams.find((each) => each.includes(entrant)) ?? [entrant];
    return { ...entrant, name: nameInTeam(entrant, team), place: placeOf(team) };
  });
}

/** A scoreboard's rows: those still driving first, and team-mates together. `index` is the seat. */
export function rowsOf<Shown extends Entrant>(mode: ModeName, entrants: Shown[]): (Shown & { index: number })[] {
  const rows = asShown(mode, entrants).map((entrant, index) => ({ ...entrant, index }));
  return sidesOf(mode, rows, ({ colorIndex }) => colorIndex)
    .flat()
    .sort((a, b) => a.place - b.place);
}

/** A robot scores a point for each team that its own outlasts. */
export function pointsOf(mode: ModeName, entrant: Entrant, entrants: Entrant[]): number {
  const teams = teamsOf(mode, entrants);
  const beaten = teams.filter((team) => team.every(({ outCause }) => outCause));
  const own = beaten.find((team) => team.includes(entrant));
  return beaten.filter((rival) => !own || placeOf(rival) > placeOf(own)).length;
}

export function describeOut(mode: ModeName, { seat, cause, inkOf }: OutEvent, entrants: Entrant[]): string {
  const shown = asShown(mode, entrants);
  const nameOf = (index: number): string => shown[index]?.name ?? '';
  if (inkOf === undefined) return text.wentOut(nameOf(seat), text.outCauses[cause]);
  if (inkOf === seat) return text.hitOwnTrail(nameOf(seat));
  const isMate = hasTeams(mode) && shown[inkOf]?.colorIndex === shown[seat]?.colorIndex;
  return isMate ? text.hitMateTrail(nameOf(seat)) : text.hitTrailOf(nameOf(seat), nameOf(inkOf));
}

/** What a player is told of their own robot, once it is out. Only the picture's events know whose trail it hit. */
export function describeOwnOut(
  mode: ModeName,
  seat: number,
  entrants: Entrant[],
  outs: OutEvent[],
): string | undefined {
  const shown = asShown(mode, entrants);
  const { outCause, place } = shown[seat];
  if (!outCause) return undefined;
  const inkOf = outs.find((out) => out.seat === seat && out.cause === outCause)?.inkOf;
  const words = text.ownOut;
  const cause =
    inkOf === undefined
      ? text.outCauses[outCause]
      : inkOf === seat
        ? words.ownTrail
        : words.trailOf(shown[inkOf]?.name ?? '');
  return words.told(cause, place > 0 ? text.place(place) : undefined);
}

export function clockTime(tick: number): string {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
