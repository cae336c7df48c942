import { cosDeg, distanceOutOfCircle, length2, type Ray2, sinDeg } from '@inktrack/geometry';
import type { Beam } from '@inktrack/protocol';
import { AHEAD, type Body, type Matrix, RIGHT, UP } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { beamAlong, Ray } from '../physics/ray.ts';
import type { World } from '../world.ts';
import type { Pen } from './pen.ts';

const RANGE_MM = 1000;
/** Anything fixed that stands this high above the tip is a wall. */
const WALL_HEIGHT_MM = 10;
/** An inspector shows this many of the directions that a program has looked in, each for this long. */
const SHOWN = { directions: 48, ticks: 40 };

/** Measures from a pen's tip to ink on the same surface, a wall, or the boundary. */
export class Scanner {
  /** When each direction was last asked for. It is kept only while an inspector shows beams. */
  asked: Map<number, number> | undefined;
  private readonly ray = new Ray();
  private readonly flat: Ray2 = { x: 0, y: 0, dx: 0, dy: 0 };

  constructor(
    private readonly world: World,
    private readonly chassis: Body,
    private readonly pen: Pen,
  ) {}

  distance(degreesRight: number): number {
    const { asked } = this;
    if (asked && (asked.size < SHOWN.directions || asked.has(degreesRight))) asked.set(degreesRight, this.world.tick);
    return this.measure(degreesRight);
  }

  addBeams(beams: Beam[]): void {
    this.asked ??= new Map();
    for (const [degrees, tick] of this.asked) {
      if (this.world.tick - tick > SHOWN.ticks) this.asked.delete(degrees);
      const mm = this.measure(degrees);
      beams.push(beamAlong('scanner', this.ray, mm, mm < RANGE_MM));
    }
  }

  measure(degreesRight: number): number {
    const { world, ray } = this;
    const { tip } = this.pen;
    const { matrix } = this.chassis;
    const ahead = cosDeg(degreesRight);
    const right = sinDeg(degreesRight);
    for (let i = 0; i < 3; i++) {
      ray.from[i] = tip.hit(i) + WALL_HEIGHT_MM * matrix[UP + i];
      ray.direction[i] = ahead * matrix[AHEAD + i] + right * matrix[RIGHT + i];
    }
    let nearest = RANGE_MM;
    if (world.scenery.hasSolids && world.physics.cast(ray, nearest, Layer.solid)) nearest = ray.distanceMm;
    if (world.boundaryMm > 0 && this.flatten(tip.hit(0), tip.hit(1), ray.direction[0], ray.direction[1])) {
      nearest = Math.min(nearest, distanceOutOfCircle(this.flat, world.boundaryMm));
    }
    if (tip.surface !== undefined) {
      const surface = world.scenery.surfaces[tip.surface].matrix;
      if (this.flatten(tip.u, tip.v, this.along(surface, RIGHT), this.along(surface, AHEAD))) {
        nearest = world.ink.indexOf(tip.surface).distanceAlong(this.flat, nearest, this.pen.trail.id);
      }
    }
    return Math.round(nearest);
  }

  private along(matrix: Matrix, column: number): number {
    const { direction } = this.ray;
    return direction[0] * matrix[column] + direction[1] * matrix[column + 1] + direction[2] * matrix[column + 2];
  }

  /** Sets the ray in the plane. Returns false if it has no direction there, as when the robot lies on its side. */
  private flatten(x: number, y: number, dx: number, dy: number): boolean {
    const length = length2(dx, dy);
    this.flat.x = x;
    this.flat.y = y;
    this.flat.dx = dx / length;
    this.flat.dy = dy / length;
    return length > 1e-6;
  }
}
