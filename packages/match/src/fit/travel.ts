import type { MotorUse, Way } from './findings.ts';

const POLLS_BEFORE_STALL = 5;
/** What starting a motor with no end in sight counts as, in degrees. */
const ENDLESS_DEG = 360;

/** One motor during one trial, in degrees of its shaft and in the direction that it was opened with. */
export class Travel {
  at = 0;
  zero = 0;
  /** -1 if it was opened to count anticlockwise. */
  sense = 1;
  private endlessSpeed: number | undefined;
  private polls = 0;
  private least = 0;
  private most = 0;
  private hasStalled = false;
  /** Where it was at the last press of a button, and how far each earlier run of a menu moved it. */
  private atPress = { at: 0, least: 0, most: 0 };
  private readonly runs = new Set<number>();

  constructor(readonly use: MotorUse) {}

  get endless(): boolean {
    return this.endlessSpeed !== undefined;
  }

  /** A move that must arrive, and so needs room. */
  moveBy(degrees: number): void {
    this.runBy(degrees);
    if (degrees === 0) return;
    if (degrees < 0) this.least = Math.min(this.least, this.at);
    else this.most = Math.max(this.most, this.at);
    const { use } = this;
    const way = this.wayOf(degrees);
    use.spanDeg = Math.max(use.spanDeg, this.most - this.least, Math.abs(degrees));
    if (!this.hasStalled) use.roomDeg[way] = Math.max(use.roomDeg[way], Math.sign(degrees) * this.at);
  }

  /** A move that ends on time, even against an end stop. */
  runBy(degrees: number): void {
    this.at += degrees;
    this.use.travelDeg += Math.abs(degrees);
    this.use.sweepDeg = Math.max(this.use.sweepDeg, Math.abs(this.at));
    this.endlessSpeed = undefined;
    this.polls = 0;
  }

  run(speed: number): void {
    if (speed !== 0) this.use.travelDeg += ENDLESS_DEG;
    this.endlessSpeed = speed;
    this.use.runsEndlessly = true;
  }

  /** A program that keeps asking how a running motor fares is waiting for it to stall. Returns whether it now has. */
  poll(): boolean {
    if (this.endlessSpeed === undefined || ++this.polls <= POLLS_BEFORE_STALL) return false;
    this.stall(this.endlessSpeed);
    return true;
  }

  stall(speed: number): void {
    this.use.stalls.add(this.wayOf(speed));
    this.hasStalled = true;
    this.least = this.most = this.at;
    this.atPress = { at: this.at, least: this.at, most: this.at };
  }

  /** A trial picks the same run of a menu many times over. A team would put the attachment back in between. */
  notePress(): void {
    const moved = Math.round(this.at - this.atPress.at);
    if (moved !== 0 && this.runs.has(moved)) {
      this.zero -= this.at - this.atPress.at;
      ({ at: this.at, least: this.least, most: this.most } = this.atPress);
    }
    this.runs.add(moved);
    this.atPress = { at: this.at, least: this.least, most: this.most };
  }

  private wayOf(speed: number): Way {
    return speed * this.sense < 0 ? 'anticlockwise' : 'clockwise';
  }
}
