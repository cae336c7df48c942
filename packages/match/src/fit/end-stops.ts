import { PLAN_RANGES } from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import type { MotorUse } from './findings.ts';

/** In degrees. `unsure` is for a program that may wait for a stall that no trial reached. */
const STOPS = { near: 120, unsure: 1080, far: 3600, endless: 36_000 };

const rounded = (degrees: number): number => clamp(10 * Math.ceil(degrees / 10), ...PLAN_RANGES.reach);
const beyond = (degrees: number): number => 1.1 * degrees + 30;

/**
 * A program hangs if it waits for a stall that never comes, and also if a move runs into a stop. So a stop lies close
 * on a side where it waits for a stall, and otherwise far beyond anything that it was seen to do.
 */
export function endStops(use: MotorUse, mayStall: boolean): { reach: number; home?: number } {
  const least = mayStall || use.awaitsStall ? STOPS.unsure : use.runsEndlessly ? STOPS.endless : STOPS.far;
  const far = Math.max(least, 3 * use.spanDeg, 3 * use.sweepDeg);
  const [first, second] = use.stalls;
  if (!first || use.countsTurns) return { reach: rounded(far) };
  const home = rounded(Math.max(STOPS.near, beyond(use.roomDeg[first])));
  const reach = second ? Math.max(STOPS.near, beyond(use.roomDeg[second]), beyond(use.spanDeg) - home) : far;
  return { reach: rounded(reach), home: first === 'clockwise' ? home : -home };
}
