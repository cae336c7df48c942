import { cornersOf, isUpright, poseOf, type Solid as Shape } from '@inktrack/formats';
import { cosDeg, length2, sinDeg, transform } from '@inktrack/geometry';
import { Grid } from './grid.ts';
import { AT, type Body, RIGHT } from './physics/body.ts';
import { Layer, solidLayer } from './physics/havok.ts';
import type { Physics } from './physics/physics.ts';
import { Ray } from './physics/ray.ts';

/** More than the reach of any wheel, pen or colour sensor. */
const MARGIN_MM = 120;

/** A robot fits under anything this high. */
const HEADROOM_MM = 90;

/** Where along a tyre, from its axle, rays look for the ground. */
const FEELERS = [0, -0.5, 0.5, -1, 1];
const LOWEST_TOP_MM = 0.1;

interface Solid {
  object: Shape;
  layer: number;
  /** An upright box or ramp, whose top is quick to work out. Rays find that of any other. */
  isPlain: boolean;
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

function topAt({ type, position, size }: Shape, y: number): number {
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
  private readonly ray = new Ray();

  constructor(
    objects: Shape[],
    private readonly physics: Physics,
  ) {
    this.ray.direction[2] = -1;
    const { grid } = this;
    objects.forEach((object, index) => {
      const isPlain =
        (object.type === 'box' || object.type === 'ramp') &&
        isUpright(object) &&
        (object.collision ?? 'exact') === 'exact';
      const solid = {
        object,
        isPlain,
        layer: solidLayer(index),
        cosine: cosDeg(object.heading),
        sine: sinDeg(object.heading),
      };
      const corners = cornersOf(object).map((corner) => transform(poseOf(object), corner));
      const [columns, rows] = [0, 1].map((axis) => {
        const values = corners.map((corner) => corner[axis]);
        return [grid.index(Math.min(...values) - MARGIN_MM), grid.index(Math.max(...values) + MARGIN_MM)];
      });
      for (let column = columns[0]; column <= columns[1]; column++) {
        for (let row = rows[0]; row <= rows[1]; row++) grid.cells[grid.obtain(column, row)].push(solid);
      }
    });
  }

  near(x: number, y: number): readonly Solid[] | undefined {
    const { grid } = this;
    return grid.cells.length > 0 ? grid.find(grid.index(x), grid.index(y)) : undefined;
  }

  /** The height of the ground here: the top of whatever stands on this level, but not of a bridge above it. */
  groundHeight(x: number, y: number, level = 0): number {
    const near = (this.near(x, y) ?? []).toSorted((a, b) => a.object.position[2] - b.object.position[2]);
    let ground = 0;
    for (const { object, cosine, sine, isPlain } of near) {
      if (!isPlain) continue;
      const { position, size } = object;
      const across = (x - position[0]) * cosine - (y - position[1]) * sine;
      const along = (x - position[0]) * sine + (y - position[1]) * cosine;
      if (
        2 * Math.abs(across) > size[0] ||
        2 * Math.abs(along) > size[1] ||
        position[2] > Math.max(ground, level) + HEADROOM_MM
      )
        continue;
      ground = Math.max(ground, topAt(object, along));
    }
    const from = Math.max(ground, level) + HEADROOM_MM;
    const isOnOther = near.some(({ isPlain }) => !isPlain) && this.layerUnder(x, y, from, from - ground) !== 0;
    return isOnOther ? from - this.ray.distanceMm : ground;
  }

  /**
   * The layers that a wheel may touch. A wheel is a ball, since Havok's cylinders do not roll true, and a ball is far wider
   * than its tyre. So it passes through every solid that the real tyre would not be rolling on.
   */
  groundFor(tyre: Tyre): number {
    let layers: number = Layer.floor;
    const solids = this.near(tyre.ball.matrix[AT], tyre.ball.matrix[AT + 1]);
    if (!solids) return layers;
    let arePlain = true;
    for (const solid of solids) {
      if (!solid.isPlain) arePlain = false;
      else if (canRollOn(tyre, solid)) layers |= solid.layer;
    }
    if (arePlain) return layers;
    const { matrix } = tyre.ball;
    for (const share of FEELERS) {
      const ahead = share * tyre.radiusMm;
      const [x, y] = [matrix[AT] - ahead * matrix[RIGHT + 1], matrix[AT + 1] + ahead * matrix[RIGHT]];
      layers |= this.layerUnder(x, y, matrix[AT + 2], 2 * tyre.radiusMm);
    }
    return layers;
  }

  private layerUnder(x: number, y: number, z: number, depthMm: number): number {
    const { from } = this.ray;
    from[0] = x;
    from[1] = y;
    from[2] = z;
    const surface = this.physics.cast(this.ray, depthMm, Layer.solid)?.surface;
    // A mesh is hollow, so a ray that starts in one meets its underside from within.
    return surface === undefined || this.ray.hit(2) < LOWEST_TOP_MM ? 0 : solidLayer(surface - 1);
  }
}
