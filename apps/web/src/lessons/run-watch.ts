import type { Goal } from '@inktrack/formats/lesson';
import { FrameDecoder, type RoomView, type ServerMessages } from '@inktrack/protocol';
import { Judge, type Verdict } from '@inktrack/protocol/goals';
import { signal } from '@preact/signals';
import type { RunObserver } from '../room/session.ts';

const gistOf = (verdict: Verdict | undefined): string => `${verdict?.state} ${Object.keys(verdict?.shortfalls ?? {})}`;

/** Judges the runs that a session shows. */
export class RunWatch implements RunObserver {
  /** That of the last run. While it lasts, it changes only when a condition comes to hold, or ceases to. */
  readonly verdict = signal<Verdict | undefined>(undefined);
  private readonly decoder = new FrameDecoder();
  private judge: Judge | undefined;
  private expects: 'nothing' | 'match' | 'keyframe' = 'nothing';
  private hasSubmitted = false;

  constructor(private readonly goal: Goal) {}

  /** Only a match that the pupil began with Run in this step is judged, and not one left over from another. */
  submitted(): void {
    this.hasSubmitted = true;
  }

  /** The server says that it has taken a program just before it starts the match with it. */
  checked({ error }: ServerMessages['checked']): void {
    if (error !== null) this.forget();
    else if (this.hasSubmitted) this.expects = 'match';
  }

  /** The run's news no longer reaches the page. */
  interrupt(): void {
    this.judge?.end('interrupted');
    this.publish();
    this.judge = undefined;
  }

  forget(): void {
    this.judge = undefined;
    this.verdict.value = undefined;
  }

  cleared(): void {
    // After Reset, the pupil may still want to read why the last run failed.
    if (this.expects === 'match' || this.verdict.peek()?.state === 'running') this.forget();
    this.judge = undefined;
    this.expects = this.expects === 'match' ? 'keyframe' : 'nothing';
  }

  frame(bytes: Uint8Array): void {
    if (this.expects !== 'keyframe' && this.judge?.verdict.state !== 'running') return;
    const { stage, ...frame } = this.decoder.decode(bytes);
    if (stage && this.expects === 'keyframe') {
      this.judge = new Judge(this.goal, { ...frame, stage });
      this.expects = 'nothing';
    }
    if (!stage) this.judge?.see(frame);
    // A later keyframe means that frames were missed.
    else if (frame.tick > 0) this.judge?.end('interrupted');
    this.publish();
  }

  printout(printout: ServerMessages['printout']): void {
    this.judge?.hear(printout);
    this.publish();
  }

  view({ phase, entrants }: RoomView): void {
    if (phase === 'result') this.judge?.end(entrants[0].place > 0 ? 'finished' : 'stopped');
    if (phase === 'lobby') this.judge?.end('interrupted');
    this.publish();
  }

  private publish(): void {
    if (this.judge && gistOf(this.judge.verdict) !== gistOf(this.verdict.peek()))
      this.verdict.value = this.judge.verdict;
  }
}
