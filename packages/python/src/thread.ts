import { PENDING } from '@inktrack/protocol';
import { Call } from './doorway.ts';
import type { Paused } from './interpreter.ts';

/** One of a program's threads. Most programs have only their first. */
export class Thread {
  readonly call = new Call();
  /** Whether its latest call has still to be answered. */
  waiting = false;
  answer = 0;
  /** Runs ahead of the tick's start after a short wait, so that a thousand `wait(1)` take one second. */
  clockMs = 0;
  private wakeAtMs: number | undefined;

  /** It has a `paused` while another thread has the interpreter. */
  constructor(
    readonly id: number,
    public paused?: Paused,
  ) {}

  /** Asks again if it is waiting, and returns whether it can run. */
  poll(): boolean {
    if (this.waiting) this.answer = this.call.repeat();
    this.waiting &&= this.answer === PENDING;
    return !this.waiting;
  }

  /** Ends its wait with this answer. */
  interrupt(answer: number): void {
    this.waiting = false;
    this.answer = answer;
    this.wakeAtMs = undefined;
  }

  sleep(ms: number, tickEndMs: number): number {
    this.wakeAtMs ??= this.clockMs + ms;
    if (this.wakeAtMs >= tickEndMs) return PENDING;
    this.clockMs = Math.max(this.clockMs, this.wakeAtMs);
    this.wakeAtMs = undefined;
    return 0;
  }
}
