import type { Robot } from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import type { Frame, InkOp, MatchEvent, Stage } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { type Moment, momentBetween } from './moment.ts';

/** What a viewer needs of a replay. */
export type Recording = Pick<Replay, 'stage' | 'stageAt' | 'events' | 'frameAt' | 'frameAfter' | 'ink'>;

/** What a playback draws on. */
export interface Picture {
  draw(op: InkOp): void;
  clearInk(): void;
  /** Gives each seat the robot that it has on this stage. */
  cast(stage: Stage): void;
}

/** A long seek draws its ink over several pictures, so that the page keeps answering. Ink gets as long as a picture took. */
const INK_BUDGET_MS = { least: 30, most: 150 };
const OPS_BETWEEN_CHECKS = 512;

/** Brings a picture to any moment of a recording. Going forward only adds ink; going back draws it afresh. */
export class ReplayPlayback {
  private frame: Frame;
  private next: Frame | undefined;
  private tick = 0;
  private inkedUntil = -1;
  private unfinishedInk: Iterator<InkOp> | undefined;
  private stoppedInkingAtMs = 0;
  private designs: Robot[] = [];

  constructor(
    private readonly recording: Recording,
    private readonly picture: Picture,
  ) {
    this.frame = recording.frameAt(0);
  }

  get moment(): Moment {
    return momentBetween(this.frame, this.next, this.tick);
  }

  /** False while some of this moment's ink has yet to be drawn. */
  get isInked(): boolean {
    return !this.unfinishedInk && this.inkedUntil === this.frame.tick;
  }

  /** Returns the events that lie on the way there, if that is forward. */
  moveTo(tick: number): MatchEvent[] {
    const { recording } = this;
    const before = this.frame.tick;
    this.tick = tick;
    if (!this.next || tick < before || tick >= this.next.tick) {
      this.frame = recording.frameAt(Math.floor(tick));
      this.next = recording.frameAfter(this.frame.tick);
    }
    this.drawInk();
    if (this.frame.tick === before) return [];
    this.castRobots();
    return recording.events.filter((event) => event.tick > before && event.tick <= this.frame.tick);
  }

  private castRobots(): void {
    const stage = this.recording.stageAt(this.frame.tick);
    const designs = stage.seats.map(({ robot }) => stage.robots[robot]);
    if (designs.some((design, seat) => design !== this.designs[seat])) this.picture.cast(stage);
    this.designs = designs;
  }

  private drawInk(): void {
    const { tick } = this.frame;
    if (tick < this.inkedUntil) {
      this.picture.clearInk();
      this.inkedUntil = -1;
      this.unfinishedInk = undefined;
    }
    const now = performance.now();
    const deadline = now + clamp(now - this.stoppedInkingAtMs, INK_BUDGET_MS.least, INK_BUDGET_MS.most);
    for (let drawn = 1; !this.isInked; drawn++) {
      if (!this.unfinishedInk) {
        this.unfinishedInk = this.recording.ink(this.inkedUntil, tick)[Symbol.iterator]();
        this.inkedUntil = tick;
      }
      const step = this.unfinishedInk.next();
      if (step.done) this.unfinishedInk = undefined;
      else this.picture.draw(step.value);
      if (drawn % OPS_BETWEEN_CHECKS === 0 && performance.now() > deadline) break;
    }
    this.stoppedInkingAtMs = performance.now();
  }
}
