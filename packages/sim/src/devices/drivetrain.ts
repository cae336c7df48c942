import { clamp } from '@inktrack/geometry';
import { TICK_SECONDS } from '@inktrack/protocol';
import type { Flaws } from '../flaws.ts';
import type { Joint } from '../physics/joint.ts';

/** What a motor turns, as its encoder sees it. */
export type Axle = Pick<Joint, 'angleDeg' | 'speedDegPerS' | 'drive'> & { giveDeg?: number };

/** Grip changes over about a third of a second. The two keep its spread at 1. */
const WANDER = { kept: 0.97, fresh: 0.243 };
/** At this, in deg/s², a wheel slips twice as much. */
const HARD_ACCELERATION = 2000;

/** Lies between a motor and its joint, and makes the two disagree: play in the gears, a wheel's true size, and slip. */
export class Drivetrain implements Axle {
  angleDeg = 0;
  speedDegPerS = 0;
  readonly giveDeg: number;
  private readonly halfPlayDeg: number;
  private readonly size: number;
  /** Where the motor stands within the play, and how far it is about to move there. */
  private playDeg: number;
  private idleDeg = 0;
  private wander: number;
  private ratio: number;

  /** `turns` is motor turns for one of the joint. */
  constructor(
    private readonly joint: Joint,
    private readonly flaws: Flaws,
    private readonly port: number,
    private readonly isWheel: boolean,
    turns: number,
  ) {
    const { backlashDeg, wheelPercent } = flaws.sizes;
    this.giveDeg = joint.giveDeg;
    this.halfPlayDeg = ((1 + 0.25 * flaws.draw('backlash', port)) * backlashDeg) / 2 / Math.abs(turns);
    this.playDeg = this.halfPlayDeg * clamp(0.7 * flaws.draw('backlash', port, 1), -1, 1);
    this.size = isWheel ? 1 + (wheelPercent / 100) * flaws.draw('wheel', port) : 1;
    this.wander = flaws.draw('slip', port, -1);
    this.ratio = this.size;
  }

  drive(speedDegPerS: number, torqueNm: number): void {
    const { playDeg, halfPlayDeg } = this;
    this.idleDeg = clamp(playDeg + speedDegPerS * TICK_SECONDS, -halfPlayDeg, halfPlayDeg) - playDeg;
    this.joint.drive((speedDegPerS - this.idleDeg / TICK_SECONDS) * this.ratio, torqueNm);
  }

  afterStep(tick: number): void {
    const speed = this.joint.speedDegPerS / this.ratio + this.idleDeg / TICK_SECONDS;
    const strain = Math.min(1, Math.abs(speed - this.speedDegPerS) / TICK_SECONDS / HARD_ACCELERATION);
    this.angleDeg += speed * TICK_SECONDS;
    this.speedDegPerS = speed;
    this.playDeg += this.idleDeg;
    this.idleDeg = 0;
    if (!this.isWheel) return;
    this.wander = WANDER.kept * this.wander + WANDER.fresh * this.flaws.draw('slip', this.port, tick);
    const slip = (this.flaws.sizes.slipPercent / 100) * Math.abs(this.wander) * (1 + strain);
    this.ratio = this.size * (1 - Math.min(0.9, slip));
  }
}
