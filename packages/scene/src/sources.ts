// The two things that can move a match's picture: frames as they arrive, and a recording under a clock.
import type { Frame, MatchEvent } from '@inktrack/protocol';
import type { MatchView } from './match-view.ts';
import type { Moment } from './moment.ts';
import { Playback } from './playback.ts';
import { type Recording, ReplayPlayback } from './replay-playback.ts';

/** The time in a replay. The viewer reads it once for each picture, so of many quick seeks only the last costs anything. */
export interface ReplayClock {
  readonly tick: number;
  /** Counts the times that it was set, which tells a seek from playing. */
  readonly seeks: number;
  advance(elapsedMs: number): void;
}

export interface SourceListener {
  happened(event: MatchEvent): void;
  sought(): void;
}

export class LiveSource {
  readonly isInked = true;
  private readonly playback: Playback;

  constructor(view: MatchView, keyframe: Frame, listener: SourceListener) {
    for (const op of keyframe.ink) view.draw(op);
    this.playback = new Playback(keyframe, ({ ink, events }) => {
      for (const op of ink) view.draw(op);
      for (const event of events) {
        if (event.kind === 'robot') view.robots.replace(event.seat, event.robot);
        listener.happened(event);
      }
    });
  }

  get newest(): Frame {
    return this.playback.newest;
  }

  push(frame: Frame, speed: number): void {
    this.playback.push(frame, speed);
  }

  advance(elapsedMs: number, speed = 1): Moment {
    this.playback.advance(elapsedMs, speed);
    return this.playback.moment;
  }
}

/** After a hidden tab, a replay goes on from where it was. */
const LONGEST_STEP_MS = 500;

export class ReplaySource {
  private readonly playback: ReplayPlayback;
  private seeks: number | undefined;

  constructor(
    view: MatchView,
    recording: Recording,
    private readonly clock: ReplayClock,
    private readonly listener: SourceListener,
  ) {
    this.playback = new ReplayPlayback(recording, view);
  }

  get isInked(): boolean {
    return this.playback.isInked;
  }

  advance(elapsedMs: number): Moment {
    const { clock, playback, listener } = this;
    const sought = clock.seeks !== this.seeks;
    this.seeks = clock.seeks;
    if (!sought && playback.isInked) clock.advance(Math.min(elapsedMs, LONGEST_STEP_MS));
    const passed = playback.moveTo(clock.tick);
    if (sought) listener.sought();
    else for (const event of passed) listener.happened(event);
    return playback.moment;
  }
}
