import { TICKS_PER_SECOND } from '@inktrack/protocol';

/** Pybricks' rule: slower than 20 deg/s for 200 ms, while trying hard. */
const STALL = { speed: 20, shortfall: 100, ticks: 0.2 * TICKS_PER_SECOND };

export class StallWatch {
  private blockedTicks = 0;

  get stalled(): boolean {
    return this.blockedTicks >= STALL.ticks;
  }

  /** Call it once a tick, with speeds in deg/s. */
  note(speed: number, wanted: number): void {
    const blocked = Math.abs(speed) < STALL.speed && Math.abs(wanted - speed) > STALL.shortfall;
    this.blockedTicks = blocked ? this.blockedTicks + 1 : 0;
  }

  reset(): void {
    this.blockedTicks = 0;
  }
}
