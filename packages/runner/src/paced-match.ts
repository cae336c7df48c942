import type { Match } from '@inktrack/match';
import { FrameEncoder, type Input, TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';
import type { Outcome } from '@inktrack/protocol/replay';
import { Recorder } from './recorder.ts';
import type { Report } from './worker-messages.ts';

const FRAME_MS = TICKS_PER_FRAME * TICK_MS;
/** A match catches up on this much delay. Beyond it, its clock slows down; it never skips a tick. */
const CATCH_UP_MS = 250;

/** Plays a match in real time, a frame's worth of ticks at once. */
export class PacedMatch {
  private readonly encoder = new FrameEncoder();
  private readonly recorder: Recorder;
  private inputs: Input[] = [];
  private timer: NodeJS.Timeout | undefined;
  private dueAt = 0;

  constructor(
    private readonly match: Match,
    private readonly report: (report: Report) => void,
  ) {
    this.recorder = new Recorder(match, (recorded) => report({ type: 'recorded', recorded }));
    this.encoder.encode(this.recorder.firstFrame);
  }

  start(): void {
    if (this.timer) return;
    this.report({ type: 'started', stage: this.recorder.stage });
    // From now on it has a replay.
    this.recorder.flush();
    this.dueAt = performance.now();
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  /** Ends it early. One that never started has no outcome. */
  abandon(): Outcome | undefined {
    this.stop();
    return this.timer && this.recorder.finish();
  }

  /** Only a seat's latest steering matters within a frame. */
  queue(input: Input): void {
    if (input.kind === 'steer')
      this.inputs = this.inputs.filter(({ kind, seat }) => kind !== 'steer' || seat !== input.seat);
    this.inputs.push(input);
  }

  keyframe(): Uint8Array {
    return this.encoder.encodeKeyframe(this.match.keyframe());
  }

  private schedule(): void {
    const now = performance.now();
    this.dueAt = Math.max(this.dueAt + FRAME_MS, now - CATCH_UP_MS);
    this.timer = setTimeout(
      () => {
        try {
          this.playFrame();
        } catch (error) {
          this.report({ type: 'failed', cause: String(error) });
        }
      },
      Math.max(0, this.dueAt - now),
    );
  }

  private playFrame(): void {
    const { match, recorder } = this;
    for (const input of this.inputs.splice(0)) match.apply(input);
    for (let i = 0; i < TICKS_PER_FRAME && !match.over; i++) recorder.step();
    const frame = recorder.takeFrame();
    this.report({
      type: 'frame',
      bytes: this.encoder.encode(frame),
      events: frame.events,
      printouts: match.takePrintouts(),
      hubs: match.takeHubs(),
    });
    if (match.over)
      this.report({ type: 'over', result: match.result(), outcome: recorder.finish(), keyframe: this.keyframe() });
    else this.schedule();
  }
}
