import { deserialize, serialize } from 'node:v8';
import { type Batch, type BatchPool, engineFingerprint, type Played } from '@inktrack/runner';
import { type Job, Queue, Worker } from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import { randomId } from '../secrets.ts';
import type { Membership } from './membership.ts';

/** A job whose process has died goes back into the queue once its lock has run out. */
const LOCK = { lockDuration: 10_000, stalledInterval: 3000, maxStalledCount: 2 };
const CHECK_MS = 2000;

type Order = Parameters<Batch['play']>;

interface Ticket {
  /** Serialised, as base64. */
  order: string;
  replyTo: string;
}

type Answer = { id: string } & ({ played: Played } | { cause: string });

interface Waiting {
  order: Order;
  resolve(played: Played): void;
  reject(error: unknown): void;
  isMissing: boolean;
}

const ignore = (): void => {};

/**
 * Spreads matches that nobody watches over a cluster, through BullMQ. Only the process that asked stores a result, and a
 * match always ends the same way, so playing one twice does no harm. Whatever Redis loses, that process plays itself.
 */
export class SharedBatch implements Batch {
  /** How many this process has played from the queue. */
  played = 0;
  private readonly channel = `inktrack:played:${randomId()}`;
  private readonly waiting = new Map<string, Waiting>();
  private readonly listener: Redis;
  private readonly workersConnection: Redis;
  private readonly queue: Queue<Ticket>;
  private readonly worker: Worker<Ticket>;
  private readonly checker = setInterval(() => this.checkWaiting(), CHECK_MS);
  private isListening = false;
  private isStopped = false;

  constructor(
    private readonly local: BatchPool,
    private readonly redis: Redis,
    options: RedisOptions,
    private readonly membership: Membership,
  ) {
    this.listener = new Redis(options)
      .on('error', ignore)
      .on('close', () => (this.isListening = false))
      .on('ready', () => this.listener.subscribe(this.channel).then(() => (this.isListening = true), ignore))
      .on('messageBuffer', (_channel, message) => this.hear(deserialize(message)));
    // Processes of two versions share no matches, since they might end them differently.
    const name = `matches-${engineFingerprint()}`;
    const prefix = 'inktrack';
    this.queue = new Queue<Ticket>(name, { connection: redis, prefix, streams: { events: { maxLen: 100 } } });
    this.queue.on('error', ignore);
    const patient = { enableOfflineQueue: true, maxRetriesPerRequest: null, commandTimeout: undefined };
    this.workersConnection = new Redis({ ...options, ...patient }).on('error', ignore);
    this.worker = new Worker<Ticket>(name, (job) => this.work(job), {
      ...LOCK,
      prefix,
      connection: this.workersConnection,
      concurrency: local.size,
      runRetryDelay: 1000,
    }).on('error', ignore);
  }

  get size(): number {
    return this.local.size * (1 + this.membership.peers.length);
  }

  play(...order: Order): Promise<Played> {
    if (!this.isListening || this.isStopped) return this.local.play(...order);
    const id = `match-${randomId()}`;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { order, resolve, reject, isMissing: false });
      const ticket = { order: serialize(order).toString('base64'), replyTo: this.channel };
      this.queue
        .add('play', ticket, { jobId: id, removeOnComplete: true, removeOnFail: true })
        .catch(() => this.playHere(id));
    });
  }

  /** Matches that it was playing for others are left to them. */
  async stop(): Promise<void> {
    this.isStopped = true;
    clearInterval(this.checker);
    for (const id of [...this.waiting.keys()]) this.playHere(id);
    this.listener.disconnect();
    // Closing waits for Redis, which may be away.
    const closed = Promise.allSettled([this.worker.close(true), this.queue.close()]);
    await this.local.stop();
    if (this.redis.status === 'ready') await Promise.race([closed, new Promise((done) => setTimeout(done, 1000))]);
    this.workersConnection.disconnect();
  }

  private async work({ id = '', data }: Job<Ticket>): Promise<void> {
    const order: Order = deserialize(Buffer.from(data.order, 'base64'));
    const answer: Answer = await this.local.play(...order).then(
      (played) => ({ id, played }),
      (error: Error) => ({ id, cause: error.message }),
    );
    if (this.isStopped) return;
    this.played++;
    await this.redis.publish(data.replyTo, serialize(answer));
  }

  private hear(answer: Answer): void {
    const waiting = this.waiting.get(answer.id);
    this.waiting.delete(answer.id);
    if ('played' in answer) waiting?.resolve(answer.played);
    else waiting?.reject(new Error(answer.cause));
  }

  private playHere(id: string): void {
    const waiting = this.waiting.get(id);
    this.waiting.delete(id);
    if (waiting) this.local.play(...waiting.order).then(waiting.resolve, waiting.reject);
  }

  /** A job is also gone for a moment while its answer is on the way, so it must be missing twice. */
  private checkWaiting(): void {
    for (const [id, waiting] of this.waiting)
      this.queue.getJobState(id).then(
        (state) => {
          if (state === 'unknown' && waiting.isMissing) this.playHere(id);
          waiting.isMissing = state === 'unknown';
        },
        () => this.playHere(id),
      );
  }
}
