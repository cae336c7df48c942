import { TICK_MS } from '@inktrack/protocol';

/** A motor is trying hard when it falls this far short of the speed asked of it, in deg/s. */
const SHORTFALL = 100;

/** Pybricks' rule: slower than `stallSpeed` for `stallTime`, while trying hard. */
export class StallWatch {
  private blockedMs = 0;

  constructor(private readonly rule: { stallSpeed: number; stallTime: number }) {}

  get stalled(): boolean {
    return this.blockedMs >= this.rule.stallTime;
  }

  /** Call it once a tick, with speeds in deg/s. */
  note(speed: number, wanted: number): void {
    this.count(Math.abs(speed) < this.rule.stallSpeed && Math.abs(wanted - speed) > SHORTFALL);
  }

  count(blocked: boolean): void {
    this.blockedMs = blocked ? this.blockedMs + TICK_MS : 0;
  }

  reset(): void {
    this.blockedMs = 0;
  }
}
