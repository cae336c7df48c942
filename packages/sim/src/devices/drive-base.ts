import { clamp, RADIANS_PER_DEGREE } from '@inktrack/geometry';
import { Then } from '@inktrack/protocol';
import { Axis, type Profile, type Tuning, usualTuning } from './axis.ts';
import type { Gyro } from './gyro.ts';
import type { Motor } from './motor.ts';

/** The order in which `setting` and `configure` count, first for driving and then for turning. */
const SETTINGS = ['speed', 'acceleration', 'deceleration'] as const;
/** What Pybricks accepts, at the motor's shaft. */
const RANGES = { speed: [10, 2000], acceleration: [50, 20_000], deceleration: [50, 20_000] } as const;

/** Two motors driven as one, by two axes: the mean of their shaft angles, and half the difference. */
export class DriveBase {
  usesGyro = false;
  private readonly travelTuning: Tuning;
  private readonly headingTuning: Tuning;
  private readonly travel: Axis;
  private readonly heading: Axis;
  /** The speeds of moves. A tuning's speed is the most that its axis may do. */
  private readonly cruise = { travel: 400, heading: 333 };
  private readonly shaftDegPerMm: number;
  private readonly shaftDegPerDeg: number;
  private task: 'idle' | 'drive' | 'move' = 'idle';
  private ending: number = Then.coast;
  private zeroMm = 0;
  private zeroDeg = 0;
  /** What resetting its motors' angles has added to the distance and angle that a program sees. */
  readonly recounted = { mm: 0, deg: 0 };

  constructor(
    readonly left: Motor,
    readonly right: Motor,
    private readonly gyro: Gyro,
    wheelMm: number,
    trackMm: number,
  ) {
    this.shaftDegPerMm = left.gearRatio / (RADIANS_PER_DEGREE * (wheelMm / 2));
    this.shaftDegPerDeg = (left.gearRatio * trackMm) / wheelMm;
    this.travelTuning = usualTuning(RANGES.speed[1], 1500, left.tuning.torque);
    this.headingTuning = { ...this.travelTuning };
    this.travel = new Axis(this.travelTuning);
    this.heading = new Axis(this.headingTuning);
    left.base = this;
    right.base = this;
    this.reset(0, 0);
  }

  get active(): boolean {
    return this.task !== 'idle';
  }

  get done(): boolean {
    return this.task !== 'move';
  }

  get stalled(): boolean {
    return this.travel.stalled || this.heading.stalled || (this.active && (this.left.slips || this.right.slips));
  }

  get distance(): number {
    return (this.left.shaft.angle + this.right.shaft.angle) / 2 / this.shaftDegPerMm - this.zeroMm;
  }

  get speed(): number {
    return (this.left.shaft.speed + this.right.shaft.speed) / 2 / this.shaftDegPerMm;
  }

  get angle(): number {
    return this.usesGyro
      ? this.gyro.heading
      : (this.left.shaft.angle - this.right.shaft.angle) / 2 / this.shaftDegPerDeg - this.zeroDeg;
  }

  get turnRate(): number {
    return this.usesGyro
      ? this.gyro.turnRate
      : (this.left.shaft.speed - this.right.shaft.speed) / 2 / this.shaftDegPerDeg;
  }

  /** The angle that a turn would start from. */
  get plannedAngle(): number {
    return this.active ? this.heading.origin / this.shaftDegPerDeg : this.angle;
  }

  control(ofHeading: boolean): { tuning: Tuning; scale: number } {
    return ofHeading
      ? { tuning: this.headingTuning, scale: this.shaftDegPerDeg }
      : { tuning: this.travelTuning, scale: this.shaftDegPerMm };
  }

  setting(index: number): number {
    const { tuning, scale } = this.control(index >= 3);
    const name = SETTINGS[index % 3] ?? 'speed';
    return (name === 'speed' ? this.cruise[index < 3 ? 'travel' : 'heading'] : tuning[name]) / scale;
  }

  /** The least or the most that a setting can be. */
  settingBound(index: number, upper: boolean): number {
    const atShaft = RANGES[SETTINGS[index % 3] ?? 'speed'][upper ? 1 : 0];
    return atShaft / (index < 3 ? this.shaftDegPerMm : this.shaftDegPerDeg);
  }

  /** Returns false if the value is out of range. */
  configure(index: number, value: number): boolean {
    const name = SETTINGS[index % 3];
    const size = Math.abs(value);
    if (!name || size < this.settingBound(index, false) || size > this.settingBound(index, true)) return false;
    const { tuning, scale } = this.control(index >= 3);
    if (name === 'speed') this.cruise[index < 3 ? 'travel' : 'heading'] = size * scale;
    else tuning[name] = size * scale;
    return true;
  }

