import { cosDeg, type Pose, sinDeg } from '@inktrack/geometry';
import type { Beam } from '@inktrack/protocol';
import type { SensorFlaws } from '../flaws.ts';
import type { Body } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { beamAlong, Mount, Ray } from '../physics/ray.ts';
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
    private readonly flaws?: SensorFlaws,
  ) {
    this.beam = BEAM_DEG.map((degrees) => new Mount(body, pose, [0, 0, 0], [sinDeg(degrees), cosDeg(degrees), 0]));
  }

  read(): number {
    if (this.readAtTick !== this.world.tick) this.distanceMm = this.listen();
    this.readAtTick = this.world.tick;
    return this.distanceMm;
  }

  /** A fresh reading, which is not remembered. */
  listen(beams?: Beam[]): number {
    const { ray } = this;
    const { normal, direction } = ray;
    let nearest = RANGE_MM;
    for (const mount of this.beam) {
      mount.aim(ray);
      const meets = this.world.physics.cast(ray, beams ? RANGE_MM : nearest, ECHOES, mount.body) !== undefined;
      const facing = -(normal[0] * direction[0] + normal[1] * direction[1] + normal[2] * direction[2]);
      const echoes = meets && facing > GLANCING;
      if (echoes) nearest = Math.min(nearest, ray.distanceMm);
      beams?.push(beamAlong('ultrasonic', ray, meets ? ray.distanceMm : RANGE_MM, echoes));
    }
    const error = nearest < RANGE_MM ? (this.flaws?.errorAt(this.world.tick) ?? 0) : 0;
    return Math.min(RANGE_MM, Math.round(nearest * (1 + error)));
  }
}
