import type { Match } from '@inktrack/match';
import {
  FrameEncoder,
  type Input,
  type InspectorParts,
  type MatchEvent,
  type Pace,
  PENDING,
  TICKS_PER_FRAME,
} from '@inktrack/protocol';
import { BLOCK_FRAMES, type Outcome } from '@inktrack/protocol/replay';
import { sharedNowMs } from './held-reports.ts';
import { Recorder } from './recorder.ts';
import type { Scheduler, Task } from './scheduler.ts';
import { Timetable } from './timetable.ts';
import type { Calls, Report } from './worker-messages.ts';

/** On a thread that is this late, a match gives up running faster than real time, so that the others keep theirs. */
const BUSY_MS = 20;
/** A smaller match gains little by playing ahead. */
const AHEAD_FROM_ROBOTS = 8;
/** Any other pace has been set by someone, who may want to pause it at once. */
const UNATTENDED: Pace = { speed: 1, paused: false };

/** Matches that start together would all pack and store their blocks in the same frame, so each cuts its first this much shorter than the last. */
const STAGGER_FRAMES = 31;
let lastStagger = 0;

/** Plays a match against the wall clock, a frame's worth of ticks at once. On a crowded thread it plays ahead, if nobody steers. */
export class PacedMatch implements Task {
  private readonly timetable = new Timetable();
  private readonly encoder = new FrameEncoder();
  private readonly recorder: Recorder;
  private readonly inspected = new Map<number, InspectorParts>();
  /** What happened as the match was set up. */
  private readonly untold: MatchEvent[];
  private waiting: (Input | Calls)[] = [];
  private pace = UNATTENDED;
  private hasStarted = false;
  private isLate = false;
  private framesThisTurn = 0;
  private framesToFirstBlock = BLOCK_FRAMES - lastStagger;
  /** Of a frame that has been begun, and what waits for its end. */
  private ticksLeft = 0;
  private readonly deferred: (() => void)[] = [];

  constructor(
    private readonly match: Match,
    private readonly scheduler: Scheduler,
    private readonly report: (report: Report) => void,
  ) {
    this.recorder = new Recorder(match, (recorded) => report({ type: 'recorded', recorded }));
    this.encoder.encode(this.recorder.firstFrame);
    this.untold = [...this.recorder.firstFrame.events];
    lastStagger = (lastStagger + STAGGER_FRAMES) % BLOCK_FRAMES;
  }

  get dueAt(): number {
    return this.timetable.dueAt;
  }

  get aheadAt(): number | undefined {
    return this.timetable.aheadAt;
  }

