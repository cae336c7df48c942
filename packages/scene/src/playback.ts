import { clamp } from '@inktrack/geometry';
import { type Frame, TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';
import { type Moment, momentBetween } from './moment.ts';

/** The picture stays this far behind the newest frame, so that a late one does not show. */
const DELAY_TICKS = 12;
/** Further behind than this, as after a hidden tab, it jumps instead of hurrying. */
const MAX_BEHIND_TICKS = 150;

/** However slow the match, the next frame must be there to move towards. */
const delayAt = (speed: number): number => Math.max(1.2 * TICKS_PER_FRAME, DELAY_TICKS * speed);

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

  get newest(): Frame {
    return this.ahead.at(-1) ?? this.current;
  }

  /** `speed` is the match's, here and below. */
  push(frame: Frame, speed = 1): void {
    this.ahead.push(frame);
    if (frame.tick - this.tick > MAX_BEHIND_TICKS * Math.max(1, speed)) this.seek(frame.tick - delayAt(speed));
  }

  /** Runs a little fast or slow to keep its distance from the newest frame. */
  advance(elapsedMs: number, speed = 1): void {
    const newest = this.newest.tick;
    const ticks = (speed * elapsedMs) / TICK_MS;
    const pace = clamp(1 + (0.02 * (newest - delayAt(speed) - this.tick - ticks)) / speed, 0.75, 2);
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
