// Moving, turning and resizing items, as pure geometry.
import {
  type Angles,
  add,
  anglesOf,
  compose,
  cosDeg,
  NO_ROTATION,
  type Quat,
  rotate,
  scale,
  sinDeg,
  transformAll,
  type Vec3,
} from '@inktrack/geometry';
import { type Bounds, boundsOfLook, boundsOfPoints } from '@inktrack/scene/editing';
import { remembered } from './remembered.ts';
import type { Item, Placement } from './rules.ts';
import { tidy, tidyAll } from './units.ts';

export const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
export const AXIS_COLORS = ['#d92d35', '#15883e', '#1f66e5'];

export { tidyAll };

export function anglesIn(rotation: Quat): Angles {
  const { heading, pitch, roll } = anglesOf(rotation);
  return { heading: tidy(heading), pitch: tidy(pitch), roll: tidy(roll) };
}

/** The corners of an item's own box. Bit 0 of a corner's number is its x, bit 1 its y and bit 2 its z. */
export const cornersOfItem = remembered(({ box, look, pose }: Item): Vec3[] => {
  const { least, most } = box
    ? { least: add(box.centre, scale(box.size, -0.5)), most: add(box.centre, scale(box.size, 0.5)) }
    : boundsOfLook(look, pose);
  const end = (corner: number, axis: number): number => ((corner >> axis) & 1 ? most : least)[axis];
  return transformAll(
    pose,
    Array.from({ length: 8 }, (_, i): Vec3 => [end(i, 0), end(i, 1), end(i, 2)]),
  );
});

export const boundsOfItem = (item: Item): Bounds =>
  item.box ? boundsOfPoints(cornersOfItem(item)) : boundsOfLook(item.look);

export const pivotOf = (items: Item[]): Vec3 =>
  scale(items.map(({ pose }) => pose.position).reduce(add, [0, 0, 0]), 1 / items.length);

export const canMove = (items: Item[], axis: number): boolean =>
  items.length > 0 && items.every(({ moves }) => moves === 'free' || (moves === 'level' && axis < 2));

export const canTurn = (items: Item[], axis: number): boolean =>
  items.length > 0 && items.every(({ turns }) => turns === 'free' || (turns === 'upright' && axis === 2));

export const canResize = (items: Item[], axis: number): boolean =>
  items.length === 1 && items[0].box !== undefined && items[0].resizes?.[axis] !== undefined;

export function moved(items: Item[], offset: Vec3): Placement[] {
  return items.map(({ key, pose }) => ({
    key,
    from: pose,
    pose: { ...pose, position: tidyAll(add(pose.position, offset)) },
  }));
}

/** About their common pivot, anticlockwise as seen from the axis's tip. */
export function turned(items: Item[], axis: number, degrees: number): Placement[] {
  const pivot = pivotOf(items);
  const rotation: Quat = [...scale(AXES[axis], sinDeg(degrees / 2)), cosDeg(degrees / 2)];
  const turn = compose({ position: pivot, rotation }, { position: scale(pivot, -1), rotation: NO_ROTATION });
  return items.map(({ key, pose: from }) => {
    const pose = compose(turn, from);
    return { key, from, pose: { ...pose, position: tidyAll(pose.position) } };
  });
}

/** Gives one side a new length, within its range. The face at `sign` moves and the other stays. With 0, the pose stays. */
export function resized({ key, pose, box, resizes }: Item, axis: number, sign: number, wanted: number): Placement[] {
  const range = resizes?.[axis];
  if (!box || !range) return [];
  const size: Vec3 = [...box.size];
  size[axis] = tidy(Math.min(range[1], Math.max(range[0], wanted)));
  const growth = size[axis] - box.size[axis];
  const shift = sign === 0 ? 0 : growth * (sign / 2 - box.centre[axis] / box.size[axis]);
  const position = tidyAll(add(pose.position, rotate(pose.rotation, scale(AXES[axis], shift))));
  return [{ key, from: pose, pose: { ...pose, position }, size }];
}

/** The keys of these items, and of all that they carry. */
export function withCarried(all: Item[], keys: string[]): Set<string> {
  const found = new Set(keys);
  for (const { key, parent } of all) if (parent !== undefined && found.has(parent)) found.add(key);
  return found;
}
