import { poseOf, type Shape } from '@inktrack/formats';
import { cross, dot, rotate, subtract, transform, unit, type Vec3 } from '@inktrack/geometry';

/** The physics parts things gently that are only this far into each other. */
const GIVE_MM = 0.5;

/** The box that a shape fills. */
export interface Box {
  centre: Vec3;
  axes: Vec3[];
  size: Vec3;
}

export function boxOf(shape: Shape): Box {
  const pose = poseOf(shape);
  return {
    centre: transform(pose, [0, 0, shape.size[2] / 2]),
    axes: [rotate(pose.rotation, [1, 0, 0]), rotate(pose.rotation, [0, 1, 0]), rotate(pose.rotation, [0, 0, 1])],
    size: shape.size,
  };
}

/** How far it reaches from its centre in a direction. */
export const reachOf = ({ axes, size }: Box, direction: Vec3): number =>
  axes.reduce((sum, axis, i) => sum + (Math.abs(dot(axis, direction)) * size[i]) / 2, 0);

/** Two boxes are apart if a gap shows along an edge of either, or across an edge of each. */
export function overlap(first: Box, second: Box): boolean {
  const between = subtract(first.centre, second.centre);
  const showsGap = (direction: Vec3): boolean =>
    dot(direction, direction) > 0.5 &&
    Math.abs(dot(between, direction)) + GIVE_MM >= reachOf(first, direction) + reachOf(second, direction);
  return !(
    first.axes.some(showsGap) ||
    second.axes.some(showsGap) ||
    first.axes.some((edge) => second.axes.some((other) => showsGap(unit(cross(edge, other)))))
  );
}