  start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.report({ type: 'started', stage: this.recorder.stage });
    // From now on it has a replay.
    this.recorder.flush();
    this.setPace(this.pace);
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    this.stop();
    if (this.hasStarted && !pace.paused) this.schedule();
  }

  /** Plays one frame of a match that is paused. */
  step(): void {
    if (this.hasStarted && this.pace.paused) this.playFrame();
  }

  /** Applies the inputs that wait, and shows what they did, with no time passing. */
  settle(): void {
    this.playFrame(0);
  }

  stop(): void {
    this.scheduler.remove(this);
    this.timetable.restart(performance.now());
    this.noteLateness(false);
  }

  /** All else that can be asked of it must come through here. */
  betweenFrames(act: () => void): void {
    if (this.ticksLeft > 0) this.deferred.push(act);
    else act();
  }

  work(untilMs: number): void {
    do this.workOnFrame(untilMs);
    while (this.aheadAt !== undefined && this.aheadAt <= performance.now() && performance.now() < untilMs);
  }

  /** Ends it early. One that never started has no outcome. */
  abandon(): Outcome | undefined {
    this.stop();
    return this.hasStarted ? this.recorder.finish() : undefined;
  }

  /** Only a seat's latest steering matters within a frame. */
  queue(input: Input): void {
    this.timetable.noteInput(performance.now());
    if (input.kind === 'steer')
      this.waiting = this.waiting.filter(({ kind, seat }) => kind !== 'steer' || seat !== input.seat);
    this.waiting.push(input);
  }

  /** A program waits for these answers, so they do not wait for the next frame unless other inputs come first. */
  call(calls: Calls): void {
    if (this.hasStarted && this.waiting.length === 0) this.answer(calls);
    else this.waiting.push(calls);
  }

  inspect(seat: number, parts: InspectorParts): void {
    if (parts.values || parts.beams) this.inspected.set(seat, parts);
    else this.inspected.delete(seat);
    this.reportInspection(seat, parts);
  }

  flush(): void {
    this.recorder.flush();
  }

  keyframe(): Uint8Array {
    return this.encoder.encodeKeyframe(this.match.keyframe());
  }

  /** A heavy frame is played in pieces, so that other matches need not wait for all of it. */
  private workOnFrame(untilMs: number): void {
    try {
      if (this.ticksLeft === 0) this.beginFrame(TICKS_PER_FRAME);
      do this.tick();
      while (this.ticksLeft > 0 && performance.now() < untilMs);
      if (this.ticksLeft > 0) return;
      this.endFrame(this.dueAt);
      const isHurrying = ++this.framesThisTurn < this.pace.speed && performance.now() - this.dueAt < BUSY_MS;
      if (!isHurrying && !this.match.over) this.schedule();
    } catch (error) {
      this.ticksLeft = 0;
      this.report({ type: 'failed', cause: String(error) });
    }
    for (const act of this.deferred.splice(0)) act();
  }

  private schedule(): void {
    this.timetable.advance(performance.now(), this.pace.speed, this.mayPlayAhead());
    this.noteLateness(this.timetable.isLate);
    this.framesThisTurn = 0;
    this.scheduler.add(this);
  }

  private mayPlayAhead(): boolean {
    const { match, pace, scheduler } = this;
    if (pace !== UNATTENDED || match.seats.length < AHEAD_FROM_ROBOTS || !scheduler.isCrowded) return false;
    return !match.playing.some((seat) => seat.heedsPlayer);
  }

  private noteLateness(isLate: boolean): void {
    if (isLate !== this.isLate) this.report({ type: 'lateness', isLate });
    this.isLate = isLate;
  }

  private playFrame(ticks = TICKS_PER_FRAME): void {
    this.beginFrame(ticks);
    while (this.ticksLeft > 0) this.tick();
    this.endFrame();
  }

  private beginFrame(ticks: number): void {
    for (const next of this.waiting.splice(0)) {
      if (next.kind === 'calls') this.answer(next);
      else this.match.apply(next);
    }
    this.ticksLeft = ticks;
  }

  private tick(): void {
    if (!this.match.over && !this.match.awaitsReferee) this.recorder.step();
    this.ticksLeft--;
  }

  private endFrame(dueAt?: number): void {
    const { match, recorder } = this;
    const frame = recorder.takeFrame();
    const lateMs = dueAt === undefined ? undefined : performance.now() - dueAt;
    this.report({
      type: 'frame',
      bytes: this.encoder.encode(frame),
      tick: frame.tick,
      events: [...this.untold.splice(0), ...frame.events],
      printouts: match.takePrintouts(),
      hubs: match.takeHubs(),
      ...(lateMs !== undefined && (lateMs < 0 ? { lateMs: 0, showAtMs: sharedNowMs() - lateMs } : { lateMs })),
    });
    for (const [seat, parts] of this.inspected) this.reportInspection(seat, parts);
    if (--this.framesToFirstBlock === 0) recorder.flush();
    if (match.over)
      this.report({ type: 'over', result: match.result(), outcome: recorder.finish(), keyframe: this.keyframe() });
  }

  private answer({ seat, batch, calls }: Calls): void {
    const answers = calls.map((call) => this.match.apply({ kind: 'call', seat, call }));
    this.report({ type: 'answers', seat, batch, answers: answers.map((each) => (each === PENDING ? null : each)) });
  }

  private reportInspection(seat: number, parts: InspectorParts): void {
    const inspection = this.match.seats[seat].inspect(parts);
    if (inspection) this.report({ type: 'inspection', seat, inspection });
  }
}
