// What the frame encoder and decoder must agree on. docs/formats.md describes the layout.
import { POSE_LENGTH } from './frame.ts';

/** A track in whole steps, with how much each value changed in the last frame. The next change is predicted to be equal. */
export interface TrackState {
  values: number[];
  changes: number[];
}

export const TrackCode = { asPredicted: 0, corrected: 1, whole: 2 } as const;

/** By frequency, since the first ones get the shortest codes. */
export const INK_OPS = ['tip', 'corner', 'start', 'end', 'erase'] as const;

export const BOUNDARY_STEPS_PER_MM = 10;
export const CORRECTION_ORDER = 1;
export const INK_MOVE_ORDER = 6;

/** Steps per unit for a track's value: tenths of a mm, 4096ths for the quaternion, and degrees. */
export function stepsAt(index: number): number {
  return index < 3 ? 10 : index < POSE_LENGTH ? 4096 : 1;
}

/** A pen's last point in whole steps. Its next is coded relative to this. */
export interface PenState {
  u: number;
  v: number;
}
