/** A task is asked to give the thread back after this long. A frame of 32 ordinary robots fits, and so stays in the cache. */
const SLICE_MS = 10;
/** How long the time that a task has had counts against it. */
const MEMORY_MS = 1000;
/** A task counts as another's equal if it has had at most this many times as much, and is no later than this. */
const EQUAL = { times: 1.25, lateMs: 100 };

export interface Task {
  /** By `performance.now()`. It is given turns for as long as this is in the past. */
  readonly dueAt: number;
  work(untilMs: number): void;
}

/**
 * Shares a thread among matches. Of those that are due, the one that has lately had the least time goes first.
 * So one that asks for more than its share gets only what the others leave, and slows none of them.
 * Equals go in the order in which they fell due, since an order that kept changing would space their frames unevenly.
 */
export class Scheduler {
  private readonly usedMs = new Map<Task, number>();
  private lastTurnAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private isTurnComing = false;

  /** Also call it when a task's `dueAt` has changed. */
  add(task: Task): void {
    // A newcomer that began at nought would go before everyone, however heavy it is.
    if (!this.usedMs.has(task)) this.usedMs.set(task, Math.max(0, ...this.usedMs.values()));
    this.turnSoon();
  }

  remove(task: Task): void {
    this.usedMs.delete(task);
  }

  /** Messages to the thread get in between turns. */
  private turnSoon(): void {
    if (this.isTurnComing) return;
    this.isTurnComing = true;
    clearTimeout(this.timer);
    setImmediate(() => this.turn());
  }

  private turn(): void {
    const { usedMs } = this;
    this.isTurnComing = false;
    const now = performance.now();
    const fading = Math.exp((this.lastTurnAt - now) / MEMORY_MS);
    this.lastTurnAt = now;
    let nextDueAt = Infinity;
    for (const [task, used] of usedMs) {
      usedMs.set(task, used * fading);
      nextDueAt = Math.min(nextDueAt, task.dueAt);
    }
    const chosen = this.choose(now);
    if (!chosen) {
      if (usedMs.size > 0) this.timer = setTimeout(() => this.turn(), Math.ceil(nextDueAt - now));
      return;
    }
    chosen.work(now + SLICE_MS);
    const used = usedMs.get(chosen);
    if (used !== undefined) usedMs.set(chosen, used + performance.now() - now);
    this.turnSoon();
  }

  private choose(now: number): Task | undefined {
    let chosen: Task | undefined;
    let leastMs = Infinity;
    for (const [task, used] of this.usedMs) if (task.dueAt <= now && used < leastMs) [chosen, leastMs] = [task, used];
    for (const [task, used] of this.usedMs) {
      const isEqual = used <= EQUAL.times * leastMs && now - task.dueAt <= EQUAL.lateMs;
      if (chosen && isEqual && task.dueAt <= chosen.dueAt) chosen = task;
    }
    return chosen;
  }
}
