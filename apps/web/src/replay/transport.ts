import { clamp } from '@inktrack/geometry';
import { type MatchEvent, SPEEDS, TICK_MS, TICKS_PER_FRAME, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import type { ReplayClock } from '@inktrack/scene';
import { batch, computed, signal } from '@preact/signals';
import { isOut, type OutEvent } from '../match/standings.ts';

/** A jump to a mark lands this long before it, to show how it came about. */
const LEAD_TICKS = 2 * TICKS_PER_SECOND;

/** A moment that the scrub bar marks: a robot goes out, or in an FLL round is launched or interrupted. */
export type Mark = OutEvent | Extract<MatchEvent, { kind: 'note' }>;

const isMark = (event: MatchEvent): event is Mark =>
  isOut(event) || (event.kind === 'note' && (event.note.what === 'launch' || event.note.what === 'interruption'));

export interface TransportListener {
  /** The user is about to pause or seek. */
  taken?(): void;
  /** Whether the match goes on beyond the last tick. */
  hasMore(): boolean;
  /** Playing has reached the last tick. */
  ranOut?(): void;
}

/** The clock of a replay, and what can be done to it. */
export class Transport implements ReplayClock {
  readonly playing = signal(true);
  readonly speed = signal(1);
  readonly lastTick = signal(0);
  /** The tick of the frame that is shown. */
  readonly position = signal(0);
  readonly atEnd = computed(() => this.position.value >= this.lastTick.value);
  readonly marks = signal<Mark[]>([]);
  tick = 0;
  seeks = 0;
  /** Time stands still while the scrub bar is held. */
  held = false;

  constructor(private readonly listener: TransportListener) {}

  advance(elapsedMs: number): void {
    if (!this.playing.value || this.held) return;
    this.moveTo(this.tick + (this.speed.value * elapsedMs) / TICK_MS);
    if (!this.atEnd.value) return;
    if (!this.listener.hasMore()) this.playing.value = false;
    this.listener.ranOut?.();
  }

  /** Takes the length and the marks of a replay, or of more of it. */
  load({ lastTick, events }: Pick<Replay, 'lastTick' | 'events'>, tick = this.tick): void {
    batch(() => {
      this.lastTick.value = lastTick;
      const marks = events.filter(isMark);
      if (marks.length !== this.marks.peek().length) this.marks.value = marks;
      this.moveTo(tick);
    });
  }

  seek(tick: number): void {
    this.listener.taken?.();
    this.seeks++;
    this.moveTo(tick);
    this.tick = this.position.value;
  }

  skip(seconds: number): void {
    this.seek(this.tick + seconds * TICKS_PER_SECOND);
  }

  step(frames: 1 | -1): void {
    this.pause();
    // The last frame may follow its neighbour by less than a whole frame.
    const from = TICKS_PER_FRAME * Math.ceil(this.tick / TICKS_PER_FRAME);
    // A step on is slow playing, and so shows what happens in it.
    if (frames > 0) this.moveTo(from + TICKS_PER_FRAME);
    else this.seek(from - TICKS_PER_FRAME);
  }

  /** It stops on a frame, so that a link or a step starts from just what is shown. */
  pause(): void {
    this.listener.taken?.();
    this.playing.value = false;
    this.tick = this.position.value;
  }

  toggle(): void {
    if (this.playing.value) this.pause();
    else this.play();
  }

  play(): void {
    if (this.atEnd.value && !this.listener.hasMore()) this.seek(0);
    this.playing.value = true;
  }

  shiftSpeed(steps: number): void {
    this.speed.value = SPEEDS[clamp(SPEEDS.indexOf(this.speed.value) + steps, 0, SPEEDS.length - 1)];
  }

  showMark({ tick }: Mark): void {
    this.seek(tick - LEAD_TICKS);
  }

  skipToMark(direction: 1 | -1): void {
    const ahead = ({ tick }: Mark): number => Math.max(0, tick - LEAD_TICKS) - this.tick;
    // While it plays, going back must get past the mark that it has only just left.
    const slack = this.playing.value ? TICKS_PER_SECOND : 0;
    const { value: marks } = this.marks;
    const mark =
      direction > 0
        ? marks.find((each) => ahead(each) >= TICKS_PER_FRAME)
        : marks.findLast((each) => ahead(each) < -slack);
    if (mark) this.showMark(mark);
  }

  private moveTo(tick: number): void {
    const last = this.lastTick.peek();
    this.tick = clamp(tick, 0, last);
    this.position.value = this.tick === last ? last : TICKS_PER_FRAME * Math.floor(this.tick / TICKS_PER_FRAME);
  }
}
