import { type ArenaObject, cornersOf, poseOf } from '@inktrack/formats';
import { cosDeg, length2, sinDeg, transform } from '@inktrack/geometry';
import { Grid } from './grid.ts';
import { AT, type Body, RIGHT } from './physics/body.ts';
import { Layer, solidLayer } from './physics/havok.ts';

/** More than the reach of any wheel, pen or colour sensor. */
const MARGIN_MM = 120;

/** A robot fits under anything this high. */
const HEADROOM_MM = 90;

interface Solid {
  object: ArenaObject;
  layer: number;
  cosine: number;
  sine: number;
}

export interface Tyre {
  ball: Body;
  radiusMm: number;
  widthMm: number;
}

/** How far along a line, as a share of `reach`, it enters or leaves the band within `half` of zero. */
const entersAt = (centre: number, reach: number, half: number): number =>
  reach === 0 ? (Math.abs(centre) <= half ? -1 : Infinity) : (-Math.sign(reach) * half - centre) / reach;
const leavesAt = (centre: number, reach: number, half: number): number => -entersAt(centre, -reach, half);

function topAt({ type, position, size }: ArenaObject, y: number): number {
  return position[2] + (type === 'ramp' ? size[2] * (y / size[1] + 0.5) : size[2]);
}

/** Whether the tyre, seen from above, overlaps a part of the solid that is lower than its axle. */
function canRollOn({ ball, radiusMm, widthMm }: Tyre, { object, cosine, sine }: Solid): boolean {
  const { matrix } = ball;
  const { position, size } = object;
  const east = matrix[AT] - position[0];
  const north = matrix[AT + 1] - position[1];
  const x = east * cosine - north * sine;
  const y = east * sine + north * cosine;
  const axleX = matrix[RIGHT] * cosine - matrix[RIGHT + 1] * sine;
  const axleY = matrix[RIGHT] * sine + matrix[RIGHT + 1] * cosine;
  const toRim = radiusMm / (length2(axleX, axleY) || 1);
  const reachX = -axleY * toRim;
  const reachY = axleX * toRim;
  const halfX = (size[0] + widthMm * Math.abs(axleX)) / 2;
  const halfY = (size[1] + widthMm * Math.abs(axleY)) / 2;
  const enters = Math.max(-1, entersAt(x, reachX, halfX), entersAt(y, reachY, halfY));
  const leaves = Math.min(1, leavesAt(x, reachX, halfX), leavesAt(y, reachY, halfY));
  if (enters > leaves) return false;
  const lowestY = y + Math.min(enters * reachY, leaves * reachY);
  return topAt(object, lowestY) < matrix[AT + 2];
}

/** The arena's fixed objects, by where they stand. */
export class Solids {
  private readonly grid = new Grid<Solid[]>(512, () => []);

  constructor(objects: ArenaObject[]) {
    const { grid } = this;
    objects.forEach((object, index) => {
      const solid = { object, layer: solidLayer(index), cosine: cosDeg(object.heading), sine: sinDeg(object.heading) };
      const corners = cornersOf(object).map((corner) => transform(poseOf(object), corner));
      const [columns, rows] = [0, 1].map((axis) => {
        const values = corners.map((corner) => corner[axis]);
        return [grid.index(Math.min(...values) - MARGIN_MM), grid.index(Math.max(...values) + MARGIN_MM)];
      });
      for (let column = columns[0]; column <= columns[1]; column++) {
        for (let row = rows[0]; row <= rows[1]; row++) grid.obtain(column, row).push(solid);
      }
    });
  }

  near(x: number, y: number): readonly Solid[] | undefined {
    return this.grid.find(this.grid.index(x), this.grid.index(y));
  }

  /** The height of the ground here: the top of whatever stands on the floor, but not of a bridge above it. */
  groundHeight(x: number, y: number): number {
    let ground = 0;
    for (const { object, cosine, sine } of (this.near(x, y) ?? []).toSorted(
      (a, b) => a.object.position[2] - b.object.position[2],
    )) {
      const { position, size } = object;
      const across = (x - position[0]) * cosine - (y - position[1]) * sine;
      const along = (x - position[0]) * sine + (y - position[1]) * cosine;
      if (2 * Math.abs(across) > size[0] || 2 * Math.abs(along) > size[1] || position[2] > ground + HEADROOM_MM)
        continue;
      ground = Math.max(ground, topAt(object, along));
    }
    return ground;
  }

  /**
   * The layers that a wheel may touch. A wheel is a ball, since Havok's cylinders do not roll true, and a ball is far wider
   * than its tyre. So it passes through every solid that the real tyre would not be rolling on.
   */
  groundFor(tyre: Tyre): number {
    let layers: number = Layer.floor;
    const solids = this.near(tyre.ball.matrix[AT], tyre.ball.matrix[AT + 1]);
    if (solids) for (const solid of solids) if (canRollOn(tyre, solid)) layers |= solid.layer;
    return layers;
  }
}
