import { clamp, wrapDeg } from '@inktrack/geometry';
import { Motion, Then, TICK_SECONDS } from '@inktrack/protocol';
import { Axis, type Profile, type Tuning, usualTuning } from './axis.ts';
import type { Shaft } from './shaft.ts';
import { StallWatch } from './stall-watch.ts';

const UNLIMITED: Profile = { speed: 2000, acceleration: 1e6, deceleration: 20_000 };

/** A loop that brakes and starts again more often than this never comes to rest. */
const STUTTER_TICKS = 5;

type Task = 'coast' | 'power' | 'servo' | 'move' | 'timed' | 'untilStalled' | 'obey';

/** A motor as one program has set it up. Public angles and speeds are those of the last gear, in the chosen direction. */
export class Motor {
  readonly tuning: Tuning;
  /** The drive base that it is part of, which must let go before the motor takes a command of its own. */
  base: { letGo(): void; recount(motor: Motor, shaftDeg: number): void } | undefined;
  private readonly axis: Axis;
  private readonly powerStall: StallWatch;
  private readonly slip: StallWatch;
  private ticksSinceBrake = 0;
  private task: Task = 'coast';
  private ending: number = Then.coast;
  private duty = 0;
  private dutyLimit = 1;
  private timedSpeed = 0;
  private secondsLeft = 0;
  private zeroDeg = 0;

  /** `gearRatio` is motor turns per turn of the last gear. */
  constructor(
    readonly shaft: Shaft,
    readonly gearRatio: number,
  ) {
    this.tuning = usualTuning(shaft.spec.speedLimit, 2000, 1000 * shaft.spec.stallTorqueNm);
    this.axis = new Axis(this.tuning);
    this.powerStall = new StallWatch(this.tuning);
    this.slip = new StallWatch(this.tuning);
    this.measure();
  }

  get angle(): number {
    return (this.shaft.angle - this.zeroDeg) / this.gearRatio;
  }

  /** The angle by the mark on the shaft, in [-180, 180). */
  get markAngle(): number {
    return -wrapDeg(-this.shaft.angle) / this.gearRatio;
  }

  get speed(): number {
    return this.shaft.speed / this.gearRatio;
  }

  /** Whether it is a wheel that spins while the robot is held still. A real tyre would grip, and stall its motor. */
  get slips(): boolean {
    return this.slip.stalled;
  }

  get stalled(): boolean {
    return this.slips || this.blocked;
  }

  /** Whether it is powered or braked, and has not come to rest. */
  get turning(): boolean {
    return this.task !== 'coast' && Math.abs(this.shaft.speed) > this.tuning.stallSpeed;
  }

  /** Whether a controller is steering it. */
  get controlled(): boolean {
    return !this.axis.idle;
  }

  /** The speed from which its next command ramps. */
  get startSpeed(): number {
    return this.axis.startSpeed / this.gearRatio;
  }

  get done(): boolean {
    return this.task !== 'move' && this.task !== 'timed' && this.task !== 'untilStalled';
  }

  get motion(): number {
    if (this.blocked) return Motion.stalled;
    if (!this.done) return Motion.moving;
    if (this.slips) return Motion.stalled;
    const endless = this.task === 'power' ? this.duty !== 0 : this.task === 'servo' && this.axis.endless;
    return endless ? Motion.endless : Motion.resting;
  }

  /** Call it after a command, which then ramps from this speed. */
  startFrom(speed: number): void {
    this.axis.startFrom(speed * this.gearRatio);
  }

  /** Gives the present angle a new number, and carries on with what it is doing. */
  relabel(angle: number): void {
    this.zeroDeg = this.shaft.angle - angle * this.gearRatio;
  }

  resetAngle(angle: number): void {
    this.base?.recount(this, (angle - this.angle) * this.gearRatio);
    this.relabel(angle);
    if (this.task !== 'coast' && this.task !== 'obey') this.stop(this.task === 'power' ? Then.coast : Then.hold);
  }

  stop(then: number): void {
    this.begin('coast', then);
    if (then === Then.hold) this.axis.hold(this.tuning);
    if (then === Then.carryOn) this.axis.run(this.shaft.speed, this.tuning);
    this.finish();
  }

