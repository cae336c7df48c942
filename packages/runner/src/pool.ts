import { EventEmitter } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Fit, Program } from '@inktrack/formats';
import type { Input, InspectorParts, MatchSetup, Pace } from '@inktrack/protocol';
import { HeldReports } from './held-reports.ts';
import { type Job, type PoolEvents, Thread } from './thread.ts';
import type { Calls, LiveReport, Report } from './worker-messages.ts';

/** A match weighs its robots plus a little for its world. One thread carries this much in real time, with room to spare. */
const THREAD_CAPACITY = 300;
const WORLD_WEIGHT = 2;

const isLive = (report: Report): report is LiveReport =>
  !['checked', 'fitted', 'tried', 'played'].includes(report.type);

const burdenOf = ({ isOverrun, load }: Thread): number => (isOverrun ? Infinity : load);

export type MatchListener = (report: LiveReport) => void;

/** A match on another thread. It stands still until `start`. */
export interface LiveMatch {
  start(): void;
  send(input: Input): void;
  call(calls: Calls): void;
  setPace(pace: Pace): void;
  step(): void;
  /** Makes a frame of the inputs that it has been sent, while its clock stands. */
  settle(): void;
  inspect(seat: number, parts: InspectorParts): void;
  requestKeyframe(): void;
  /** Asks for what has been recorded since the last block. */
  requestRecorded(): void;
  /** Reports go on until `closed`, which comes after the last of its recording, unless it ends by itself first. */
  close(withKeyframe?: boolean): void;
}

/** Runs live matches on worker threads, so that one heavy or crashed match leaves the server and most others alone. */
export class MatchPool extends EventEmitter<PoolEvents> {
  private readonly threads: Thread[];
  /** Building a heavy match holds up all else on its thread, so those have one to themselves. */
  private readonly forHeavy = new Thread(true);
  private lastId = 0;

  constructor(
    threads = Math.max(1, Math.min(4, availableParallelism() - 1)),
    private readonly capacity = THREAD_CAPACITY,
  ) {
    super();
    this.threads = Array.from({ length: threads }, () => new Thread());
    this.threads[0].wake();
  }

  /** Returns undefined if there is no room for the match. A heavy arena or robot has an `extraWeight`. */
  open(setup: MatchSetup, listener: MatchListener, extraWeight = 0): LiveMatch | undefined {
    const thread = extraWeight > 0 ? this.forHeavy : this.idlest();
    const weight = setup.entrants.length + WORLD_WEIGHT + extraWeight;
    if (thread.isOverrun || thread.load + weight > this.capacity) return void this.emit('refused');
    const id = ++this.lastId;
    const held = new HeldReports((report) => {
      if (report.type === 'frame' && report.lateMs !== undefined) this.emit('frame', report.lateMs);
      else if (report.type === 'over' || report.type === 'closed') this.emit('ended');
      else if (report.type === 'failed') this.emit('failed');
      if (isLive(report)) listener(report);
    });
    this.emit('begun');
    thread.begin({ id, type: 'open', setup }, { weight, listen: (report) => held.add(report) });
    return {
      start: () => thread.send({ id, type: 'start' }),
      send: (input) => thread.send({ id, type: 'input', input }),
      call: (calls) => thread.send({ id, type: 'calls', calls }),
      setPace: (pace) => thread.send({ id, type: 'pace', pace }),
      step: () => thread.send({ id, type: 'step' }),
      settle: () => thread.send({ id, type: 'settle' }),
      inspect: (seat, parts) => thread.send({ id, type: 'inspect', seat, parts }),
      requestKeyframe: () => thread.send({ id, type: 'keyframe' }),
      requestRecorded: () => thread.send({ id, type: 'flush' }),
      close: (withKeyframe = false) => {
        thread.send({ id, type: 'close', withKeyframe });
        held.hurry();
      },
    };
  }

  findSyntaxError(program: Program): Promise<string | null> {
    return new Promise((resolve, reject) => {
      this.ask('check', program, reject, (report) => report.type === 'checked' && resolve(report.error));
    });
  }

  /** Tries the program, to find the robot that it was written for. */
  fit(program: Program): Promise<Fit> {
    return new Promise((resolve, reject) => {
      this.ask('fit', program, reject, (report) => report.type === 'fitted' && resolve(report.fit));
    });
  }

  /** Ends every thread. Matches still on them fail. */
  async stop(): Promise<void> {
    await Promise.all([...this.threads, this.forHeavy].map((thread) => thread.stop()));
  }

  private ask(type: 'check' | 'fit', program: Program, fail: (error: Error) => void, hear: Job['listen']): void {
    const listen = (report: Report): void => (report.type === 'failed' ? fail(new Error(report.cause)) : hear(report));
    this.idlest().begin({ id: ++this.lastId, type, program }, { weight: 0, listen });
  }

  private idlest(): Thread {
    return this.threads.reduce((best, thread) => (burdenOf(thread) < burdenOf(best) ? thread : best));
  }
}
