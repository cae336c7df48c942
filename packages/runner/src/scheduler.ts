/** A task is asked to give the thread back after this long. A frame of 32 ordinary robots fits, and so stays in the cache. */
const SLICE_MS = 10;
/** A task that works ahead may go on for this long unless another kind is due, and counts as due that much early. */
const LONG_TURN = { ms: 30, earlyMs: 50 };
/** How long the time that a task has had counts against it. */
const MEMORY_MS = 1000;
/** A task counts as another's equal if it has had at most this many times as much, and is no later than this. */
const EQUAL = { times: 1.25, lateMs: 100 };
/** A thread is crowded if it has this many tasks, and has lately worked for this share of the time. */
const CROWDED = { tasks: 4, share: 0.4 };

export interface Task {
  /** By `performance.now()`. It is given turns for as long as this is in the past. */
  readonly dueAt: number;
  /** Set if it works ahead. From this time on it is also given turns that no task is due for. */
  readonly aheadAt?: number;
  work(untilMs: number): void;
}

const dueAtOf = ({ dueAt, aheadAt }: Task): number => (aheadAt === undefined ? dueAt : dueAt - LONG_TURN.earlyMs);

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

  get isCrowded(): boolean {
    let totalMs = 0;
    for (const used of this.usedMs.values()) totalMs += used;
    return this.usedMs.size >= CROWDED.tasks && totalMs > CROWDED.share * MEMORY_MS;
  }

  /** Also call it when a task's times have changed. */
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
    let nextPunctualAt = Infinity;
    let nextAheadAt = Infinity;
    let leastAhead: Task | undefined;
    for (const [task, used] of usedMs) {
      usedMs.set(task, used * fading);
      if (task.aheadAt === undefined) nextPunctualAt = Math.min(nextPunctualAt, task.dueAt);
      else if (task.aheadAt > now) nextAheadAt = Math.min(nextAheadAt, task.aheadAt);
      else if (!leastAhead || task.dueAt < leastAhead.dueAt) leastAhead = task;
    }
    const due = this.chooseDue(now);
    const chosen = due ?? leastAhead;
    if (!chosen) {
      const restMs = Math.ceil(Math.min(nextPunctualAt, nextAheadAt) - now);
      if (usedMs.size > 0) this.timer = setTimeout(() => this.turn(), restMs);
      return;
    }
    const longUntilMs = chosen.aheadAt === undefined ? now : Math.min(now + LONG_TURN.ms, nextPunctualAt);
    chosen.work(due ? Math.max(now + SLICE_MS, longUntilMs) : longUntilMs);
    const used = usedMs.get(chosen);
    if (used !== undefined) usedMs.set(chosen, used + performance.now() - now);
    this.turnSoon();
  }

  private chooseDue(now: number): Task | undefined {
    let chosen: Task | undefined;
    let leastMs = Infinity;
    for (const [task, used] of this.usedMs)
      if (dueAtOf(task) <= now && used < leastMs) [chosen, leastMs] = [task, used];
    for (const [task, used] of this.usedMs) {
      const isEqual = used <= EQUAL.times * leastMs && now - task.dueAt <= EQUAL.lateMs;
      if (chosen && isEqual && dueAtOf(task) <= now && task.dueAt <= chosen.dueAt) chosen = task;
    }
    return chosen;
  }
}
