import { InputError } from '@inktrack/formats';
import { Redis, type RedisOptions } from 'ioredis';
import { causeOf } from '../storage/faults.ts';

const RECONNECT_MS = 500;

/** While Redis is away, a command fails at once. Nothing waits for it, since it holds nothing that cannot be made again. */
export function redisOptions(url: string): RedisOptions {
  const { host, port, db, username, password, tls } = new Redis(url, { lazyConnect: true }).options;
  return {
    ...{ host, port, db, username, password, tls },
    family: 0,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 2000,
    retryStrategy: () => RECONNECT_MS,
  };
}

/** The connection by which a process knows how Redis is. */
export async function connectToRedis(options: RedisOptions, log: (message: string) => void): Promise<Redis> {
  const redis = new Redis({ ...options, lazyConnect: true });
  let fault: unknown;
  redis.on('error', (error) => (fault = error));
  await redis.connect().catch((error) => (fault ??= error));
  if (fault) {
    redis.disconnect();
    const advice = options.tls ? ' If it has no TLS, begin the URL with redis://.' : '';
    // The URL may hold a password, so it is never shown.
    throw new InputError(`Redis at REDIS_URL cannot be used: ${causeOf(fault)}.${advice}`);
  }
  let isAway = false;
  redis.on('reconnecting', () => {
    if (!isAway) log('Redis does not answer. Matches play on, and each process plays its own tournaments.');
    isAway = true;
  });
  return redis.on('ready', () => {
    if (isAway) log('Redis answers again.');
    isAway = false;
  });
}
