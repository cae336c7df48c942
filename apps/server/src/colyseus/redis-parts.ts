// Colyseus's Redis presence and driver, made to bear an outage. Colyseus waits for them as people join and leave, and
// leaves many of their promises unhandled, so a write that fails is dropped. It is made again when Redis is back.
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import type { Redis, RedisOptions } from 'ioredis';

type Listing = ReturnType<RedisDriver['createInstance']>;
type Callback = Parameters<RedisPresence['subscribe']>[1];

const ignore = (): void => {};

export class SteadyPresence extends RedisPresence {
  constructor(options: RedisOptions, onReady: () => void) {
    super(options);
    this.pub.on('error', ignore).on('ready', onReady);
    this.sub.on('error', ignore).on('ready', () => {
      for (const topic of this.subscriptions.eventNames()) this.sub.subscribe(String(topic)).catch(ignore);
    });
  }

  override async subscribe(topic: string, callback: Callback): Promise<this> {
    super.subscribe(topic, callback).catch(ignore);
    return this;
  }

  override unsubscribe(topic: string, callback?: Callback): Promise<this> {
    return super.unsubscribe(topic, callback).catch(() => this);
  }

  override publish(topic: string, data: unknown): Promise<void> {
    return super.publish(topic, data).catch(ignore);
  }

  override hset(key: string, field: string, value: string): Promise<boolean> {
    return super.hset(key, field, value).catch(() => false);
  }

  override hdel(key: string, field: string): Promise<boolean> {
    return super.hdel(key, field).catch(() => false);
  }

  override srem(key: string, value: unknown): Promise<number> {
    return super.srem(key, value).catch(() => 0);
  }

  override shutdown(): void {
    this.pub.disconnect();
    this.sub.disconnect();
  }
}

export class SteadyDriver extends RedisDriver {
  private readonly own = new Set<Listing>();
  private readonly redis: Redis = Reflect.get(this, '_client');

  constructor(options: RedisOptions) {
    super(options);
    this.redis.on('error', ignore).on('ready', () => this.refill());
  }

  refill(): void {
    for (const listing of this.own) void listing.save();
  }

  override createInstance(...values: Parameters<RedisDriver['createInstance']>): Listing {
    const listing = super.createInstance(...values);
    const [save, remove] = [listing.save.bind(listing), listing.remove.bind(listing)];
    listing.save = () => {
      const isNew = !this.own.has(listing);
      this.own.add(listing);
      const saved = save().catch(ignore);
      // Nobody may hear of a new room before it can be found. Its later changes hold nothing up.
      return isNew ? saved : Promise.resolve();
    };
    listing.remove = async () => {
      this.own.delete(listing);
      listing.save = async () => {};
      return remove().catch(() => 0);
    };
    return listing;
  }

  override async cleanup(processId: string): Promise<void> {
    await super.cleanup(processId).catch(() => {
      // It would otherwise keep the failed answer for ever.
      Reflect.set(this, '_concurrentRoomCacheRequest', undefined);
      Reflect.set(this, '_roomCacheRequestByName', {});
    });
  }

  override async shutdown(): Promise<void> {
    this.redis.disconnect();
  }
}
