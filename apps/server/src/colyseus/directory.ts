import { tidyCode } from '@inktrack/protocol';
import { matchMaker } from 'colyseus';
import type { RedisOptions } from 'ioredis';
import type { Peer } from '../cluster/elsewhere.ts';
import type { Membership } from '../cluster/membership.ts';
import { SteadyDriver, SteadyPresence } from './redis-parts.ts';

/** From each room's code to its process. */
const CODES = 'inktrack:codes';
/** After Redis is back, all processes have entered their rooms again within this time. */
const REFILL_MS = 5000;

/** Which process of a cluster has which room. Redis only saves a search: each process knows its own rooms best. */
export class Directory {
  readonly presence: SteadyPresence;
  readonly driver: SteadyDriver;
  private readonly ownCodes = new Set<string>();
  private isWholeFromMs = Infinity;

  constructor(
    options: RedisOptions,
    private readonly membership: Membership,
  ) {
    this.presence = new SteadyPresence(options, () => this.refill());
    this.driver = new SteadyDriver(options);
    membership.on('lost', (id) => void this.forget(id).catch(() => {}));
    membership.on('rejoined', () => this.refill());
  }

  /** False also if it cannot be known. */
  async isTaken(code: string): Promise<boolean> {
    return Boolean(await this.presence.hget(CODES, code).catch(() => null));
  }

  async add(code: string): Promise<void> {
    this.ownCodes.add(code);
    await this.presence.hset(CODES, code, matchMaker.processId);
  }

  remove(code: string): void {
    if (this.ownCodes.delete(code)) void this.presence.hdel(CODES, code);
  }

  /** Whom to ask about a room that this process lacks. If Redis cannot say, the request goes round them all. */
  async whoMayHave(codeOrId: string, hops: number): Promise<Peer | undefined> {
    const { membership } = this;
    const inTurn = hops < membership.peers.length ? membership.next : undefined;
    try {
      const id = await this.processWith(codeOrId);
      if (id) return await membership.find(id);
      return performance.now() < this.isWholeFromMs ? inTurn : undefined;
    } catch {
      return inTurn;
    }
  }

  /** The process with the fewest rooms, unless that is this one. */
  async idlest(): Promise<Peer | undefined> {
    const { willing, isDraining } = this.membership;
    const counts = await matchMaker.stats.fetchAll().catch(() => []);
    const roomsOf = ({ id }: Peer): number => counts.find(({ processId }) => processId === id)?.roomCount ?? Infinity;
    const [best] = willing.sort((a, b) => roomsOf(a) - roomsOf(b));
    return best && (isDraining || roomsOf(best) < matchMaker.stats.local.roomCount) ? best : undefined;
  }

  private async processWith(codeOrId: string): Promise<string | null | undefined> {
    const roomId = codeOrId.toLowerCase();
    return /^[0-9a-f]{20}$/.test(roomId)
      ? (await this.driver.findOne({ roomId }))?.processId
      : this.presence.hget(CODES, tidyCode(codeOrId));
  }

  private refill(): void {
    this.isWholeFromMs = performance.now() + REFILL_MS;
    this.driver.refill();
    for (const code of this.ownCodes) void this.add(code);
    if (matchMaker.presence === this.presence) void matchMaker.stats.persist(true);
  }

  private async forget(processId: string): Promise<void> {
    await matchMaker.stats.excludeProcess(processId);
    await this.driver.cleanup(processId);
    for (const [code, holder] of Object.entries(await this.presence.hgetall(CODES)))
      if (holder === processId) await this.presence.hdel(CODES, code);
  }
}
