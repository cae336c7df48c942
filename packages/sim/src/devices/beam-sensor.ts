import { cosDeg, type Pose, sinDeg } from '@inktrack/geometry';
import type { Beam } from '@inktrack/protocol';
import type { Body } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { beamAlong, Mount, Ray } from '../physics/ray.ts';
import type { World } from '../world.ts';

const REFLECTS = Layer.floor | Layer.solid | Layer.prop | Layer.robot;
const RANGE_MM = { laserSensor: 4000, lidarSensor: 6000 };

/** A thin beam of light. A laser's points ahead, and a lidar's can point anywhere around it. */
export class BeamSensor {
  private readonly ahead: Mount;
  private readonly right: Mount;
  private readonly ray = new Ray();
  private readonly sideways = new Ray();

  constructor(
    private readonly world: World,
    body: Body,
    pose: Pose,
    private readonly kind: keyof typeof RANGE_MM,
  ) {
    this.ahead = new Mount(body, pose, [0, 0, 0], [0, 1, 0]);
    this.right = new Mount(body, pose, [0, 0, 0], [1, 0, 0]);
  }

  /** In mm, or its range if the beam meets nothing. */
  read(degreesRight: number, beams?: Beam[]): number {
    const { ray, sideways } = this;
    const degrees = this.kind === 'lidarSensor' ? degreesRight : 0;
    this.ahead.aim(ray);
    this.right.aim(sideways);
    for (let i = 0; i < 3; i++)
      ray.direction[i] = cosDeg(degrees) * ray.direction[i] + sinDeg(degrees) * sideways.direction[i];
    const rangeMm = RANGE_MM[this.kind];
    const hits = this.world.physics.cast(ray, rangeMm, REFLECTS, this.ahead.body) !== undefined;
    const mm = hits ? Math.round(ray.distanceMm) : rangeMm;
    beams?.push(beamAlong('light', ray, mm, hits));
    return mm;
  }
}
