import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import type { TournamentEvent } from '@inktrack/protocol';
import { SqliteAdapter, sql } from 'kysely';
import type { ClassRecord, TournamentRecord } from '../class/records.ts';
import type { Database } from './database.ts';

/** By name. Null deletes a file. */
export type FileChanges = Record<string, object | null>;

/** Classes and their tournaments. Whatever must be stored together is done inside `together`. */
export class ClassStore {
  constructor(readonly db: Database) {}

  together<Result>(work: (store: ClassStore) => Promise<Result>): Promise<Result> {
    return this.db.transaction().execute((db) => work(new ClassStore(db)));
  }

  async find(id: string): Promise<ClassRecord | undefined> {
    const row = await this.db.selectFrom('classes').select('record').where('id', '=', id).executeTakeFirst();
    return row && JSON.parse(row.record);
  }

  async has(id: string): Promise<boolean> {
    return (await this.db.selectFrom('classes').select('id').where('id', '=', id).executeTakeFirst()) !== undefined;
  }

  async idOfCode(code: string): Promise<string | undefined> {
    return (await this.db.selectFrom('classes').select('id').where('code', '=', code).executeTakeFirst())?.id;
  }

  async all(): Promise<ClassRecord[]> {
    return (await this.db.selectFrom('classes').select('record').execute()).map(({ record }) => JSON.parse(record));
  }

  async count(): Promise<number> {
    const all = this.db.selectFrom('classes').select(({ fn }) => fn.countAll().as('count'));
    return Number((await all.executeTakeFirstOrThrow()).count);
  }

  async save(record: ClassRecord): Promise<void> {
    const row = { code: record.code, record: JSON.stringify(record) };
    await this.db
      .insertInto('classes')
      .values({ id: record.id, ...row })
      .onConflict((clash) => clash.column('id').doUpdateSet(row))
      .execute();
  }

  /** Its files and tournaments go with it. */
  async delete(id: string): Promise<void> {
    await this.db.deleteFrom('classes').where('id', '=', id).execute();
  }

  /** SQLite's log still holds what was deleted, until it is emptied. */
  async scrub(): Promise<void> {
    if (this.db.getExecutor().adapter instanceof SqliteAdapter)
      await sql`pragma wal_checkpoint(truncate)`.execute(this.db);
  }

  async file<Content>(classId: string, name: string): Promise<Content | undefined> {
    const row = await this.db
      .selectFrom('class_files')
      .select('content')
      .where((eb) => eb.and({ class_id: classId, name }))
      .executeTakeFirst();
    return row && JSON.parse(String(await promisify(inflateRaw)(row.content)));
  }

  async saveFiles(classId: string, changes: FileChanges): Promise<void> {
    for (const [name, value] of Object.entries(changes)) {
      const place = { class_id: classId, name };
      await this.db
        .deleteFrom('class_files')
        .where((eb) => eb.and(place))
        .execute();
      if (value === null) continue;
      const content = await promisify(deflateRaw)(JSON.stringify(value));
      await this.db
        .insertInto('class_files')
        .values({ ...place, content })
        .execute();
    }
  }

  async tournaments(classId: string): Promise<TournamentRecord[]> {
    const rows = await this.db.selectFrom('tournaments').select('record').where('class_id', '=', classId).execute();
    return rows.map(({ record }): TournamentRecord => JSON.parse(record)).sort((a, b) => a.number - b.number);
  }

  /** Those that no process of a cluster holds. */
  async classesWithRunningTournaments(): Promise<string[]> {
    const rows = this.db
      .selectFrom('tournaments')
      .select('class_id')
      .distinct()
      .where('state', '=', 'running')
      .where('class_id', 'not in', this.db.selectFrom('claims').select('id'));
    return (await rows.execute()).map((row) => row.class_id);
  }

  async saveTournament(classId: string, record: TournamentRecord): Promise<void> {
    const row = { state: record.state, record: JSON.stringify(record) };
    await this.db
      .insertInto('tournaments')
      .values({ id: record.id, class_id: classId, ...row })
      .onConflict((clash) => clash.column('id').doUpdateSet(row))
      .execute();
  }

  async deleteTournament(id: string): Promise<void> {
    await this.db.deleteFrom('tournaments').where('id', '=', id).execute();
  }

  async events(tournamentId: string): Promise<TournamentEvent[]> {
    const rows = this.db.selectFrom('tournament_events').select('event').where('tournament_id', '=', tournamentId);
    return (await rows.orderBy('number').execute()).map(({ event }) => JSON.parse(event));
  }

  /** A number can be used once, so a log that has moved on since it was read takes nothing. */
  async addEvent(tournamentId: string, number: number, event: TournamentEvent): Promise<void> {
    await this.db
      .insertInto('tournament_events')
      .values({ tournament_id: tournamentId, number, event: JSON.stringify(event) })
      .execute();
  }
}
