// What a colour sensor sees. The server's sensors and the browser's render targets share these figures.
import { clamp, cosDeg, sinDeg } from './repeatable.ts';

export const SPOT_RADIUS_MM = 5;
export const SENSOR_RANGE_MM = 80;
export const FULL_STRENGTH_MM = 45;

/** The share of its light that a surface at this distance returns. */
export function spotStrength(distanceMm: number): number {
  return clamp((SENSOR_RANGE_MM - distanceMm) / (SENSOR_RANGE_MM - FULL_STRENGTH_MM), 0, 1);
}

export const SPOT_SAMPLES = 64;
const GOLDEN_ANGLE_DEG = 137.50776405003785;
const sampleRadius = (i: number): number => SPOT_RADIUS_MM * Math.sqrt((i + 0.5) / SPOT_SAMPLES);

/** Points that cover the spot evenly, like a sunflower's seeds, so an edge at any angle blends smoothly. */
export const SPOT_X = Float64Array.from(
  { length: SPOT_SAMPLES },
  (_, i) => sampleRadius(i) * cosDeg(i * GOLDEN_ANGLE_DEG),
);
export const SPOT_Y = Float64Array.from(
  { length: SPOT_SAMPLES },
  (_, i) => sampleRadius(i) * sinDeg(i * GOLDEN_ANGLE_DEG),
);
