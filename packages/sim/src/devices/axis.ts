import { clamp } from '@inktrack/geometry';
import { type CONTROL_SETTINGS, TICK_SECONDS } from '@inktrack/protocol';
import { StallWatch } from './stall-watch.ts';

/** In deg/s and deg/s² at a motor's shaft. */
export interface Profile {
  speed: number;
  acceleration: number;
  deceleration: number;
}

/** A controller's settings, at a motor's shaft. A move is over once it is within `settledError` and `settledSpeed`. */
export type Tuning = Record<(typeof CONTROL_SETTINGS)[number], number>;

export function usualTuning(speed: number, acceleration: number, torque: number): Tuning {
  const deceleration = acceleration;
  return {
    speed,
    acceleration,
    deceleration,
    torque,
    settledSpeed: 5,
    settledError: 10,
    stallSpeed: 20,
    stallTime: 200,
  };
}

/** Havok's velocity motor runs slightly slow, and not at all when asked to crawl, so position errors are fed back. */
const GAIN_PER_S = 20;
/** A blocked motor falls at most this far behind its plan, and so does not race to catch up. */
const MAX_LAG_DEG = 30;
const JOINING_TICKS = 3;

/** Plans one angle's motion within speed and acceleration limits, and steers towards the plan. */
export class Axis {
  /** Set when a brake has been put on. The next plan starts from rest, even if the brake has had no time to work. */
  braked = false;
  private mode: 'idle' | 'speed' | 'position' = 'idle';
  private angle = 0;
  private speed = 0;
  private planned = 0;
  private plannedSpeed = 0;
  private goal = 0;
  private cruise = 0;
  private acceleration = 0;
  private deceleration = 0;
  private carryOn = false;
  private passedGoal = false;
  private remembersGoal = false;
  private readonly watch: StallWatch;

  constructor(private readonly tuning: Tuning) {
    this.watch = new StallWatch(tuning);
  }

  /** Whether it is to keep turning until it is told otherwise. */
  get endless(): boolean {
    return this.mode === 'speed' && this.cruise !== 0;
  }

  get stalled(): boolean {
    return this.watch.stalled;
  }

  /** Whether the last `moveTo` is complete. */
  get arrived(): boolean {
    if (this.mode !== 'position') return this.passedGoal;
    return (
      this.planned === this.goal &&
      Math.abs(this.goal - this.angle) < this.tuning.settledError &&
      Math.abs(this.speed) < this.tuning.settledSpeed
    );
  }

  /** Where a relative move starts: from the plan while there is one, so that errors do not add up. */
  get origin(): number {
    if (this.justPassedGoal) return this.goal;
    if (this.mode !== 'idle') return this.planned;
    return this.remembersGoal && Math.abs(this.goal - this.angle) < 2 * this.tuning.settledError
      ? this.goal
      : this.angle;
  }

  /** Whether a move that carries on has ended so lately that the next one joins it. */
  get justPassedGoal(): boolean {
    const joinsWithin = JOINING_TICKS * TICK_SECONDS * Math.abs(this.plannedSpeed);
    return this.mode === 'speed' && this.passedGoal && Math.abs(this.planned - this.goal) <= joinsWithin;
  }

  get idle(): boolean {
    return this.mode === 'idle';
  }

  /** The speed from which the next command ramps. */
  get startSpeed(): number {
    if (this.mode !== 'idle') return this.plannedSpeed;
    return this.braked ? 0 : this.speed;
  }

  /** Call it after a command, whose plan then ramps from this speed. The motor catches up as fast as it can. */
  startFrom(speed: number): void {
    this.plannedSpeed = speed;
  }

  measure(angle: number, speed: number): void {
    this.angle = angle;
    this.speed = speed;
  }

  run(speed: number, profile: Profile): void {
    this.engage('speed', profile, 1);
    this.cruise = speed;
  }

  /** `share` scales the whole profile, so that two axes with different distances finish together. */
  moveTo(goal: number, profile: Profile, carryOn: boolean, share = 1): void {
    this.engage('position', profile, share);
    this.goal = goal;
    this.cruise = profile.speed * share;
    this.carryOn = carryOn && goal !== this.planned;
  }

  /** Stops at once, and stays here. */
  hold(profile: Profile): void {
    this.release(false);
    this.moveTo(this.angle, profile, false);
    this.plannedSpeed = 0;
  }

  release(rememberGoal: boolean): void {
    this.mode = 'idle';
    this.remembersGoal = rememberGoal;
    this.watch.reset();
  }

  /** Advances the plan by a tick, and returns the speed to drive at. */
  step(): number {
    const error = clamp(this.planned - this.angle, -MAX_LAG_DEG, MAX_LAG_DEG);
    if (Math.abs(error) === MAX_LAG_DEG) this.planned = this.angle + error;
    if (this.mode === 'position') {
      this.approachGoal();
    } else {
      this.accelerateTo(this.cruise);
      this.planned += this.plannedSpeed * TICK_SECONDS;
    }
    const output = this.plannedSpeed + GAIN_PER_S * error;
    this.watch.note(this.speed, output);
    return output;
  }

  private engage(mode: 'speed' | 'position', profile: Profile, share: number): void {
    this.plannedSpeed = this.startSpeed;
    if (this.mode === 'idle') this.planned = this.angle;
    this.braked = false;
    this.mode = mode;
    this.passedGoal = false;
    this.acceleration = profile.acceleration * share;
    this.deceleration = profile.deceleration * share;
  }

  private accelerateTo(target: number): void {
    const change = target - this.plannedSpeed;
    const limit = (change * this.plannedSpeed < 0 ? this.deceleration : this.acceleration) * TICK_SECONDS;
    this.plannedSpeed += clamp(change, -limit, limit);
  }

  private approachGoal(): void {
    const remaining = this.goal - this.planned;
    const slowing = this.deceleration * TICK_SECONDS;
    // The fastest speed from which slowing by whole ticks still stops at the goal.
    const stoppable = Math.sqrt((slowing * slowing) / 4 + 2 * this.deceleration * Math.abs(remaining)) - slowing / 2;
    this.accelerateTo(Math.sign(remaining) * (this.carryOn ? this.cruise : Math.min(this.cruise, stoppable)));
    const advance = this.plannedSpeed * TICK_SECONDS;
    const reaches = (advance - remaining) * Math.sign(remaining) >= -1e-3;
    this.planned += advance;
    if (!reaches) return;
    if (this.carryOn) {
      this.mode = 'speed';
      this.cruise *= Math.sign(remaining);
      this.passedGoal = true;
    } else if (Math.abs(this.plannedSpeed) <= 2 * slowing) {
      this.planned = this.goal;
      this.plannedSpeed = remaining / TICK_SECONDS;
    }
  }
}
