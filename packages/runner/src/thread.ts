import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { ASSETS } from './assets.ts';
import type { Addressed, Command, Report } from './worker-messages.ts';

const OVERRUN_MS = 10_000;
const LAST_REPORTS: Report['type'][] = ['over', 'closed', 'failed', 'checked', 'fitted', 'tried', 'played'];

/** What a pool tells whoever keeps count. */
export interface PoolEvents {
  begun: [];
  ended: [];
  failed: [];
  refused: [];
  frame: [lateMs: number];
}

export interface Job {
  weight: number;
  lateSinceMs?: number;
  listen(report: Report): void;
}

const weightOf = (jobs: Job[]): number => jobs.reduce((sum, { weight }) => sum + weight, 0);

/**
 * Whether most of a thread's load has long been running late. A room or two of runaway programs slow only themselves,
 * and a class that presses Run together holds the others up only for a moment.
 */
export function isOverrun(jobs: Job[], nowMs: number): boolean {
  const late = jobs.filter(({ lateSinceMs = nowMs }) => nowMs - lateSinceMs >= OVERRUN_MS);
  return late.length > 2 && 2 * weightOf(late) > weightOf(jobs);
}

/** A worker thread with its jobs. If it dies, they fail, and the next job gets a new one. */
export class Thread {
  private worker: Worker | undefined;
  private readonly jobs = new Map<number, Job>();

  /** One in the background gives way to every other thread, where the system allows that. */
  constructor(private readonly isBackground = false) {}

  get load(): number {
    return weightOf([...this.jobs.values()]);
  }

  get isOverrun(): boolean {
    return isOverrun([...this.jobs.values()], performance.now());
  }

  wake(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(join(ASSETS, 'worker.js'), { workerData: { isBackground: this.isBackground } });
    let cause = 'The thread stopped.';
    worker.on('message', (reports: Addressed<Report>[]) => {
      for (const report of reports) this.deliver(report);
    });
    worker.on('error', (error) => {
      cause = String(error);
    });
    worker.on('exit', () => {
      this.worker = undefined;
      for (const id of [...this.jobs.keys()]) this.deliver({ id, type: 'failed', cause });
    });
    this.worker = worker;
    return worker;
  }

  begin(command: Addressed<Command>, job: Job): void {
    this.jobs.set(command.id, job);
    this.wake().postMessage(command);
  }

  send(command: Addressed<Command>): void {
    const job = this.jobs.get(command.id);
    if (!job) return;
    this.worker?.postMessage(command);
    if (command.type === 'close') job.weight = 0;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private deliver(report: Addressed<Report>): void {
    const job = this.jobs.get(report.id);
    if (LAST_REPORTS.includes(report.type)) this.jobs.delete(report.id);
    if (job && report.type === 'lateness') job.lateSinceMs = report.isLate ? performance.now() : undefined;
    else job?.listen(report);
  }
}
