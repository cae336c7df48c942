// Every item as a box that can be moved, turned and stretched.
import type { Model, Shape } from '@inktrack/formats';
import { type Angles, type Point, placed, rotate, rotationFromAngles, type Vec3, wrapDeg } from '@inktrack/geometry';
import { tidy, tidyAll } from '../../editing/units.ts';
import { boxOf, tenths } from '../../season/edits/outlines.ts';
import type { Item } from './items.ts';
import { cornersOfPath, mapPath } from './paths.ts';

/** `position` is the middle of its underside. Outlines and paths have no heading of their own, so theirs is 0. */
export interface Placement extends Angles {
  position: Vec3;
  size: Vec3;
}

/** Room for the standard robot. */
export const START_SIZE: Vec3 = [140, 180, 90];
const LEVEL = { heading: 0, pitch: 0, roll: 0 };

const angle = (degrees: number): number => tidy(wrapDeg(degrees));

/** An upright shape has no pitch or roll in its file, so that it fits version 1. */
export function turnedTo<Own extends Shape>(shape: Own, { heading, pitch, roll }: Angles): Own {
  return { ...shape, heading: angle(heading), pitch: angle(pitch) || undefined, roll: angle(roll) || undefined };
}

export const shapesOfModel = ({ fixed, bodies }: Model): Shape[] => [
  ...fixed,
  ...bodies.flatMap(({ shapes }) => shapes),
];

/** Whether a model is just one shape, on a joint or loose. */
export const isSimple = (model: Model): boolean =>
  model.zones.length === 0 && model.bodies.length === 1 && shapesOfModel(model).length === 1;

const footOf = (model: Model): number => {
  const heights = shapesOfModel(model).map(({ position }) => position[2]);
  return heights.length > 0 ? Math.min(...heights) : 0;
};

function around(points: Point[], z = 0, height = 0): Placement {
  const { middle, size } = boxOf(points);
  return { ...LEVEL, position: [...middle, z], size: [...size, height] };
}

const ofShape = ({ position, size, heading, pitch = 0, roll = 0 }: Shape): Placement => ({
  position,
  size,
  heading,
  pitch,
  roll,
});

export function placementOf({ list, value }: Item): Placement {
  if (list === 'objects') return ofShape(value);
  if (list === 'starts')
    return { ...LEVEL, position: [value.x, value.y, value.z ?? 0], heading: value.heading, size: START_SIZE };
  if (list === 'models') {
    const size = shapesOfModel(value)[0]?.size ?? START_SIZE;
    return { ...LEVEL, position: [...value.position, footOf(value)], heading: value.heading, size };
  }
  if (list !== 'builds') return around(value.points);
  switch (value.type) {
    case 'line':
      return around(cornersOfPath(value.path));
    case 'wall':
      return around(cornersOfPath(value.path), value.base, value.height);
    case 'deck':
      return around(value.points, value.height - value.thickness, value.thickness);
    case 'gate':
      return {
        ...LEVEL,
        position: value.position,
        heading: value.heading,
        size: [value.size[0], value.frame, value.size[1]],
      };
    default:
      return ofShape(value.object);
  }
}

function shapeAt<Own extends Shape>(shape: Own, to: Placement): Own {
  return turnedTo({ ...shape, position: tidyAll(to.position), size: tidyAll(to.size) }, to);
}

function modelAt(model: Model, from: Placement, to: Placement): Model {
  const [wide, deep, tall] = to.size.map((side, axis) => (isSimple(model) ? side / from.size[axis] : 1));
  const moved = <Part extends { position: Vec3 }>(part: Part): Part => {
    const [x, y, z] = part.position;
    return { ...part, position: tidyAll([x * wide, y * deep, to.position[2] + (z - from.position[2]) * tall]) };
  };
  const bodies = model.bodies.map((body) => ({
    ...body,
    shapes: body.shapes.map((shape) => (isSimple(model) ? { ...moved(shape), size: tidyAll(to.size) } : moved(shape))),
    joint: body.joint && moved(body.joint),
  }));
  const [x, y] = tidyAll(to.position);
  return { ...model, position: [x, y], heading: angle(to.heading), fixed: model.fixed.map(moved), bodies };
}

/** What an item cannot do, such as a zone leaving the floor, is left out. */
export function withPlacement(item: Item, to: Placement): Item {
  const from = placementOf(item);
  const [x, y, z] = tidyAll(to.position);
  const [width, depth, height] = tidyAll(to.size);
  const move = (point: Point): Point => {
    const [right, ahead] = point.map(
      (mm, axis) => (mm - from.position[axis]) * (from.size[axis] > 0 ? to.size[axis] / from.size[axis] : 1),
    );
    const [moved] = placed([[right, ahead]], { x: to.position[0], y: to.position[1], heading: to.heading });
    return [tenths(moved[0]), tenths(moved[1])];
  };
  const { list, value } = item;
  const above = Math.max(0, z);
  if (list === 'objects') return { list, value: shapeAt(value, to) };
  if (list === 'starts') return { list, value: { x, y, heading: angle(to.heading), z: above || undefined } };
  if (list === 'models') return { list, value: modelAt(value, from, to) };
  if (list !== 'builds') return Object.assign({ ...item }, { value: { ...value, points: value.points.map(move) } });
  switch (value.type) {
    case 'line':
      return { list, value: { ...value, path: mapPath(value.path, move) } };
    case 'wall':
      return { list, value: { ...value, path: mapPath(value.path, move), base: above, height } };
    case 'deck':
      return {
        list,
        value: { ...value, points: value.points.map(move), height: tenths(above + height), thickness: height },
      };
    case 'gate':
      return {
        list,
        value: { ...value, position: [x, y, above], heading: angle(to.heading), size: [width, height], frame: depth },
      };
    case 'row': {
      const offset = tidyAll(rotate(rotationFromAngles(to.heading - from.heading), value.offset));
      const isTurned = to.heading !== from.heading;
      return { list, value: { ...value, object: shapeAt(value.object, to), offset: isTurned ? offset : value.offset } };
    }
    case 'cover':
      return { list, value: { ...value, object: shapeAt(value.object, to) } };
  }
}

/** A cover's copies follow the object that they lie on. */
const isCover = ({ list, value }: Item): boolean => list === 'builds' && value.type === 'cover';

export function shiftedBy(item: Item, [dx, dy, dz]: Vec3): Item {
  const from = placementOf(item);
  const [x, y, z] = from.position;
  return isCover(item) ? item : withPlacement(item, { ...from, position: [x + dx, y + dy, z + dz] });
}
