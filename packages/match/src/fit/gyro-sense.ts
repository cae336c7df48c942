import { PORTS } from '@inktrack/formats';
import type { Wheels } from './findings.ts';

/** Fewer corrections than this prove nothing. */
const LEAST_EVIDENCE = 8;

/**
 * Tells which way a program expects its gyro sensor to count. One that steers by it turns left when the reading grows,
 * unless the sensor is upside down or the robot's motors face backwards.
 */
export class GyroSense {
  /** For each port, clockwise at the shaft: its speed now, and when the gyro was last read. */
  private readonly speeds = PORTS.map(() => ({ now: 0, before: 0 }));
  private readonly tallies = PORTS.map(() => ({ changes: 0, withReading: 0, clockwise: 0 }));
  private lastReading = 0;
  private lastRise = 0;

  noteSpeed(port: number, speed: number): void {
    if (!this.speeds[port]) return;
    this.speeds[port].now = speed;
    this.tallies[port].clockwise += Math.sign(speed);
  }

  /** Returns the reading. */
  noteReading(reading: number): number {
    this.speeds.forEach((speed, port) => {
      const agreement = Math.sign(speed.now - speed.before) * this.lastRise;
      this.tallies[port].changes += Math.abs(agreement);
      this.tallies[port].withReading += agreement;
      speed.before = speed.now;
    });
    this.lastRise = Math.sign(reading - this.lastReading);
    this.lastReading = reading;
    return reading;
  }

  /** What must be the other way round, for the program's steering to work on these wheels. */
  reversed({ left, right, leftDirection, rightDirection }: Wheels): 'gyro' | 'wheels' | undefined {
    const [a, b] = [this.tallies[left], this.tallies[right]];
    const towardsReading = leftDirection * a.withReading - rightDirection * b.withReading;
    if (towardsReading < Math.max(LEAST_EVIDENCE, (a.changes + b.changes) / 3)) return undefined;
    const forward = leftDirection * a.clockwise + rightDirection * b.clockwise;
    return forward < -(a.changes + b.changes) / 3 ? 'wheels' : 'gyro';
  }
}
