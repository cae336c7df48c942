import { cosDeg, type Pose, sinDeg } from '@inktrack/geometry';
import type { Body } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { Mount, Ray } from '../physics/ray.ts';
import type { World } from '../world.ts';

const RANGE_MM = 2000;
const BEAM_DEG = [0, -6, 6, -12, 12];
const ECHOES = Layer.floor | Layer.solid | Layer.prop | Layer.robot;
/** Sound that meets a face at a flatter angle than this (20 degrees) glances off and gives no echo. */
const GLANCING = 0.34;

export class UltrasonicSensor {
  private readonly beam: Mount[];
  private readonly ray = new Ray();
  private distanceMm = RANGE_MM;
  private readAtTick = -1;

  constructor(
    private readonly world: World,
    body: Body,
    pose: Pose,
  ) {
    this.beam = BEAM_DEG.map((degrees) => new Mount(body, pose, [0, 0, 0], [sinDeg(degrees), cosDeg(degrees), 0]));
  }

  read(): number {
    if (this.readAtTick !== this.world.tick) this.distanceMm = Math.round(this.nearestEcho());
    this.readAtTick = this.world.tick;
    return this.distanceMm;
  }

  private nearestEcho(): number {
    const { ray } = this;
    const { normal, direction } = ray;
    let nearest = RANGE_MM;
    for (const mount of this.beam) {
      mount.aim(ray);
      if (!this.world.physics.cast(ray, nearest, ECHOES, mount.body)) continue;
      const facing = -(normal[0] * direction[0] + normal[1] * direction[1] + normal[2] * direction[2]);
      if (facing > GLANCING) nearest = ray.distanceMm;
    }
    return nearest;
  }
}
