// Copies of an object: in a row, or over another's faces.
import {
  add,
  anglesOf,
  anglesOfAxes,
  boundsOf,
  compose,
  cross,
  dot,
  type Point,
  rotationFromAngles,
  scale,
  subtract,
  surrounds,
  transformAll,
  unit,
  type Vec3,
  wrapDeg,
} from '@inktrack/geometry';
import { LIMITS } from '../limits.ts';
import type { ArenaObject } from '../scenery.ts';
import { polyhedronOf, poseOf, type Solid } from '../solids.ts';
import type { BuildOf } from './schema.ts';

/** A face is a top while its normal is within 60 degrees of straight up, and a side while it is that far from up and down. */
const UPWARD = 0.5;
const LEAST_SCALE = 0.05;
/** Thin, slanting faces waste most of a grid's places, so there is a limit on those that are tried. */
const MOST_TRIED = 20 * LIMITS.arenaObjects;

export function copiesInRow({ object, count, per, offset, turn, scale: factor }: BuildOf<'row'>): ArenaObject[] {
  return Array.from({ length: count }, (_, i) => {
    const steps = per === 'step' ? i : i / Math.max(1, count - 1);
    const [heading, pitch, roll] = [object.heading, object.pitch ?? 0, object.roll ?? 0].map((angle, axis) =>
      wrapDeg(angle + steps * turn[axis]),
    );
    const size = scale(object.size, Math.max(LEAST_SCALE, 1 + steps * (factor - 1)));
    return {
      ...object,
      id: undefined,
      position: add(object.position, scale(offset, steps)),
      size,
      heading,
      pitch,
      roll,
    };
  });
}

/** As many as fit on a face, laid evenly about its middle. */
function* gridOn(outline: Point[], spacing: number): Generator<Point> {
  const { least, most } = boundsOf(outline);
  const [columns, rows] = [0, 1].map((axis) => Math.max(1, Math.floor((most[axis] - least[axis]) / spacing + 1e-6)));
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      yield [
        (least[0] + most[0] + spacing * (2 * column + 1 - columns)) / 2,
        (least[1] + most[1] + spacing * (2 * row + 1 - rows)) / 2,
      ];
}

/** Undefined if there would be more than an arena can hold. */
export function copiesOver(
  { object, faces: wanted, spacing }: BuildOf<'cover'>,
  target: Solid,
): ArenaObject[] | undefined {
  const { corners, faces } = polyhedronOf(target);
  const inArena = transformAll(poseOf(target), corners);
  const copies: ArenaObject[] = [];
  let tried = 0;
  for (const face of faces) {
    const points = face.map((index) => inArena[index]);
    const up = unit(cross(subtract(points[1], points[0]), subtract(points[2], points[1])));
    const isWanted = wanted === 'all' || (wanted === 'top' ? up[2] >= UPWARD : Math.abs(up[2]) < UPWARD);
    if (!isWanted || dot(up, up) === 0) continue;
    // On a slope or a side, copies face uphill. On a level face, they lie along its first edge.
    const right = unit(Math.abs(up[2]) > 0.999 ? subtract(points[1], points[0]) : cross([0, 0, 1], up));
    const ahead = cross(up, right);
    const { heading, pitch, roll } = anglesOfAxes(right, ahead, up);
    const rotation = rotationFromAngles(heading, pitch, roll);
    const middle = scale(points.reduce(add), 1 / points.length);
    const outline = points.map(
      (point): Point => [dot(subtract(point, middle), right), dot(subtract(point, middle), ahead)],
    );
    for (const [x, y] of spacing === undefined ? [[0, 0]] : gridOn(outline, spacing)) {
      if (++tried > MOST_TRIED || copies.length > LIMITS.arenaObjects) return undefined;
      if (!surrounds(outline, x, y)) continue;
      const position: Vec3 = add(middle, add(scale(right, x), scale(ahead, y)));
      const pose = compose({ position, rotation }, poseOf(object));
      copies.push({ ...object, id: undefined, position: pose.position, ...anglesOf(pose.rotation) });
    }
  }
  return copies;
}
