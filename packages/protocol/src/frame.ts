import type { Arena, Robot } from '@inktrack/formats';
import type { Rgb } from '@inktrack/geometry';
import type { TableEvent } from './fll/round.ts';
import type { ModeName, OutCause } from './match.ts';

export const FRAME_VERSION = 1;

/** Ink's coordinates and widths are whole multiples of a tenth of a millimetre, on the server too. */
export const INK_STEPS_PER_MM = 10;

/** What a viewer needs before it can draw anything. */
export interface Stage {
  mode: ModeName;
  arena: Arena;
  /** The different robots in use; seats point into this list. */
  robots: Robot[];
  seats: { name: string; color: string; robot: number }[];
  /** The time limit. */
  seconds: number;
  /** When the boundary starts to close in, if there is one. */
  closesAtSeconds?: number;
}

/**
 * A change to the ink. Each pen has at most one open segment, and segments that open later lie on top.
 * `start` opens one, `tip` moves its end, `corner` closes it and opens the next, and `end` closes it.
 * `pen` is the seat times `LIMITS.pens`, plus the pen's number on its robot.
 */
export type InkOp =
  | { op: 'start'; pen: number; u: number; v: number; surface: number; color: Rgb; widthMm: number }
  | { op: 'tip' | 'corner' | 'end'; pen: number; u: number; v: number }
  | { op: 'erase'; seat: number };

export type MatchEvent =
  | {
      kind: 'out';
      tick: number;
      seat: number;
      cause: OutCause;
      inkOf?: number;
      /** Its team's, or 0 while a team-mate plays on. */
      place: number;
      at: [number, number, number];
    }
  | { kind: 'robot'; tick: number; seat: number; robot: Robot }
  | TableEvent;

/** x, y and z in mm, then a quaternion. A robot's joint angles follow, in degrees. Empty once the robot has left. */
export type Track = number[];
export const POSE_LENGTH = 7;

export interface Frame {
  tick: number;
  /** Marks a keyframe, which stands alone: its ink and events are all there have been. */
  stage?: Stage;
  /** The radius of Tron's boundary or of sumo's ring, or 0. */
  boundaryMm: number;
  /** The seats' robots, then the props. */
  tracks: Track[];
  ink: InkOp[];
  events: MatchEvent[];
}
