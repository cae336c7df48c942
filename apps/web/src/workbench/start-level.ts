import type { Arena } from '@inktrack/formats';
import { surrounds, type Vec3 } from '@inktrack/geometry';

/** A robot that is lower than this stands on the floor. */
const FLOOR_MM = 5;

/** The level of a robot that is carried to this point. It lands on the highest deck, but one that it was under stays over it. */
export function levelAfterCarrying(
  { builds = [] }: Arena,
  [fromX, fromY, fromZ]: Vec3,
  x: number,
  y: number,
): number | undefined {
  const heights = builds.flatMap((build) => {
    if (build.type !== 'deck' || !surrounds(build.points, x, y)) return [];
    return surrounds(build.points, fromX, fromY) && build.height > fromZ + FLOOR_MM ? [] : [build.height];
  });
  const level = Math.max(Math.round(fromZ), ...heights);
  return level > FLOOR_MM ? level : undefined;
}
