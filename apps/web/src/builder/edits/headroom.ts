// What is put over a way through starts high enough for a robot to pass.
import type { BuildOf } from '@inktrack/formats';

/** Each of our robots fits under this. */
const HEADROOM_MM = 200;
const LINTEL_MM = 30;

/** A wall that is too low for a doorway grows. */
export function withDoorway(wall: BuildOf<'wall'>, index: number, isDoorway: boolean): BuildOf<'wall'> {
  const height = isDoorway ? Math.max(wall.height, HEADROOM_MM + LINTEL_MM) : wall.height;
  const clear = isDoorway ? Math.max(HEADROOM_MM, Math.ceil(0.75 * height)) : undefined;
  return { ...wall, height, openings: wall.openings.with(index, { ...wall.openings[index], height: clear }) };
}

const hasBeam = ({ beam, hinge }: BuildOf<'gate'>): boolean => beam || hinge === 'top';

/** A low gate grows as it gets a beam. After that, its height is the user's to choose. */
export function changedGate(gate: BuildOf<'gate'>, change: Partial<BuildOf<'gate'>>): BuildOf<'gate'> {
  const next = { ...gate, ...change };
  const [width, height] = next.size;
  return hasBeam(next) && !hasBeam(gate) ? { ...next, size: [width, Math.max(height, HEADROOM_MM)] } : next;
}
