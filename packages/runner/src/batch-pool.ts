import { EventEmitter } from 'node:events';
import { availableParallelism } from 'node:os';
import type { LoggedInput, MatchSetup } from '@inktrack/protocol';
import { type PoolEvents, Thread } from './thread.ts';
import type { Played, Report } from './worker-messages.ts';

interface Order {
  setup: MatchSetup;
  isRecorded: boolean;
  inputs: LoggedInput[];
  resolve(played: Played): void;
  reject(error: Error): void;
}

/** Whatever plays matches as a `BatchPool` does. */
export type Batch = Pick<BatchPool, 'size' | 'play' | 'stop'>;

/** Plays matches that nobody is watching, one at a time on each of its threads, in the order in which they were asked for. */
export class BatchPool extends EventEmitter<PoolEvents> {
  private readonly threads: Thread[];
  private readonly waiting: Order[] = [];
  private lastId = 0;
  private isStopped = false;

  /** By default it leaves a core free for the server, and one for live matches. */
  constructor(
    readonly size = Math.max(1, Math.min(8, availableParallelism() - 2)),
    { isBackground = false } = {},
  ) {
    super();
    this.threads = Array.from({ length: size }, () => new Thread(isBackground));
  }

  play(
    setup: MatchSetup,
    { isRecorded = false, inputs = [] }: Partial<Pick<Order, 'isRecorded' | 'inputs'>> = {},
  ): Promise<Played> {
    const playing = new Promise<Played>((resolve, reject) => {
      this.waiting.push({ setup, isRecorded, inputs, resolve, reject });
      this.handOut();
    });
    this.emit('begun');
    playing.then(
      () => this.emit('ended'),
      () => this.emit('failed'),
    );
    return playing;
  }

  /** Matches that are waiting or under way fail. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.handOut();
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  private handOut(): void {
    if (this.isStopped) for (const { reject } of this.waiting.splice(0)) reject(new Error('The pool has stopped.'));
    const thread = this.threads.find(({ load }) => load === 0);
    const order = thread && this.waiting.shift();
    if (!order) return;
    const { setup, isRecorded, inputs, resolve, reject } = order;
    const listen = (report: Report): void => {
      if (report.type === 'played') resolve(report.played);
      if (report.type === 'failed') reject(new Error(report.cause));
      this.handOut();
    };
    thread.begin({ id: ++this.lastId, type: 'play', setup, isRecorded, inputs }, { weight: 1, listen });
  }
}
