// A database as it stands, whichever version of Inktrack made it.
import { existsSync } from 'node:fs';
import { type Dialect, Kysely, SqliteDialect, sql } from 'kysely';
import { type DatabasePlace, sqlitePath } from '../storage/database.ts';
import { migrations } from '../storage/migrations.ts';
import { postgresDialect } from '../storage/postgres.ts';
import { isBusy, sqliteDialect } from '../storage/sqlite.ts';
import type { Tables } from '../storage/tables.ts';

const BUSY_MS = 10_000;

export type AnyDatabase = Kysely<Record<string, Record<string, unknown>>>;

/** These say what the processes of a cluster are doing now. */
export const PASSING_TABLES = ['processes', 'claims'] as const;
export const PASSING_COLUMNS = ['matches.recorder'];

/** Each table's primary key. A table comes after those that it refers to. */
export const KEYS: { [Name in Exclude<keyof Tables, (typeof PASSING_TABLES)[number]>]: (keyof Tables[Name])[] } = {
  matches: ['id'],
  chunks: ['match_id', 'last_tick'],
  people: ['match_id', 'device'],
  revisions: ['device', 'slot', 'number'],
  classes: ['id'],
  class_files: ['class_id', 'name'],
  tournaments: ['id'],
  tournament_events: ['tournament_id', 'number'],
  meets: ['id'],
  meet_doors: ['door'],
  meet_files: ['meet_id', 'name'],
};

export const TABLE_NAMES = Object.keys(KEYS);
export const MIGRATION_NAMES = Object.keys(migrations('blob'));

async function dialectFor(place: DatabasePlace, purpose: 'read' | 'write'): Promise<Dialect> {
  if (place.databaseUrl) return postgresDialect(place.databaseUrl);
  if (purpose === 'write') return sqliteDialect(sqlitePath(place));
  // The usual settings write to the file, and so would have to wait for a busy server.
  const { default: Sqlite } = await import('libsql');
  return new SqliteDialect({ database: new Sqlite(sqlitePath(place), { timeout: BUSY_MS }) });
}

/** Lends one connection. It upgrades nothing, since an older server may be running on the database. */
export async function connected<Result>(
  place: DatabasePlace,
  purpose: 'read' | 'write',
  work: (db: AnyDatabase) => Promise<Result>,
): Promise<Result> {
  const db: AnyDatabase = new Kysely({ dialect: await dialectFor(place, purpose) });
  return db
    .connection()
    .execute(work)
    .finally(() => db.destroy());
}

/** Whether a server, or another command, has the database open, even if it is idle. */
export async function isInUse(place: DatabasePlace): Promise<boolean> {
  if (place.databaseUrl) {
    const others = sql`select 1 from pg_stat_activity
      where datname = current_database() and application_name = 'inktrack' and pid <> pg_backend_pid()`;
    return connected(place, 'read', async (db) => (await others.execute(db)).rows.length > 0);
  }
  if (!existsSync(sqlitePath(place))) return false;
  const { default: Sqlite } = await import('libsql');
  const probe = new Sqlite(sqlitePath(place), { timeout: 0 });
  try {
    // Only `exec`: after a prepared statement, libsql would keep this lock until the next garbage collection.
    for (const step of ['pragma locking_mode = exclusive', 'begin exclusive', 'rollback']) probe.exec(step);
    return false;
  } catch (error) {
    if (isBusy(error)) return true;
    throw error;
  } finally {
    probe.close();
  }
}

/** The columns of each of our tables that exists. PostgreSQL may have tables of the same names in other schemas. */
export async function columnsByTable(db: AnyDatabase, { databaseUrl }: DatabasePlace): Promise<Map<string, string[]>> {
  const found = new Map<string, string[]>();
  for (const table of ['kysely_migration', 'kysely_migration_lock', ...TABLE_NAMES, ...PASSING_TABLES]) {
    const query = databaseUrl
      ? sql<{ name: string }>`select attname as name from pg_attribute
          where attrelid = to_regclass(${table}) and attnum > 0 and not attisdropped order by attnum`
      : sql<{ name: string }>`select name from pragma_table_info(${table})`;
    const { rows } = await query.execute(db);
    if (rows.length > 0)
      found.set(
        table,
        rows.map(({ name }) => name),
      );
  }
  return found;
}

/** Undefined if Inktrack has never used the database. */
export async function lastMigration(db: AnyDatabase, tables: Map<string, string[]>): Promise<string | undefined> {
  if (!tables.has('kysely_migration')) return undefined;
  const last = await db.selectFrom('kysely_migration').select('name').orderBy('name', 'desc').executeTakeFirst();
  if (last && !MIGRATION_NAMES.includes(String(last.name)))
    throw new Error('a newer Inktrack has upgraded it, so update this one');
  return last && String(last.name);
}
