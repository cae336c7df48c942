import type { Point } from '@inktrack/formats/lesson';
import { centreLineDistanceSq } from '@inktrack/geometry';
import type { OutCause } from '../match.ts';

/** Why a condition does not hold yet. Pages turn these into words. */
export type Shortfall =
  | { kind: 'away'; mm: number; side: 'ahead' | 'behind' | 'left' | 'right' }
  | { kind: 'moving' }
  | { kind: 'neverMoved' }
  /** How much further it has to turn, clockwise. */
  | { kind: 'askew'; degrees: number }
  /** `place` counts from 1. */
  | { kind: 'unvisited'; place: number; nearestMm: number }
  | { kind: 'noInk' }
  | { kind: 'partlyDrawn'; percent: number }
  | { kind: 'strayInk' }
  | { kind: 'offLine'; seconds: number }
  | { kind: 'tooShort'; mm: number }
  | { kind: 'silent' }
  | { kind: 'otherWords' }
  | { kind: 'lasted'; seconds: number }
  | { kind: 'rivalsLeft'; count: number }
  | { kind: 'late' };

export type ShortfallOf = { [Each in Shortfall as Each['kind']]: Each };

export type Stretch = [from: Point, to: Point];

/** The pupil's robot in one frame. */
export interface Sight {
  seconds: number;
  /** Where it was in the frame before, and where it is. */
  moved: Stretch;
  heading: number;
  /** What its pens have drawn since the frame before. */
  ink: Stretch[];
  /** Infinity once it will never move again. */
  stillSeconds: number;
  hasMoved: boolean;
  rivalsLeft: number;
  hasWon: boolean;
  out?: OutCause;
}

/** Follows one condition through one run. */
export interface Watcher {
  see?(sight: Sight): void;
  hear?(printed: string): void;
  /** Undefined while the condition holds. */
  lacks(sight: Sight): Shortfall | undefined;
}

export function distanceTo([[ax, ay], [bx, by]]: Stretch, [x, y]: Point): number {
  return Math.sqrt(centreLineDistanceSq({ ax, ay, bx, by, radius: 0 }, x, y));
}

export const stretchesOf = (points: Point[]): Stretch[] => points.slice(1).map((point, i) => [points[i], point]);
