import type { Input, MatchSetup, Note, Printout, SeatHub, TableState } from '@inktrack/protocol';
import type { LiveMatch, MatchListener, MatchPool } from '@inktrack/runner';
import { Audience } from '../room/audience.ts';
import type { Recording } from '../storage/recording.ts';
import { Declined } from './person.ts';

const KEPT_NOTES = 50;

export interface TableListener {
  changed(): void;
  noted(note: Note): void;
  framePassed(tick: number, printouts: Printout[], hubs: SeatHub[]): void;
  /** The table counts as confirmed once this is done. Its replay is stored by then. */
  confirmed(score: number, matchId: string): Promise<void>;
  failed(cause: string): void;
}

/** One match on a team's table. It has no clock of its own: it moves a frame whenever it is told to. */
export class Table {
  readonly audience = new Audience(() => this.match.requestKeyframe());
  state: TableState | null = null;
  notes: { tick: number; note: Note }[] = [];
  tick = 0;
  inputs = 0;
  rulings = 0;
  isConfirmed = false;
  private readonly match: LiveMatch;
  private recording: Recording | undefined;
  private hasEnded = false;
  private isClosed = false;
  /** One for each frame that has been asked for. */
  private readonly awaited: (() => void)[] = [];

  constructor(
    pool: MatchPool,
    readonly setup: MatchSetup,
    private readonly listener: TableListener,
  ) {
    const match = pool.open(setup, this.listen);
    if (!match) throw new Declined('serverFull');
    this.match = match;
    match.setPace({ speed: 1, paused: true });
    void this.settle();
  }

  get matchId(): string | null {
    return this.recording?.id ?? null;
  }

  /** Whether it has started, and has ticks left to play. */
  get isInPlay(): boolean {
    const { phase = 'playing' } = this.state ?? {};
    return this.recording !== undefined && !this.hasEnded && (phase === 'playing' || phase === 'paused');
  }

  start(recording: Recording): void {
    this.recording = recording;
    this.match.start();
  }

  /** It takes effect with the next frame. */
  send(input: Input): void {
    this.inputs++;
    if (input.kind === 'rule') this.rulings++;
    this.match.send(input);
  }

  step(): Promise<void> {
    return this.frameFrom(() => this.match.step());
  }

  /** A frame in which no time passes. */
  settle(): Promise<void> {
    return this.frameFrom(() => this.match.settle());
  }

  close(): void {
    this.isClosed = true;
    this.end();
    this.match.close();
  }

  private frameFrom(ask: () => void): Promise<void> {
    if (this.hasEnded) return Promise.resolve();
    ask();
    return new Promise((resolve) => this.awaited.push(resolve));
  }

  private end(): void {
    this.hasEnded = true;
    for (const resolve of this.awaited.splice(0)) resolve();
  }

  private readonly listen: MatchListener = (report) => {
    const { recording } = this;
    if (report.type === 'started') recording?.begin(report.stage, () => this.match.requestRecorded());
    else if (report.type === 'recorded') recording?.add(report.recorded);
    else if (report.type === 'closed') void recording?.end(report.outcome);
    else if (report.type === 'over') void this.finish(report);
    else if (report.type === 'failed') {
      void recording?.end();
      this.end();
      if (!this.isClosed) this.listener.failed(report.cause);
    } else if (this.isClosed) return;
    else if (report.type === 'keyframe') this.audience.relayKeyframe(report.bytes);
    else if (report.type === 'frame') this.show(report);
  };

  private show({
    bytes,
    tick,
    events,
    printouts,
    hubs,
  }: Extract<Parameters<MatchListener>[0], { type: 'frame' }>): void {
    this.tick = tick;
    this.audience.relayFrame(bytes);
    for (const event of events) {
      if (event.kind === 'table') this.state = event.table;
      if (event.kind !== 'note') continue;
      if (event.note.what !== 'refused')
        this.notes = [...this.notes, { tick: event.tick, note: event.note }].slice(-KEPT_NOTES);
      this.listener.noted(event.note);
    }
    if (events.length > 0) this.listener.changed();
    this.listener.framePassed(tick, printouts, hubs);
    this.awaited.shift()?.();
  }

  private async finish({
    keyframe,
    outcome,
    result,
  }: Extract<Parameters<MatchListener>[0], { type: 'over' }>): Promise<void> {
    this.end();
    if (!this.isClosed) this.audience.finish(keyframe);
    await this.recording?.end(outcome);
    await this.listener.confirmed(result.robots[0].score, this.matchId ?? '');
    this.isConfirmed = true;
    this.listener.changed();
  }
}
