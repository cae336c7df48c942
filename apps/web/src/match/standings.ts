// Who is in, who is out and how, at any moment of a match.
import { type EntrantView, type MatchEvent, type ModeName, SEAT_COLORS, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { text } from '../text.ts';

export type OutEvent = Extract<MatchEvent, { kind: 'out' }>;
export type Entrant = Omit<EntrantView, 'seatId'>;

export const isOut = (event: MatchEvent): event is OutEvent => event.kind === 'out';
export const isContest = (mode: ModeName): boolean => mode !== 'practice';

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

/** A robot scores a point for each rival that it outlasts. */
export function pointsOf({ place, outCause }: Entrant, entrants: Entrant[]): number {
  return entrants.filter((rival) => rival.outCause && (!outCause || rival.place > place)).length;
}

export function describeOut({ seat, cause, inkOf }: OutEvent, entrants: Entrant[]): string {
  const nameOf = (index: number): string => entrants[index]?.name ?? '';
  if (inkOf === undefined) return text.wentOut(nameOf(seat), text.outCauses[cause]);
  return inkOf === seat ? text.hitOwnTrail(nameOf(seat)) : text.hitTrailOf(nameOf(seat), nameOf(inkOf));
}

export function clockTime(tick: number): string {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
