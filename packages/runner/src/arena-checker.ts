import { type ArenaVerdict, tooHeavy } from './arena-trial.ts';
import { Thread } from './thread.ts';
import type { Report } from './worker-messages.ts';

const MOST_WAITING = 64;
const PATIENCE_MS = 20_000;

/** Tries arenas one at a time, on a thread that has no other work and so can be ended. */
export class ArenaChecker {
  private readonly thread = new Thread();
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private isStopped = false;

  constructor(private readonly patienceMs = PATIENCE_MS) {}

  /** Undefined if too many are waiting. */
  check(text: string, name: string): Promise<ArenaVerdict> | undefined {
    if (this.waiting >= MOST_WAITING) return undefined;
    this.waiting++;
    const verdict = this.queue.then(() => this.attempt(text, name)).finally(() => this.waiting--);
    this.queue = verdict;
    return verdict;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.thread.stop();
  }

  private attempt(text: string, name: string): Promise<ArenaVerdict> {
    return new Promise((resolve) => {
      if (this.isStopped) return resolve({ error: 'The server is stopping.' });
      let isOverdue = false;
      const timer = setTimeout(() => {
        isOverdue = true;
        void this.thread.stop().then(() => resolve(tooHeavy(name)));
      }, this.patienceMs);
      const listen = (report: Report): void => {
        if (isOverdue) return;
        clearTimeout(timer);
        if (report.type === 'tried') resolve(report.verdict);
        else if (report.type === 'failed') resolve({ error: `${name} cannot be built: ${report.cause}` });
      };
      this.thread.begin({ id: 0, type: 'try', text, name }, { weight: 1, listen });
    });
  }
}
