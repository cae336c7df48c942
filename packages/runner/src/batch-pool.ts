import { availableParallelism } from 'node:os';
import type { MatchSetup } from '@inktrack/protocol';
import { Thread } from './thread.ts';
import type { Played, Report } from './worker-messages.ts';

export interface BatchOptions {
  isRecorded?: boolean;
  /** Someone is waiting for it, so it goes ahead of the queue, and beside a match that is under way. */
  isUrgent?: boolean;
}

interface Order extends BatchOptions {
  setup: MatchSetup;
  resolve(played: Played): void;
  reject(error: Error): void;
}

/** Plays matches that nobody is watching, on threads of their own that give way to the live ones. */
export class BatchPool {
  private readonly threads: Thread[];
  private readonly queues: { urgent: Order[]; others: Order[] } = { urgent: [], others: [] };
  private lastId = 0;
  private isStopped = false;

  /** By default it leaves a core free for the server, and one for live matches. */
  constructor(
    readonly size = Math.max(1, Math.min(8, availableParallelism() - 2)),
    { isBackground = true } = {},
  ) {
    this.threads = Array.from({ length: size }, () => new Thread(isBackground));
  }

  play(setup: MatchSetup, options: BatchOptions = {}): Promise<Played> {
    return new Promise((resolve, reject) => {
      this.queues[options.isUrgent ? 'urgent' : 'others'].push({ ...options, setup, resolve, reject });
      this.handOut();
    });
  }

  /** Matches that are waiting or under way fail. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.handOut();
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  private handOut(): void {
    const { urgent, others } = this.queues;
    if (this.isStopped)
      for (const { reject } of [...urgent.splice(0), ...others.splice(0)]) reject(new Error('The pool has stopped.'));
    for (;;) {
      const thread = this.threads.reduce((best, each) => (each.load < best.load ? each : best));
      const order = (thread.load < 2 ? urgent.shift() : undefined) ?? (thread.load < 1 ? others.shift() : undefined);
      if (!order) return;
      const listen = (report: Report): void => {
        if (report.type === 'played') order.resolve(report.played);
        if (report.type === 'failed') order.reject(new Error(report.cause));
        this.handOut();
      };
      const { setup, isRecorded = false } = order;
      thread.begin({ id: ++this.lastId, type: 'play', setup, isRecorded }, { weight: 1, listen });
    }
  }
}
