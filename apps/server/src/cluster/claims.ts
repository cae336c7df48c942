import { randomId } from '../secrets.ts';
import type { Database } from '../storage/database.ts';
import { patiently } from '../storage/patience.ts';
import { Elsewhere, type Peer } from './elsewhere.ts';
import type { Membership } from './membership.ts';

/** The right of one process to keep a class, a meet or a running match in its memory. */
export interface Claim {
  /** Fails if the claim is gone. Otherwise it cannot go until this transaction has ended. */
  check(transaction: Database): Promise<void>;
  release(): Promise<void>;
}

export interface Claims {
  /** Throws `Elsewhere` if another process holds it, or should. */
  take(id: string, lost?: () => void): Promise<Claim>;
  /** Throws `Elsewhere` if another process holds it. */
  visit(id: string): Promise<void>;
}

const nothing = async (): Promise<void> => {};

/** For a process that is alone, and so holds everything. */
export const UNSHARED: Claims = { take: async () => ({ check: nothing, release: nothing }), visit: nothing };

/** Claims as rows of PostgreSQL, which go with their process's row. They are where the data is, so a write can check one. */
export class SharedClaims implements Claims {
  /** By token. */
  private readonly whenLost = new Map<string, () => void>();

  constructor(
    private readonly db: Database,
    private readonly membership: Membership,
    private readonly stopping: AbortSignal,
  ) {
    membership.on('evicted', () => {
      for (const token of [...this.whenLost.keys()]) this.lose(token);
    });
  }

  async take(id: string, lost?: () => void): Promise<Claim> {
    const { membership } = this;
    await this.visit(id);
    // Without `lost`, it is for something that is here already, and cannot move.
    const [successor] = lost && membership.isDraining ? membership.willing : [];
    if (successor) throw new Elsewhere(successor);
    const token = randomId();
    const { numInsertedOrUpdatedRows } = await this.db
      .insertInto('claims')
      .values({ id, process_id: membership.id, token })
      // This process may have left one behind, while the database was away.
      .onConflict((clash) => clash.column('id').doUpdateSet({ token }).where('claims.process_id', '=', membership.id))
      .executeTakeFirst();
    if (!numInsertedOrUpdatedRows) return this.take(id, lost);
    if (lost) this.whenLost.set(token, lost);
    return { check: (db) => this.check(db, id, token), release: () => this.release(id, token) };
  }

  async visit(id: string): Promise<void> {
    const holder: Peer | undefined = await this.db
      .selectFrom('claims')
      .innerJoin('processes', 'processes.id', 'process_id')
      .select(['processes.id', 'address', 'processes.token'])
      .where('claims.id', '=', id)
      .executeTakeFirst();
    if (holder && holder.id !== this.membership.id) throw new Elsewhere(holder);
  }

  private async check(db: Database, id: string, token: string): Promise<void> {
    const row = db
      .selectFrom('claims')
      .select('id')
      .where((eb) => eb.and({ id, token }));
    if (await row.forShare().executeTakeFirst()) return;
    this.lose(token);
    throw new Error('another process has taken it over');
  }

  private async release(id: string, token: string): Promise<void> {
    this.whenLost.delete(token);
    const deletion = this.db.deleteFrom('claims').where((eb) => eb.and({ id, token }));
    await deletion.execute().catch(() => {
      patiently(
        () => deletion.execute(),
        () => !this.stopping.aborted,
      ).catch(() => {});
    });
  }

  private lose(token: string): void {
    const lost = this.whenLost.get(token);
    this.whenLost.delete(token);
    lost?.();
  }
}
