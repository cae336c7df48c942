import { type Arena, BOUNDARY_BAND, FLOOR_SURFACE } from '@inktrack/formats';
import {
  blue,
  green,
  length2,
  type Rgb,
  red,
  rgb,
  SPOT_RADIUS_MM,
  SPOT_SAMPLES,
  SPOT_X,
  SPOT_Y,
  type StateHash,
} from '@inktrack/geometry';
import { Ink } from './ink/ink.ts';
import type { InkIndex } from './ink/ink-index.ts';
import { indexPaint } from './ink/paint.ts';
import type { Havok } from './physics/havok.ts';
import { Physics } from './physics/physics.ts';
import type { SimRobot } from './robot.ts';
import { Scenery } from './scenery.ts';

/** An arena with its robots and their ink. */
export class World {
  readonly physics: Physics;
  readonly scenery: Scenery;
  readonly ink = new Ink();
  /** A robot adds itself when it is made, and leaves when it is removed. */
  readonly robots: SimRobot[] = [];
  tick = 0;
  /** The radius of the painted boundary, or 0 for none. */
  boundaryMm = 0;
  private readonly paint: InkIndex | undefined;
  private readonly samples = new Int32Array(SPOT_SAMPLES);

  constructor(havok: Havok, arena: Arena) {
    this.physics = new Physics(havok);
    this.scenery = new Scenery(this.physics, arena);
    this.paint = arena.lines.length > 0 ? indexPaint(arena.lines) : undefined;
  }

  step(): void {
    for (const robot of this.robots) robot.beforeStep();
    this.physics.step();
    this.scenery.parkFallenProps();
    this.tick++;
    for (const robot of this.robots) robot.afterStep();
  }

  /** The mean colour of a sensor's spot. From the bottom up: the surface, painted lines, ink, the boundary. */
  colorOfSpot(surface: number, u: number, v: number): Rgb {
    const { samples } = this;
    samples.fill(this.scenery.surfaces[surface].color);
    if (surface === FLOOR_SURFACE) this.paint?.paintSpot(u, v, samples);
    this.ink.indexOf(surface).paintSpot(u, v, samples);
    if (surface === FLOOR_SURFACE && this.boundaryMm > 0) this.paintBoundary(u, v);
    let reds = 0;
    let greens = 0;
    let blues = 0;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      reds += red(samples[i]);
      greens += green(samples[i]);
      blues += blue(samples[i]);
    }
    return rgb(reds / SPOT_SAMPLES, greens / SPOT_SAMPLES, blues / SPOT_SAMPLES);
  }

  addTo(hash: StateHash): void {
    for (const body of this.physics.moving) hash.addAll(body.matrix);
    for (const robot of this.robots) for (const pen of robot.pens) pen.addTo(hash);
    hash.add(this.boundaryMm);
  }

  private paintBoundary(u: number, v: number): void {
    if (length2(u, v) < this.boundaryMm - SPOT_RADIUS_MM) return;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const beyond = length2(u + SPOT_X[i], v + SPOT_Y[i]) - this.boundaryMm;
      if (beyond >= 0 && beyond <= BOUNDARY_BAND.widthMm) this.samples[i] = BOUNDARY_BAND.color;
    }
  }
}
