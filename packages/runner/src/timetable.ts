import { TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';

const FRAME_MS = TICKS_PER_FRAME * TICK_MS;
/** A match catches up on this much delay. Beyond it, its clock slows down; it never skips a tick. */
const CATCH_UP_MS = 250;
/** Matches that take turns push each other out of the processor's cache, so one that is ahead plays this much at once. */
const IN_A_ROW_MS = 200;
/** It keeps this far ahead besides, which carries it over a slow spell. An input shows that much later, so one shortens it for a while. */
const RESERVE = { usualMs: 650, afterInputMs: 100, forMs: 30_000 };

/** When a live match's next frame is due, and how early it may be played. Times are those of `performance.now()`. */
export class Timetable {
  dueAt = 0;
  /** From when it may be played, if the match plays ahead. */
  aheadAt: number | undefined;
  /** Whether the clock has had to slow down, and has not been on time since. */
  isLate = false;
  private lastInputAt = -Infinity;

  restart(now: number): void {
    this.dueAt = now;
    this.aheadAt = undefined;
    this.isLate = false;
  }

  noteInput(now: number): void {
    this.lastInputAt = now;
  }

  /** Moves on by a frame. Above real time, that stands for several in a row. */
  advance(now: number, speed: number, playsAhead: boolean): void {
    const onTimeAt = this.dueAt + FRAME_MS / Math.min(1, speed);
    this.dueAt = Math.max(onTimeAt, now - CATCH_UP_MS);
    if (onTimeAt < this.dueAt || onTimeAt >= now) this.isLate = onTimeAt < this.dueAt;
    if (playsAhead) this.planAhead(now);
    else this.aheadAt = undefined;
  }

  private planAhead(now: number): void {
    // All such matches keep one beat, so that the main thread sends their frames in one go.
    this.dueAt -= this.dueAt % FRAME_MS;
    const reserveMs = now - this.lastInputAt < RESERVE.forMs ? RESERVE.afterInputMs : RESERVE.usualMs;
    if (this.dueAt - now >= reserveMs + IN_A_ROW_MS) this.aheadAt = this.dueAt - reserveMs;
    else this.aheadAt ??= now;
  }
}