  reset(distance: number, angle: number): void {
    this.stop(Then.coast);
    this.recounted.mm = 0;
    this.recounted.deg = 0;
    this.zeroMm += this.distance - distance;
    if (this.usesGyro) this.gyro.reset(angle);
    else this.zeroDeg += this.angle - angle;
  }

  useGyro(on: boolean): void {
    if (on !== this.usesGyro) this.stop(Then.coast);
    this.usesGyro = on;
  }

  drive(speed: number, turnRate: number): void {
    const top = Math.min(this.topSpeed(), this.travelTuning.speed);
    const topTurn = Math.min(this.topSpeed(), this.headingTuning.speed);
    this.begin('drive');
    this.travel.run(clamp(speed * this.shaftDegPerMm, -top, top), this.travelTuning);
    this.heading.run(clamp(turnRate * this.shaftDegPerDeg, -topTurn, topTurn), this.headingTuning);
  }

  /** Drives this far while turning by this much: a straight, a turn on the spot, or an arc. */
  move(distance: number, angle: number, then: number): void {
    const joins = this.travel.justPassedGoal && this.travel.startSpeed * distance > 0;
    this.begin('move');
    this.ending = then;
    const travelDeg = distance * this.shaftDegPerMm;
    const headingDeg = angle * this.shaftDegPerDeg;
    const carryOn = then === Then.carryOn;
    const travelProfile = { ...this.travelTuning, speed: Math.min(this.cruise.travel, this.travelTuning.speed) };
    const headingProfile = { ...this.headingTuning, speed: Math.min(this.cruise.heading, this.headingTuning.speed) };
    // One profile for a move of length 1, within the limits of both axes. Each axis follows its share of it.
    const pace = (name: keyof Profile): number =>
      Math.min(travelProfile[name] / Math.abs(travelDeg), headingProfile[name] / Math.abs(headingDeg));
    const speed = Math.min(pace('speed'), this.topSpeed() / (Math.abs(travelDeg) + Math.abs(headingDeg)));
    const shared = { speed, acceleration: pace('acceleration'), deceleration: pace('deceleration') };
    const start = (axis: Axis, degrees: number, own: Profile): void => {
      if (Math.abs(degrees) < 1e-6) axis.moveTo(axis.origin, own, false);
      else axis.moveTo(axis.origin + degrees, shared, carryOn, Math.abs(degrees));
    };
    start(this.travel, travelDeg, travelProfile);
    start(this.heading, headingDeg, headingProfile);
    // A robot that is under way steers into its new path at once. Ramping the turn would carry it wide.
    if (joins) this.heading.startFrom((this.travel.startSpeed * headingDeg) / travelDeg);
  }

  stop(then: number): void {
    if (then === Then.hold) {
      this.begin('drive');
      this.travel.hold(this.travelTuning);
      this.heading.hold(this.headingTuning);
      return;
    }
    this.task = 'idle';
    this.travel.release(then === Then.coastSmart);
    this.heading.release(then === Then.coastSmart);
    this.left.rest(then === Then.brake);
    this.right.rest(then === Then.brake);
  }

  recount(motor: Motor, shaftDeg: number): void {
    this.recounted.mm += shaftDeg / 2 / this.shaftDegPerMm;
    this.recounted.deg += (motor === this.left ? shaftDeg : -shaftDeg) / 2 / this.shaftDegPerDeg;
  }

  letGo(): void {
    if (this.active) this.stop(Then.coast);
  }

  beforeStep(): void {
    if (!this.active) return;
    // When the motors cannot do both, turning comes first.
    const free = Math.min(this.left.shaft.spec.freeSpeed, this.right.shaft.spec.freeSpeed);
    const turning = clamp(this.heading.step(), -free, free);
    const room = free - Math.abs(turning);
    const forward = clamp(this.travel.step(), -room, room);
    const torque = Math.min(this.travelTuning.torque, this.headingTuning.torque);
    this.left.obey(forward + turning, torque);
    this.right.obey(forward - turning, torque);
  }

  afterStep(): void {
    this.measure();
    if (this.task !== 'move' || !this.travel.arrived || !this.heading.arrived) return;
    if (this.ending === Then.hold || this.ending === Then.carryOn) this.task = 'drive';
    else this.stop(this.ending);
  }

  private topSpeed(): number {
    return Math.min(this.left.tuning.speed, this.right.tuning.speed);
  }

  private begin(task: 'drive' | 'move'): void {
    if (!this.active) {
      this.left.rest(false);
      this.right.rest(false);
      this.measure();
    }
    this.task = task;
  }

  private measure(): void {
    this.travel.measure(this.distance * this.shaftDegPerMm, this.speed * this.shaftDegPerMm);
    this.heading.measure(this.angle * this.shaftDegPerDeg, this.turnRate * this.shaftDegPerDeg);
  }
}
