import { PLUNGER_MM } from '@inktrack/formats';
import { clamp, type Pose } from '@inktrack/geometry';
import type { Body } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { Mount, Ray } from '../physics/ray.ts';
import type { World } from '../world.ts';

const PRESSES = Layer.floor | Layer.solid | Layer.prop | Layer.robot;
/** The rays start well inside the housing, since one that starts inside a wall would miss it. */
const REACH_MM = PLUNGER_MM + 12;
const ACROSS_MM = [0, -10, 10];

/** A plunger that gives way to whatever it meets, until the solid housing behind it does. */
export class ForceSensor {
  private readonly feelers: Mount[];
  private readonly ray = new Ray();

  constructor(
    private readonly world: World,
    body: Body,
    pose: Pose,
  ) {
    this.feelers = ACROSS_MM.map((x) => new Mount(body, pose, [x, -REACH_MM, 0], [0, 1, 0]));
  }

  /** How far it is pushed in, in mm. */
  read(): number {
    let free = REACH_MM;
    for (const feeler of this.feelers) {
      feeler.aim(this.ray);
      if (this.world.physics.cast(this.ray, free, PRESSES, feeler.body)) free = this.ray.distanceMm;
    }
    return clamp(REACH_MM - free, 0, PLUNGER_MM);
  }
}
