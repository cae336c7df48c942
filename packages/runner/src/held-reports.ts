import type { Report } from './worker-messages.ts';

/** The same on every thread, unlike `performance.now()`. */
export const sharedNowMs = (): number => Number(process.hrtime.bigint()) / 1e6;

/** Passes one match's reports on in order. A frame that was played ahead waits for its time, and all after it wait too. */
export class HeldReports {
  private readonly held: Report[] = [];
  private timer: NodeJS.Timeout | undefined;
  private isHurried = false;

  constructor(private readonly pass: (report: Report) => void) {}

  add(report: Report): void {
    if (this.held.push(report) === 1) this.passDue();
  }

  /** From now on nothing waits. */
  hurry(): void {
    this.isHurried = true;
    clearTimeout(this.timer);
    this.passDue();
  }

  private passDue(): void {
    for (let next = this.held.at(0); next; next = this.held.at(0)) {
      const waitMs = next.type === 'frame' && next.showAtMs && !this.isHurried ? next.showAtMs - sharedNowMs() : 0;
      if (waitMs >= 1) {
        this.timer = setTimeout(() => this.passDue(), waitMs);
        return;
      }
      this.held.shift();
      this.pass(next);
    }
  }
}
