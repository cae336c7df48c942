import { type Pose, rotate } from '@inktrack/geometry';
import type { Gyro } from './gyro.ts';

/** An EV3's gyro sensor. It counts clockwise as seen from its own top, so one that is upside down counts the other way. */
export class GyroSensor {
  private readonly sign: number;
  private zeroDeg = 0;

  constructor(
    private readonly gyro: Gyro,
    pose: Pose,
  ) {
    this.sign = rotate(pose.rotation, [0, 0, 1])[2] < -0.5 ? -1 : 1;
  }

  get angle(): number {
    return this.sign * this.gyro.turned - this.zeroDeg;
  }

  get rate(): number {
    return this.sign * this.gyro.turnRate;
  }

  reset(angle: number): void {
    this.zeroDeg += this.angle - angle;
  }
}
