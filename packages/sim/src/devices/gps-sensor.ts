import type { Pose } from '@inktrack/geometry';
import type { Body } from '../physics/body.ts';
import { Mount, Ray } from '../physics/ray.ts';

export class GpsSensor {
  private readonly mount: Mount;
  private readonly ray = new Ray();

  constructor(body: Body, pose: Pose) {
    this.mount = new Mount(body, pose, [0, 0, 0], [0, 1, 0]);
  }

  /** Its own x, y or z in the arena, in mm. */
  read(axis: number): number {
    this.mount.aim(this.ray);
    return this.ray.from[axis] ?? 0;
  }
}
