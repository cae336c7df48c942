import { clamp } from '@inktrack/geometry';
import { type Frame, TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';
import { type Moment, momentBetween } from './moment.ts';

/** A frame may come this much later than any that is remembered, and still be in time. */
const MARGIN_MS = 30;
const MEMORY_MS = 15_000;
/** A longer wait than this is a stall, and hiding those would make steering sluggish. */
const LONGEST_DELAY_MS = 450;
/** Frames this close together were held up together, and only the first tells for how long. */
const BURST_MS = 10;
/** Further behind than this, as after a hidden tab, it jumps instead of hurrying. */
const MAX_BEHIND_TICKS = 150;
/** The picture makes up its distance from the right time over about this long. */
const EASING_MS = 600;
const PACE = { slowest: 0.6, fastest: 2 };

/** When a frame came, and how far the picture could have gone until then. */
interface Arrival {
  atMs: number;
  reachedTick: number;
}

/**
 * Turns frames that arrive unevenly into smooth motion. It stays just far enough behind for the latest of the recent frames
 * to have been in time. Each frame is passed to `reach` once, when its time comes.
 */
export class Playback {
  tick: number;
  private current: Frame;
  private readonly ahead: Frame[] = [];
  private arrivals: Arrival[] = [];
  private lastArrivalMs = -Infinity;
  private speed = 1;

  constructor(
    keyframe: Frame,
    private readonly reach: (frame: Frame) => void,
    private readonly nowMs: () => number = () => performance.now(),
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
    const nowMs = this.nowMs();
    this.setSpeed(speed);
    if (nowMs - this.lastArrivalMs > BURST_MS) this.arrivals.push({ atMs: nowMs, reachedTick: this.newest.tick });
    this.lastArrivalMs = nowMs;
    this.ahead.push(frame);
    // However slow the match, the wait for its next frame is no stall.
    const earliest = frame.tick - Math.max(2 * TICKS_PER_FRAME, this.ticksIn(LONGEST_DELAY_MS));
    this.arrivals = this.arrivals.filter(
      (arrival) => nowMs - arrival.atMs < MEMORY_MS && this.limitSetBy(arrival, nowMs) >= earliest,
    );
    if (frame.tick - this.tick > MAX_BEHIND_TICKS * Math.max(1, speed)) this.seek(this.rightTick(nowMs));
  }

  /** Runs a little fast or slow to keep its distance. */
  advance(elapsedMs: number, speed = 1): void {
    this.setSpeed(speed);
    const ticks = this.ticksIn(elapsedMs);
    const behind = this.rightTick(this.nowMs()) - this.tick - ticks;
    const pace = clamp(1 + behind / this.ticksIn(Math.max(EASING_MS, elapsedMs)), PACE.slowest, PACE.fastest);
    this.seek(Math.min(this.newest.tick, this.tick + pace * ticks));
  }

  private setSpeed(speed: number): void {
    if (speed !== this.speed) this.arrivals = [];
    this.speed = speed;
  }

  private ticksIn(ms: number): number {
    return (this.speed * ms) / TICK_MS;
  }

  /** Where a picture would be by now that had only just lasted until this arrival. */
  private limitSetBy({ atMs, reachedTick }: Arrival, nowMs: number): number {
    return reachedTick + this.ticksIn(nowMs - atMs);
  }

  private rightTick(nowMs: number): number {
    let limit = this.arrivals.length > 0 ? this.newest.tick : this.newest.tick - TICKS_PER_FRAME;
    for (const arrival of this.arrivals) limit = Math.min(limit, this.limitSetBy(arrival, nowMs));
    return limit - this.ticksIn(MARGIN_MS);
  }

  private seek(tick: number): void {
    this.tick = tick;
    while (this.ahead.length > 0 && this.ahead[0].tick <= tick) {
      [this.current] = this.ahead.splice(0, 1);
      this.reach(this.current);
    }
  }
}
