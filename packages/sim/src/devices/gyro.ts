import { HUB_AXES_ON_PART } from '@inktrack/formats';
import { atan2Deg, length2, type Quat, RADIANS_PER_DEGREE, rotate, type Vec3, wrapDeg } from '@inktrack/geometry';
import { TICK_SECONDS } from '@inktrack/protocol';
import type { Flaws } from '../flaws.ts';
import { AHEAD, AT, type Body, copyInto, type Matrix, RIGHT, UP } from '../physics/body.ts';
import { GRAVITY_MM_PER_S2 } from '../physics/physics.ts';

/** Readings follow the robot, however its hub is mounted: x, y and z point ahead, left and up. */
const ROBOT_AXES = [
  { column: AHEAD, sign: 1 },
  { column: RIGHT, sign: -1 },
  { column: UP, sign: 1 },
];

/** The hub's motion sensor, read from the last three poses of the chassis. */
export class Gyro {
  /** Clockwise, and never wrapped. */
  heading = 0;
  /** The same, but a program cannot reset it. */
  turned = 0;
  turnRate = 0;
  /** The direction that the robot faces in the arena, in (-180, 180]. */
  compass = 0;
  private readonly now: Matrix;
  private before: Matrix;
  private earlier: Matrix;

  private readonly mountedAxes: Vec3[];

  private readonly gain: number;
  private readonly driftPerTick: number;

  constructor(chassis: Body, hubRotation: Quat, flaws?: Flaws) {
    this.gain = flaws ? 1 + (flaws.sizes.gyroPercent / 100) * flaws.draw('gyro', 0) : 1;
    this.driftPerTick = flaws ? (flaws.sizes.gyroDegPerMinute / 60) * TICK_SECONDS * flaws.draw('gyro', 1) : 0;
    this.mountedAxes = HUB_AXES_ON_PART.map((axis) => rotate(hubRotation, axis));
    this.now = chassis.matrix;
    this.before = this.now.slice();
    this.earlier = this.now.slice();
    this.compass = this.readCompass();
  }

  reset(heading: number): void {
    this.heading = heading;
  }

  /** Pitch for index 0, with the nose down positive; otherwise roll, with the left side up positive. */
  tilt(index: number): number {
    const { now } = this;
    if (index === 0) return atan2Deg(-now[AHEAD + 2], length2(now[RIGHT + 2], now[UP + 2]));
    return atan2Deg(-now[RIGHT + 2], now[UP + 2]);
  }

  /** In mm/s² along one of the robot's axes. At rest it feels the floor pushing up. */
  acceleration(axis: number): number {
    const { now, before, earlier } = this;
    const { column, sign } = ROBOT_AXES[axis] ?? ROBOT_AXES[2];
    let sum = GRAVITY_MM_PER_S2 * now[column + 2];
    for (let i = 0; i < 3; i++) {
      sum += (now[column + i] * (now[AT + i] - 2 * before[AT + i] + earlier[AT + i])) / (TICK_SECONDS * TICK_SECONDS);
    }
    return sign * sum;
  }

  /** In deg/s, anticlockwise about one of the robot's axes: how fast the next axis swings towards the one after it. */
  angularVelocity(axis: number): number {
    const { column, sign } = ROBOT_AXES[axis] ?? ROBOT_AXES[2];
    let sine = 0;
    for (let i = 0; i < 3; i++) sine += this.now[((column + 3) % 9) + i] * this.before[((column + 6) % 9) + i];
    return (sign * sine) / RADIANS_PER_DEGREE / TICK_SECONDS;
  }

  /** Which of the hub's own axes points most nearly up, counted as in `HUB_AXES`. */
  upAxis(): number {
    const { now } = this;
    const heights = this.mountedAxes.map(([x, y, z]) => x * now[RIGHT + 2] + y * now[AHEAD + 2] + z * now[UP + 2]);
    return heights.indexOf(Math.max(...heights));
  }

  beforeStep(): void {
    const oldest = this.earlier;
    this.earlier = this.before;
    this.before = oldest;
    copyInto(oldest, this.now);
  }

  afterStep(): void {
    const compass = this.readCompass();
    const turned = this.gain * wrapDeg(compass - this.compass) + this.driftPerTick;
    this.compass = compass;
    this.heading += turned;
    this.turned += turned;
    this.turnRate = turned / TICK_SECONDS;
  }

  /** Takes up the turn of a robot that was put elsewhere, without the jolt. */
  carried(): void {
    this.afterStep();
    this.turnRate = 0;
    copyInto(this.before, this.now);
    copyInto(this.earlier, this.now);
  }

  private readCompass(): number {
    return atan2Deg(this.now[AHEAD], this.now[AHEAD + 1]);
  }
}
