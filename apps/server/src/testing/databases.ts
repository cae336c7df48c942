// The two databases that every storage suite runs against.
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import pg from 'pg';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { startPostgres } from '../../../../infra/postgres.js';
import { openDatabase } from '../storage/database.ts';

export const fixture = (name) => new URL(`../../fixtures/${name}`, import.meta.url);

export let postgres: Awaited<ReturnType<typeof startPostgres>>;
const leftovers = [];

/** Starts a PostgreSQL server for the file that calls it, and clears up after each of its tests. */
export function useDatabases() {
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.stop());
  afterEach(async () => {
    for (const clear of leftovers.splice(0).reverse()) await clear();
  });
}

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'inktrack-'));
  leftovers.push(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const DATABASES = {
  SQLite: {
    newPlace: () => ({ dataFolder: join(newFolder(), 'not yet made') }),
    fill: (db) => sql`pragma max_page_count = 1`.execute(db),
    free: (db) => sql`pragma max_page_count = 100000`.execute(db),
    withVersion1() {
      const dataFolder = newFolder();
      copyFileSync(fixture('database-v1.db'), join(dataFolder, 'inktrack.db'));
      return { dataFolder };
    },
  },
  PostgreSQL: {
    newPlace: () => ({ dataFolder: 'unused', databaseUrl: postgres.newDatabase() }),
    fill: (db, table = 'chunks') =>
      sql`create function fail() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
        create trigger no_room before insert on ${sql.table(table)} execute function fail()`.execute(db),
    free: (db, table = 'chunks') => sql`drop trigger no_room on ${sql.table(table)}`.execute(db),
    async withVersion1() {
      const client = new pg.Client(postgres.newDatabase());
      await client.connect();
      await client.query(readFileSync(fixture('database-v1.sql'), 'utf8'));
      await client.end();
      return { dataFolder: 'unused', databaseUrl: `postgres://inktrack@127.0.0.1:${client.port}/${client.database}` };
    },
  },
};

/** It is closed after the test. */
export async function openForTest(place) {
  const db = await openDatabase(place);
  leftovers.push(() => db.destroy());
  return db;
}
