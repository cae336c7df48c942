// All that a process needs to be one of several. docs/cluster.md says how they work together.
import { lookup } from 'node:dns/promises';
import type { IncomingMessage } from 'node:http';
import { InputError } from '@inktrack/formats';
import type { Batch, BatchPool } from '@inktrack/runner';
import { Directory } from '../colyseus/directory.ts';
import type { Metrics } from '../operating/metrics.ts';
import type { Database } from '../storage/database.ts';
import { type Claims, SharedClaims } from './claims.ts';
import { bearsToken } from './forwarding.ts';
import { Membership } from './membership.ts';
import { connectToRedis, redisOptions } from './redis.ts';
import { SharedBatch } from './shared-batch.ts';

export interface Cluster {
  membership: Membership;
  claims: Claims;
  directory: Directory;
  batch: Batch;
  isPeer(request: IncomingMessage): boolean;
  /** Once it listens. */
  join(processId: string, port: number): Promise<void>;
  leave(): Promise<void>;
}

export interface ClusterOptions {
  redisUrl: string;
  /** Where the others reach this process. */
  host: string;
  database: Database;
  localBatch: BatchPool;
  metrics: Metrics;
  stopping: AbortSignal;
  log(message: string): void;
}

/** nginx is told where to take a socket, and has no resolver for that. */
async function numberOf(host: string): Promise<string> {
  const { address, family } = await lookup(host, { verbatim: false }).catch(() => {
    throw new InputError(`The cluster address ${host} is not known on this network.`);
  });
  return family === 6 ? `[${address}]` : address;
}

export async function openCluster(given: ClusterOptions): Promise<Cluster> {
  const { database, metrics, log } = given;
  const host = await numberOf(given.host);
  const options = redisOptions(given.redisUrl);
  const redis = await connectToRedis(options, log);
  const membership = new Membership(database, log);
  const batch = new SharedBatch(given.localBatch, redis, options, membership);
  metrics.gauge('cluster_processes', 'Live processes, as this one sees them', () => 1 + membership.peers.length);
  metrics.gauge('cluster_redis_up', 'Whether Redis answers', () => Number(redis.status === 'ready'));
  metrics.gauge('cluster_matches_played', 'Matches that this process has played from the queue', () => batch.played);
  return {
    membership,
    claims: new SharedClaims(database, membership, given.stopping),
    directory: new Directory(options, membership),
    batch,
    isPeer: (request) => bearsToken(request, membership.token),
    async join(processId, port) {
      await membership.join(processId, `${host}:${port}`);
      membership.keepBeating();
    },
    async leave() {
      await membership.leave();
      redis.disconnect();
    },
  };
}
