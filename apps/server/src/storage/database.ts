import { join } from 'node:path';
import { InputError } from '@inktrack/formats';
import { Kysely, Migrator } from 'kysely';
import { causeOf } from './faults.ts';
import { migrations } from './migrations.ts';
import { postgresDialect } from './postgres.ts';
import { sqliteDialect } from './sqlite.ts';
import type { Tables } from './tables.ts';

export type Database = Kysely<Tables>;

export interface DatabasePlace {
  dataFolder: string;
  /** PostgreSQL's. Without one, the database is a file in the data folder. */
  databaseUrl?: string;
}

export const sqlitePath = ({ dataFolder }: DatabasePlace): string => join(dataFolder, 'inktrack.db');
/** A URL may hold a password, so it is never shown. */
export const nameOf = (place: DatabasePlace): string =>
  `The database ${place.databaseUrl ? 'at DATABASE_URL' : sqlitePath(place)}`;
export const cannotOpen = (place: DatabasePlace, error: unknown): InputError =>
  new InputError(`${nameOf(place)} cannot be opened: ${causeOf(error)}.`);

async function migrate(db: Database, bytes: 'blob' | 'bytea'): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations(bytes) } });
  const { error } = await migrator.migrateToLatest();
  if (/previously executed migration .* is missing/.test(String(error)))
    throw new Error('a newer Inktrack has upgraded it, so update this one');
  if (error) throw error;
}

/** Opens the database, and makes or upgrades its tables. */
export async function openDatabase(place: DatabasePlace, idleInTransactionMs?: number): Promise<Database> {
  const { databaseUrl } = place;
  if (databaseUrl && !/^postgres(ql)?:\/\//i.test(databaseUrl))
    throw new InputError(
      'DATABASE_URL must begin with postgres://. Without it, Inktrack uses a file in its data folder.',
    );
  let db: Database | undefined;
  try {
    db = new Kysely<Tables>({
      dialect: databaseUrl ? postgresDialect(databaseUrl, idleInTransactionMs) : await sqliteDialect(sqlitePath(place)),
    });
    await migrate(db, databaseUrl ? 'bytea' : 'blob');
    return db;
  } catch (error) {
    await db?.destroy();
    throw cannotOpen(place, error);
  }
}
