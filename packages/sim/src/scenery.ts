import { type Arena, FLOOR_SURFACE, fixedObjects, poseOf, props, surfacesOf } from '@inktrack/formats';
import { NO_ROTATION, ORIGIN, type Rgb, rgbFromHex } from '@inktrack/geometry';
import { AHEAD, AT, type Body, type Matrix, poseMatrix, RIGHT, UP } from './physics/body.ts';
import { colliderOf } from './physics/collider.ts';
import { Layer, solidLayer } from './physics/havok.ts';
import type { Physics } from './physics/physics.ts';
import { Ray } from './physics/ray.ts';
import { SimProp } from './prop.ts';
import { Solids } from './solids.ts';

const FLOOR_THICKNESS_MM = 100;
const EVERYTHING = ~0;
/** A face counts as an object's top while its normal is within 8 degrees of the top's. */
const SAME_FACE = 0.99;
const SAME_LEVEL_MM = 1.5;

/** A short ray, with what it found. */
export class Probe extends Ray {
  body: Body | undefined;
  /** Set if the hit takes ink, with the place on it. */
  surface: number | undefined;
  u = 0;
  v = 0;
}

/** The arena as physics: its floor, fixed objects and props. */
export class Scenery {
  readonly floor: Body;
  /** In the order of `fixedObjects`. */
  readonly fixed: Body[];
  readonly props: SimProp[] = [];
  readonly solids: Solids;
  readonly hasSolids: boolean;
  readonly surfaces: { matrix: Matrix; color: Rgb }[];

  constructor(
    private readonly physics: Physics,
    private readonly arena: Arena,
  ) {
    this.surfaces = surfacesOf(arena).map(({ pose, color }) => ({ matrix: poseMatrix(pose), color }));
    const slab = physics.shapes.box(
      { position: [0, 0, -FLOOR_THICKNESS_MM / 2], rotation: NO_ROTATION },
      [...arena.size, FLOOR_THICKNESS_MM],
      { friction: 1, layers: Layer.floor, meets: EVERYTHING },
    );
    this.floor = physics.addBody(slab, ORIGIN);
    this.floor.surface = FLOOR_SURFACE;

    const fixed = fixedObjects(arena);
    this.fixed = fixed.map((object, index) => {
      const finish = { friction: 1, layers: Layer.solid | solidLayer(index), meets: EVERYTHING };
      const body = physics.addBody(colliderOf(physics.shapes, object, ORIGIN, finish), poseOf(object));
      body.color = rgbFromHex(object.color);
      body.surface = index + 1;
      return body;
    });
    this.solids = new Solids(fixed, physics);
    this.hasSolids = fixed.length > 0;
    for (const design of props(arena)) {
      const model = design.id?.split('.')[0];
      const siblings = model ? this.props.filter((prop) => prop.design.id?.startsWith(`${model}.`)) : [];
      const parent = siblings.find((prop) => prop.design.id === `${model}.${design.joint?.parent}`)?.body ?? this.floor;
      const passed = design.joint?.swingsClear
        ? [...this.fixed.filter((_, i) => fixed[i].model === model), ...siblings.map(({ body }) => body)]
        : [];
      this.props.push(new SimProp(physics, design, parent, passed));
    }
  }

  /** Finds what lies along a probe, at most as far as a colour sensor sees. */
  look(probe: Probe, rangeMm: number, layers: number, ignored: Body): void {
    if (this.lookAtBareFloor(probe, rangeMm)) return;
    probe.body = this.physics.cast(probe, rangeMm, layers, ignored);
    probe.surface = probe.body?.surface;
    if (probe.surface === undefined) return;
    const { matrix } = this.surfaces[probe.surface];
    let facing = 0;
    let above = 0;
    probe.u = 0;
    probe.v = 0;
    for (let i = 0; i < 3; i++) {
      facing += probe.normal[i] * matrix[UP + i];
      above += (probe.hit(i) - matrix[AT + i]) * matrix[UP + i];
      probe.u += (probe.hit(i) - matrix[AT + i]) * matrix[RIGHT + i];
      probe.v += (probe.hit(i) - matrix[AT + i]) * matrix[AHEAD + i];
    }
    if (facing < SAME_FACE || Math.abs(above) > SAME_LEVEL_MM) probe.surface = undefined;
  }

  /** Most probes point down at open floor, and need no ray from Havok. */
  private lookAtBareFloor(probe: Probe, rangeMm: number): boolean {
    const { from, direction } = probe;
    if (direction[2] > -0.9 || this.props.length > 0 || this.solids.near(from[0], from[1])) return false;
    probe.distanceMm = -from[2] / direction[2];
    probe.u = probe.hit(0);
    probe.v = probe.hit(1);
    const { size } = this.arena;
    const inside = 2 * Math.abs(probe.u) <= size[0] && 2 * Math.abs(probe.v) <= size[1];
    probe.body = inside && probe.distanceMm >= 0 && probe.distanceMm <= rangeMm ? this.floor : undefined;
    probe.surface = probe.body?.surface;
    return true;
  }
}
