import { setTimeout as sleep } from 'node:timers/promises';
import { TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';

const COUNTDOWN_SECONDS = 3;
const FRAME_MS = TICKS_PER_FRAME * TICK_MS;
/** It catches up on this much delay. Beyond it, the clock slows down. */
const CATCH_UP_MS = 250;
/** Frames, over all its tables. More would hold up the other matches on their thread. */
const SKIPPED_AT_ONCE = 20;

export interface Stepped {
  readonly isInPlay: boolean;
  step(): Promise<void>;
}

/** One clock for some tables. None plays on until all have caught up, so a slow one slows them all alike. */
export class Lockstep {
  countdown = COUNTDOWN_SECONDS;
  isSkipping = false;
  private isStopped = false;
  private held: { release(): void; released: Promise<void> } | undefined;

  constructor(
    private readonly tables: Stepped[],
    private readonly changed: () => void,
  ) {}

  get isPaused(): boolean {
    return this.held !== undefined;
  }

  /** `begin` comes at the end of the countdown. */
  async run(begin: () => void): Promise<void> {
    for (; this.countdown > 0; this.countdown--) {
      this.changed();
      await sleep(1000);
      if (this.isStopped) return;
    }
    begin();
    this.changed();
    for (let dueAt = performance.now(); !this.isStopped && this.tables.some(({ isInPlay }) => isInPlay); ) {
      const playing = this.tables.filter(({ isInPlay }) => isInPlay);
      const frames = this.isSkipping ? Math.ceil(SKIPPED_AT_ONCE / playing.length) : 1;
      await Promise.all(playing.flatMap((table) => Array.from({ length: frames }, () => table.step())));
      const now = performance.now();
      dueAt = this.isSkipping ? now : Math.max(dueAt + FRAME_MS, now - CATCH_UP_MS);
      if (dueAt > now) await sleep(dueAt - now);
      while (this.held) {
        await this.held.released;
        dueAt = performance.now();
      }
    }
    this.isSkipping = false;
    this.changed();
  }

  pause(): void {
    this.isSkipping = false;
    if (this.held) return;
    let release = (): void => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    this.held = { release, released };
  }

  resume(): void {
    this.held?.release();
    this.held = undefined;
  }

  stop(): void {
    this.isStopped = true;
    this.resume();
  }
}