  dc(percent: number): void {
    this.begin('power');
    this.axis.release(false);
    this.axis.braked = false;
    this.duty = clamp(percent / 100, -1, 1);
  }

  run(speed: number): void {
    this.begin('servo');
    this.axis.run(this.atShaft(speed), this.tuning);
  }

  runTime(speed: number, ms: number, then: number): void {
    this.begin('timed', then);
    this.timedSpeed = this.atShaft(speed);
    this.secondsLeft = ms / 1000;
    this.axis.run(this.timedSpeed, this.tuning);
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
    this.slip.reset();
    this.axis.run(this.atShaft(speed), this.tuning);
  }

  trackTarget(target: number): void {
    this.begin('servo');
    this.axis.moveTo(this.zeroDeg + target * this.gearRatio, UNLIMITED, false);
  }

  /** For its drive base: turn the shaft at this speed during the next step. */
  obey(speed: number, torque: number): void {
    this.task = 'obey';
    this.axis.braked = false;
    this.axis.release(false);
    this.shaft.push(speed, 1, Math.min(torque, this.tuning.torque) / 1000);
  }

  /** For its drive base: stop driving. */
  rest(brake: boolean): void {
    this.task = brake ? 'power' : 'coast';
    this.duty = 0;
    this.dutyLimit = 1;
    this.axis.release(false);
    this.axis.braked = brake && (this.axis.braked || this.ticksSinceBrake > STUTTER_TICKS);
    if (brake) this.ticksSinceBrake = 0;
  }

  beforeStep(): void {
    if (this.task === 'obey') return;
    if (this.task === 'coast') {
      this.shaft.coast();
    } else if (this.task === 'power') {
      this.shaft.power(this.duty);
    } else {
      if (this.task === 'timed') this.countDown();
      this.shaft.push(this.axis.step(), this.dutyLimit, this.tuning.torque / 1000);
    }
  }

  afterStep(slipping: boolean): void {
    this.measure();
    this.ticksSinceBrake++;
    this.slip.count(slipping);
    if (this.task === 'power') this.powerStall.note(this.shaft.speed, this.duty * this.shaft.spec.freeSpeed);
    else this.powerStall.reset();
    if (this.task === 'untilStalled' && this.stalled) this.stop(this.ending);
    else if (this.task === 'move' ? this.axis.arrived : this.task === 'timed' && this.secondsLeft < 1e-6) this.finish();
  }

  private get blocked(): boolean {
    return this.task === 'power' ? this.powerStall.stalled : this.axis.stalled;
  }

  private measure(): void {
    this.axis.measure(this.shaft.angle, this.shaft.speed);
  }

  private atShaft(speed: number): number {
    return clamp(speed * this.gearRatio, -this.tuning.speed, this.tuning.speed);
  }

  private begin(task: Task, ending: number = Then.coast): void {
    this.base?.letGo();
    this.task = task;
    this.ending = ending;
    this.dutyLimit = 1;
  }

  private moveShaft(speed: number, goal: number): void {
    // Asked for no speed, it still has to come to a stop.
    const cruise = Math.abs(this.atShaft(speed)) || this.tuning.speed;
    this.axis.moveTo(goal, { ...this.tuning, speed: cruise }, this.ending === Then.carryOn);
  }

  /** Slows down in time to stand still when the time is up. */
  private countDown(): void {
    this.secondsLeft = Math.max(0, this.secondsLeft - TICK_SECONDS);
    const stoppable = this.ending === Then.carryOn ? Infinity : this.tuning.deceleration * this.secondsLeft;
    this.axis.run(clamp(this.timedSpeed, -stoppable, stoppable), this.tuning);
  }

  private finish(): void {
    if (this.ending === Then.hold || this.ending === Then.carryOn) {
      this.task = 'servo';
    } else {
      this.rest(this.ending === Then.brake || this.ending === Then.brakeSmart);
      this.axis.release(this.ending === Then.coastSmart || this.ending === Then.brakeSmart);
    }
  }
}
