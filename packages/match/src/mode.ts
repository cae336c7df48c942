import type { Arena, BuiltinArena, Start } from '@inktrack/formats';
import type { Match } from './match.ts';
import type { Seat } from './seat.ts';

/** One line of a mode's rule sheet. A rule that needs to remember something is made anew for each match. */
export interface Rule {
  /** Runs when a robot enters the arena: at the start, and when one is replaced. */
  equip?(seat: Seat): void;
  begin?(match: Match): void;
  afterStep?(match: Match): void;
}

export type Timing = Pick<Match, 'setup' | 'seconds'>;

export interface Mode {
  /** The built-in arena, and the time limit, unless the setup has its own. */
  arena: BuiltinArena;
  seconds: number;
  /** When the boundary starts to close, and when it has shrunk to nothing, in seconds. */
  closing?(match: Timing): { from: number; to: number };
  needsPen: boolean;
  /** Where robots shove each other, Havok favours the one that was built first. This lets the seed pick the order. */
  drawsBuildOrder?: boolean;
  /** Changes what would keep the mode from being played in an arena. */
  adapt?(arena: Arena): Arena;
  /** Where robots start when neither the setup nor the arena says. */
  starts(count: number, arena: Arena, random: () => number): Start[];
  /** The speed in mm/s for a stick that is pushed this far forward, from -1 to 1. */
  handSpeed(forward: number): number;
  /** They run in this order. */
  rules(match: Timing & Pick<Match, 'arena'>): Rule[];
}
