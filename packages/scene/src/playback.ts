import { clamp } from '@inktrack/geometry';
import { type Frame, TICK_MS } from '@inktrack/protocol';
import { type Moment, momentBetween } from './moment.ts';

/** The picture stays this far behind the newest frame, so that a late one does not show. */
const DELAY_TICKS = 12;
/** Further behind than this, as after a hidden tab, it jumps instead of hurrying. */
const MAX_BEHIND_TICKS = 150;

/** Turns frames that arrive unevenly into smooth motion. Each frame is passed to `reach` once, when its time comes. */
export class Playback {
  tick: number;
  private current: Frame;
  private readonly ahead: Frame[] = [];

  constructor(
    keyframe: Frame,
    private readonly reach: (frame: Frame) => void,
  ) {
    this.current = keyframe;
    this.tick = keyframe.tick;
  }

  get moment(): Moment {
    return momentBetween(this.current, this.ahead[0], this.tick);
  }

  push(frame: Frame): void {
    this.ahead.push(frame);
    if (frame.tick - this.tick > MAX_BEHIND_TICKS) this.seek(frame.tick - DELAY_TICKS);
  }

  /** Runs a little fast or slow to keep its distance from the newest frame. */
  advance(elapsedMs: number): void {
    const newest = (this.ahead.at(-1) ?? this.current).tick;
    const ticks = elapsedMs / TICK_MS;
    const pace = clamp(1 + 0.02 * (newest - DELAY_TICKS - this.tick - ticks), 0.75, 2);
    this.seek(Math.min(newest, this.tick + pace * ticks));
  }

  private seek(tick: number): void {
    this.tick = tick;
    while (this.ahead.length > 0 && this.ahead[0].tick <= tick) {
      [this.current] = this.ahead.splice(0, 1);
      this.reach(this.current);
    }
  }
}
