// Trying a hinge or slider out. That only changes the picture, and only while the joint alone is selected.
import type { PartOf } from '@inktrack/formats';
import {
  add,
  compose,
  NO_ROTATION,
  type Pose,
  rotate,
  rotationFromAngles,
  scale,
  transform,
  type Vec3,
} from '@inktrack/geometry';
import type { Look } from '@inktrack/scene/editing';
import { AXIS_COLORS } from '../editing/moves.ts';
import type { Range } from '../editing/rules.ts';
import { rounded, type Snap } from '../editing/snapping.ts';

export type Joint = PartOf<'hinge' | 'slider'>;

const ARC = { radiusMm: 44, stepDeg: 5 };
/** How far to the side of a joint its gizmo sits, clear of the arrows that move it. */
const ASIDE_MM = 60;

export const rangeOf = ({ limits }: Joint): Range => limits ?? [-360, 360];

export function heldWithin(joint: Joint, amount: number, snap?: Snap): number {
  const [least, most] = rangeOf(joint);
  const snapped = snap ? rounded(amount, joint.type === 'hinge' ? snap.angle : snap.step) : amount;
  return Math.min(most, Math.max(least, snapped));
}

/** Where the joint's parts are carried, after so many degrees or mm. */
export const swung = (joint: Joint, pivot: Pose, amount: number): Pose =>
  compose(
    pivot,
    joint.type === 'hinge'
      ? { position: [0, 0, 0], rotation: rotationFromAngles(0, amount) }
      : { position: [amount, 0, 0], rotation: NO_ROTATION },
  );

/** Its axis, the colour of the robot's axis that lies nearest to it, and the place for its gizmo. */
export function axisOf(joint: Joint, pivot: Pose): { axis: Vec3; color: string; at: Vec3 } {
  const axis = rotate(pivot.rotation, [1, 0, 0]);
  const shares = axis.map(Math.abs);
  const nearest = shares.indexOf(Math.max(...shares));
  const aside: Vec3 = nearest === 0 ? [0, 0, ASIDE_MM] : [-2 * ASIDE_MM, 0, 0];
  const offset = joint.type === 'hinge' ? scale(axis, 2 * Math.sign(axis[nearest]) * ASIDE_MM) : aside;
  return { axis, color: AXIS_COLORS[nearest], at: add(pivot.position, offset) };
}

/** The axis, and the way from one end stop to the other. */
export function travelOf(joint: Joint, pivot: Pose): Look {
  const { at, color, axis } = axisOf(joint, pivot);
  const [least, most] = rangeOf(joint);
  if (joint.type === 'slider') {
    const ends = [least, most].map((mm) => [pivot.position, at].map((point) => add(point, scale(axis, mm))));
    return { wires: [{ color, points: [...ends[0], ...ends[1].toReversed(), ends[0][0]] }] };
  }
  const sweep = Math.min(360, most - least);
  const steps = Math.max(1, Math.ceil(sweep / ARC.stepDeg));
  const arc = Array.from({ length: steps + 1 }, (_, i) =>
    transform(swung(joint, { ...pivot, position: at }, least + (sweep * i) / steps), [0, ARC.radiusMm, 0]),
  );
  return { wires: [{ color, points: [pivot.position, at, ...arc, at] }] };
}
