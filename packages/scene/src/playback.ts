import { clamp } from '@inktrack/geometry';
import { type Frame, POSE_LENGTH, TICK_MS, type Track } from '@inktrack/protocol';

/** The picture stays this far behind the newest frame, so that a late one does not show. */
const DELAY_TICKS = 12;
/** Further behind than this, as after a hidden tab, it jumps instead of hurrying. */
const MAX_BEHIND_TICKS = 150;

function blend(from: Track, to: Track | undefined, share: number): Track {
  if (from.length === 0) return from;
  const target = to?.length === from.length ? to : from;
  const track = from.map((value, i) => value + share * (target[i] - value));
  const norm = Math.hypot(track[3], track[4], track[5], track[6]);
  for (let i = 3; i < POSE_LENGTH; i++) track[i] /= norm;
  return track;
}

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

  get boundaryMm(): number {
    const from = this.current.boundaryMm;
    return from + this.share * ((this.ahead[0]?.boundaryMm ?? from) - from);
  }

  get tracks(): Track[] {
    return this.current.tracks.map((track, i) => blend(track, this.ahead[0]?.tracks[i], this.share));
  }

  private get share(): number {
    const next = this.ahead[0];
    return next ? (this.tick - this.current.tick) / (next.tick - this.current.tick) : 0;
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
