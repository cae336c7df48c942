import { EventEmitter } from 'node:events';
import { randomId } from '../secrets.ts';
import type { Database } from '../storage/database.ts';
import { causeOf } from '../storage/faults.ts';
import type { Peer } from './elsewhere.ts';

export const BEAT_MS = 1000;
/** How many of its own beats a process lets pass without one of another's, before it avoids that one, and gives it up. */
export const SILENCE = { suspect: 2, dead: 8 };

interface Watched extends Peer {
  isDraining: boolean;
  beats: number;
  silence: number;
}

interface Events {
  /** The others gave this process up, and have taken all that it held. */
  evicted: [];
  rejoined: [];
  lost: [processId: string];
}

/**
 * Which processes are alive, as the database has it. Silence is counted in beats that got through, and not by any clock,
 * so an outage of the database makes no process seem dead.
 */
export class Membership extends EventEmitter<Events> {
  readonly token = randomId() + randomId();
  id = '';
  /** The others, by id. */
  peers: Watched[] = [];
  isDraining = false;
  private address = '';
  private hasLeft = false;
  private timer: NodeJS.Timeout | undefined;
  private beating = Promise.resolve();
  private hasFailed = false;

  constructor(
    private readonly db: Database,
    private readonly log: (message: string) => void,
  ) {
    super();
  }

  async join(id: string, address: string): Promise<void> {
    this.id = id;
    this.address = address;
    // This process holds the port, so whichever had it before is gone.
    const gone = await this.db.deleteFrom('processes').where('address', '=', address).returning('id').execute();
    for (const each of gone) this.emit('lost', each.id);
    await this.register();
    await this.beat();
  }

  /** Those that can be given new work. */
  get willing(): Peer[] {
    return this.peers.filter(({ isDraining, silence }) => !isDraining && silence < SILENCE.suspect);
  }

  /** The one after this, in a ring that all agree on. */
  get next(): Peer | undefined {
    return this.peers.find(({ id }) => id > this.id) ?? this.peers.at(0);
  }

  /** Also one that joined since the last beat. Undefined for this process, and for a dead one. */
  async find(id: string): Promise<Peer | undefined> {
    if (id === this.id) return undefined;
    return (
      this.peers.find((peer) => peer.id === id) ??
      this.db.selectFrom('processes').select(['id', 'address', 'token']).where('id', '=', id).executeTakeFirst()
    );
  }

  /** One sign of life, and a look at the others'. */
  async beat(): Promise<void> {
    const own = await this.db
      .updateTable('processes')
      .set((eb) => ({ beats: eb('beats', '+', 1), is_draining: Number(this.isDraining) }))
      .where('id', '=', this.id)
      .executeTakeFirst();
    if (own.numUpdatedRows === 0n) {
      this.log('The cluster took this process for dead. It lets go of its classes and meets, and joins again.');
      this.emit('evicted');
      await this.register();
      this.emit('rejoined');
    }
    const rows = await this.db.selectFrom('processes').selectAll().where('id', '!=', this.id).execute();
    this.peers = rows
      .map(({ is_draining, ...row }) => {
        const before = this.peers.find(({ id }) => id === row.id);
        return { ...row, isDraining: is_draining === 1, silence: before?.beats === row.beats ? before.silence + 1 : 0 };
      })
      .sort((a, b) => (a.id < b.id ? -1 : 1));
    // Not awaited: a frozen process can hold a lock on its claims, and this one must beat on meanwhile.
    for (const peer of this.peers.filter(({ silence }) => silence > 0 && silence % SILENCE.dead === 0))
      this.bury(peer).catch(() => {});
  }

  keepBeating(): void {
    if (this.hasLeft) return;
    this.timer = setTimeout(() => {
      this.beating = this.beat()
        .then(
          () => this.noteRecovery(),
          (error) => this.noteFailure(error),
        )
        .finally(() => this.keepBeating());
    }, BEAT_MS);
  }

  /** Its claims go with it. If the database is away, the others notice by themselves. */
  async leave(): Promise<void> {
    this.hasLeft = true;
    clearTimeout(this.timer);
    await this.beating;
    await this.db
      .deleteFrom('processes')
      .where('id', '=', this.id)
      .execute()
      .catch(() => {});
  }

  private async register(): Promise<void> {
    const { id, address, token } = this;
    await this.db
      .insertInto('processes')
      .values({ id, address, token, beats: 0, is_draining: Number(this.isDraining) })
      .execute();
  }

  private noteRecovery(): void {
    if (this.hasFailed) this.log('The database answers again.');
    this.hasFailed = false;
  }

  private noteFailure(error: unknown): void {
    if (!this.hasFailed) this.log(`The database does not answer: ${causeOf(error)}.`);
    this.hasFailed = true;
    for (const peer of this.peers) peer.silence = 0;
  }

  private async bury({ id, address, beats }: Watched): Promise<void> {
    const { numDeletedRows } = await this.db
      .deleteFrom('processes')
      .where((eb) => eb.and({ id, beats }))
      .executeTakeFirst();
    if (numDeletedRows === 0n) return;
    this.log(`The process at ${address} has stopped answering. The others take over its classes and meets.`);
    this.emit('lost', id);
  }
}
