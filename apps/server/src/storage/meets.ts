import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import type { Claim } from '../cluster/claims.ts';
import { doorsOf, type MeetRecord, ownerOf } from '../meet/record.ts';
import type { FileChanges } from './classes.ts';
import type { Database } from './database.ts';
import { deleteOwned } from './whole-matches.ts';

/** FLL meets: a record each, with its season, projects and robots as files beside it. */
export class MeetStore {
  constructor(
    private readonly db: Database,
    private readonly claim?: Claim,
  ) {}

  /** One that writes only while this process holds the meet. */
  under(claim: Claim): MeetStore {
    return new MeetStore(this.db, claim);
  }

  async count(): Promise<number> {
    const all = this.db.selectFrom('meets').select(({ fn }) => fn.countAll().as('count'));
    return Number((await all.executeTakeFirstOrThrow()).count);
  }

  async find(id: string): Promise<MeetRecord | undefined> {
    const row = await this.db.selectFrom('meets').select('record').where('id', '=', id).executeTakeFirst();
    return row && JSON.parse(row.record);
  }

  async idBehind(door: string): Promise<string | undefined> {
    const row = await this.db.selectFrom('meet_doors').select('meet_id').where('door', '=', door).executeTakeFirst();
    return row?.meet_id;
  }

  async file<Content>(id: string, name: string): Promise<Content | undefined> {
    const row = await this.db
      .selectFrom('meet_files')
      .select('content')
      .where((eb) => eb.and({ meet_id: id, name }))
      .executeTakeFirst();
    return row && JSON.parse(String(await promisify(inflateRaw)(row.content)));
  }

  /** All of it or none. Without a record, only the files change. */
  async save(id: string, record: MeetRecord | undefined, changes: FileChanges = {}): Promise<void> {
    const files = await Promise.all(
      Object.entries(changes).map(async ([name, value]) => ({
        name,
        content: value && (await promisify(deflateRaw)(JSON.stringify(value))),
      })),
    );
    await this.db.transaction().execute(async (db) => {
      await this.claim?.check(db);
      if (record) {
        const row = { record: JSON.stringify(record) };
        await db
          .insertInto('meets')
          .values({ id, ...row })
          .onConflict((clash) => clash.column('id').doUpdateSet(row))
          .execute();
        await db.deleteFrom('meet_doors').where('meet_id', '=', id).execute();
        await db
          .insertInto('meet_doors')
          .values(doorsOf(record).map((door) => ({ door, meet_id: id })))
          .execute();
      }
      for (const { name, content } of files) {
        const place = { meet_id: id, name };
        await db
          .deleteFrom('meet_files')
          .where((eb) => eb.and(place))
          .execute();
        if (content)
          await db
            .insertInto('meet_files')
            .values({ ...place, content })
            .execute();
      }
    });
  }

  /** With its files and its matches. */
  async delete(id: string): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      await this.claim?.check(db);
      await deleteOwned(db, [ownerOf(id)]);
      await db.deleteFrom('meets').where('id', '=', id).execute();
    });
  }
}
