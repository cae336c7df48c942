import { type Arena, contentsOf, FLOOR_SURFACE } from '@inktrack/formats';
import type { Rgb, StateHash } from '@inktrack/geometry';
import { Ink } from './ink/ink.ts';
import type { InkIndex } from './ink/ink-index.ts';
import { indexPaint } from './ink/paint.ts';
import { Spot } from './ink/spot.ts';
import { Mat } from './mat/mat.ts';
import type { Havok } from './physics/havok.ts';
import { Physics } from './physics/physics.ts';
import type { SimRobot } from './robot.ts';
import { Probe, Scenery } from './scenery.ts';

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
  /** Colour sensors share it, so that it stays in the processor's cache. */
  readonly probe = new Probe();
  private readonly paint: InkIndex | undefined;
  private readonly mat: Mat | undefined;
  private readonly spot = new Spot();

  constructor(havok: Havok, arena: Arena) {
    this.physics = new Physics(havok);
    this.scenery = new Scenery(this.physics, arena);
    const { lines } = contentsOf(arena);
    this.paint = lines.length > 0 ? indexPaint(lines) : undefined;
    this.mat = Mat.of(arena);
  }

  step(): void {
    for (const robot of this.robots) robot.beforeStep();
    this.physics.step();
    for (const prop of this.scenery.props) prop.parkIfFallen();
    this.tick++;
    for (const robot of this.robots) robot.afterStep();
  }

  /** The mean colour of a sensor's spot. From the bottom up: the surface, the mat, painted lines, ink, the boundary. */
  colorOfSpot(surface: number, u: number, v: number): Rgb {
    const { spot } = this;
    const isFloor = surface === FLOOR_SURFACE;
    spot.begin(u, v);
    if (isFloor) this.paint?.paintSpot(spot);
    this.ink.indexOf(surface).paintSpot(spot);
    if (isFloor && this.boundaryMm > 0) spot.addBoundary(this.boundaryMm);
    return spot.mean(this.scenery.surfaces[surface].color, isFloor ? this.mat : undefined);
  }

  addTo(hash: StateHash): void {
    this.physics.addTo(hash);
    for (const robot of this.robots) for (const pen of robot.pens) pen.addTo(hash);
    hash.add(this.boundaryMm);
  }
}
