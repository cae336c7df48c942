import { clamp, wrapDeg } from '@inktrack/geometry';
import { Then, TICK_SECONDS } from '@inktrack/protocol';
import type { Joint } from '../physics/joint.ts';
import { Axis, type Profile } from './axis.ts';
import { StallWatch } from './stall-watch.ts';

/** A SPIKE medium motor, by LEGO's data sheet. The friction is an estimate. */
export const FREE_SPEED_DEG_PER_S = 1110;
const STALL_TORQUE_NM = 0.18;
const FRICTION_NM = 0.02;

const UNLIMITED: Profile = { speed: FREE_SPEED_DEG_PER_S, acceleration: 1e6, deceleration: 20_000 };

type Task = 'coast' | 'power' | 'servo' | 'move' | 'timed' | 'untilStalled' | 'obey';

/** A motor as one program has set it up. Public angles and speeds are those of the last gear, in the chosen direction. */
export class Motor {
  readonly limits = { speed: 1000, acceleration: 2000, deceleration: 2000, torqueNm: STALL_TORQUE_NM };
  /** The drive base that it is part of, which must let go before the motor takes a command of its own. */
  base: { letGo(): void } | undefined;
  private readonly axis = new Axis();
  private readonly powerStall = new StallWatch();
  private task: Task = 'coast';
  private ending: number = Then.coast;
  private duty = 0;
  private dutyLimit = 1;
  private timedSpeed = 0;
  private secondsLeft = 0;
  private zeroDeg = 0;

  /** `sign` is 1 if the motor's positive direction is the joint's. `gearRatio` is motor turns per turn of the last gear. */
  constructor(
    private readonly joint: Joint,
    private readonly sign: number,
    readonly gearRatio: number,
  ) {
    this.measure();
  }

  get shaftDeg(): number {
    return this.sign * this.joint.angleDeg;
  }

  get shaftSpeed(): number {
    return this.sign * this.joint.speedDegPerS;
  }

  get angle(): number {
    return (this.shaftDeg - this.zeroDeg) / this.gearRatio;
  }

  /** The angle by the mark on the shaft, in [-180, 180). */
  get markAngle(): number {
    return -wrapDeg(-this.shaftDeg) / this.gearRatio;
  }

  get speed(): number {
    return this.shaftSpeed / this.gearRatio;
  }

  get stalled(): boolean {
    return this.task === 'power' ? this.powerStall.stalled : this.axis.stalled;
  }

  get done(): boolean {
    return this.task !== 'move' && this.task !== 'timed' && this.task !== 'untilStalled';
  }

  resetAngle(angle: number): void {
    this.zeroDeg = this.shaftDeg - angle * this.gearRatio;
    if (this.task !== 'coast' && this.task !== 'obey') this.stop(this.task === 'power' ? Then.coast : Then.hold);
  }

  stop(then: number): void {
    this.begin('coast', then);
    if (then === Then.hold) this.axis.hold(this.limits);
    this.finish();
  }

  dc(percent: number): void {
    this.begin('power');
    this.axis.release(false);
    this.duty = clamp(percent / 100, -1, 1);
  }

  run(speed: number): void {
    this.begin('servo');
    this.axis.run(this.atShaft(speed), this.limits);
  }

  runTime(speed: number, ms: number, then: number): void {
    this.begin('timed', then);
    this.timedSpeed = this.atShaft(speed);
    this.secondsLeft = ms / 1000;
  }

  runAngle(speed: number, angle: number, then: number): void {
    this.begin('move', then);
    this.moveShaft(speed, this.axis.origin + Math.sign(speed) * angle * this.gearRatio);
  }

  runTarget(speed: number, target: number, then: number): void {
    this.begin('move', then);
    this.moveShaft(speed, speed === 0 ? this.axis.origin : this.zeroDeg + target * this.gearRatio);
  }

  runUntilStalled(speed: number, dutyPercent: number, then: number): void {
    this.begin('untilStalled', then);
    this.dutyLimit = clamp(dutyPercent / 100, 0, 1);
    this.axis.release(false);
    this.axis.run(this.atShaft(speed), this.limits);
  }

  trackTarget(target: number): void {
    this.begin('servo');
    this.axis.moveTo(this.zeroDeg + target * this.gearRatio, UNLIMITED, false);
  }

  /** For its drive base: turn the shaft at this speed during the next step. */
  obey(shaftSpeed: number): void {
    this.task = 'obey';
    this.axis.release(false);
    this.push(shaftSpeed);
  }

  /** For its drive base: stop driving. */
  rest(brake: boolean): void {
    this.task = brake ? 'power' : 'coast';
    this.duty = 0;
    this.dutyLimit = 1;
    this.axis.release(false);
  }

  beforeStep(): void {
    if (this.task === 'obey') return;
    if (this.task === 'coast') {
      this.joint.drive(0, FRICTION_NM);
    } else if (this.task === 'power') {
      // A DC motor's torque falls as it nears the speed of its voltage. Braking is the same with no voltage.
      const torque = STALL_TORQUE_NM * Math.abs(this.duty - this.shaftSpeed / FREE_SPEED_DEG_PER_S);
      this.joint.drive(this.sign * this.duty * FREE_SPEED_DEG_PER_S, this.duty === 0 ? torque + FRICTION_NM : torque);
    } else {
      if (this.task === 'timed') this.countDown();
      this.push(this.axis.step());
    }
  }

  afterStep(): void {
    this.measure();
    if (this.task === 'power') this.powerStall.note(this.shaftSpeed, this.duty * FREE_SPEED_DEG_PER_S);
    else this.powerStall.reset();
    if (this.task === 'untilStalled' && this.stalled) this.stop(this.ending);
    else if (this.task === 'move' ? this.axis.arrived : this.task === 'timed' && this.secondsLeft < 1e-6) this.finish();
  }

  private measure(): void {
    this.axis.measure(this.shaftDeg, this.shaftSpeed);
  }

  private atShaft(speed: number): number {
    return clamp(speed * this.gearRatio, -this.limits.speed, this.limits.speed);
  }

  private begin(task: Task, ending: number = Then.coast): void {
    this.base?.letGo();
    this.task = task;
    this.ending = ending;
    this.dutyLimit = 1;
  }

  private moveShaft(speed: number, goal: number): void {
    this.axis.moveTo(goal, { ...this.limits, speed: Math.abs(this.atShaft(speed)) }, this.ending === Then.carryOn);
  }

  /** Slows down in time to stand still when the time is up. */
  private countDown(): void {
    this.secondsLeft = Math.max(0, this.secondsLeft - TICK_SECONDS);
    const stoppable = this.ending === Then.carryOn ? Infinity : this.limits.deceleration * this.secondsLeft;
    this.axis.run(clamp(this.timedSpeed, -stoppable, stoppable), this.limits);
  }

  private finish(): void {
    if (this.ending === Then.hold || this.ending === Then.carryOn) {
      this.task = 'servo';
    } else {
      this.rest(this.ending === Then.brake);
      this.axis.release(this.ending === Then.coastSmart);
    }
  }

  private push(shaftSpeed: number): void {
    const top = FREE_SPEED_DEG_PER_S * this.dutyLimit;
    this.joint.drive(
      this.sign * clamp(shaftSpeed, -top, top),
      Math.min(this.limits.torqueNm, STALL_TORQUE_NM * this.dutyLimit),
    );
  }
}
