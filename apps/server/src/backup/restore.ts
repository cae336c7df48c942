import { appendFileSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '@inktrack/formats';
import { Migrator, sql } from 'kysely';
import { type DatabasePlace, nameOf } from '../storage/database.ts';
import { causeOf } from '../storage/faults.ts';
import { migrations } from '../storage/migrations.ts';
import {
  type AnyDatabase,
  columnsByTable,
  connected,
  isInUse,
  lastMigration,
  MIGRATION_NAMES,
  TABLE_NAMES,
} from './database.ts';
import { beginsAsBackup, type Cell, type Counts, readBackup } from './format.ts';
import { ownFiles, swapFolders } from './own-files.ts';

const BATCH = { rows: 500, bytes: 2_000_000 };

export interface Restored extends Counts {
  madeAt: string;
  /** Where the arenas and lessons that were in the way have gone. */
  setAside?: string;
}

/** Reads all of it, and changes nothing. */
async function inspect(path: string): Promise<Restored> {
  try {
    if (!statSync(path).isFile() || !beginsAsBackup(path)) throw new InputError(`${path} is not an Inktrack backup.`);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new InputError(`${path} ${error.code === 'ENOENT' ? 'does not exist' : `cannot be read: ${error.code}`}.`);
  }
  const found = { madeAt: '', rows: 0, files: 0 };
  for await (const entry of readBackup(path)) {
    if ('madeAt' in entry) found.madeAt = entry.madeAt;
    if ('end' in entry) Object.assign(found, entry.end);
  }
  return found;
}

async function holdsRows(db: AnyDatabase, tables: Map<string, string[]>): Promise<boolean> {
  for (const table of TABLE_NAMES.filter((name) => tables.has(name)))
    if (await db.selectFrom(table).select(sql`1`.as('one')).limit(1).executeTakeFirst()) return true;
  return false;
}

async function clear(db: AnyDatabase, place: DatabasePlace, replace: boolean): Promise<void> {
  const tables = await columnsByTable(db, place);
  if (!(await lastMigration(db, tables)) && TABLE_NAMES.some((name) => tables.has(name)))
    throw new Error("it holds another program's tables");
  if (!replace && (await holdsRows(db, tables)))
    throw new InputError(`${nameOf(place)} already holds data. Add --replace to delete it.`);
  for (const table of [...tables.keys()].reverse()) await db.schema.dropTable(table).execute();
}

async function migrateTo(db: AnyDatabase, { databaseUrl }: DatabasePlace, name: string): Promise<void> {
  const provider = { getMigrations: async () => migrations(databaseUrl ? 'bytea' : 'blob') };
  const { error } = await new Migrator({ db, provider, disableTransactions: true }).migrateTo(name);
  if (error) throw error;
}

const storedAs = (cell: Cell): unknown => (cell instanceof Object ? Buffer.from(cell.bytes, 'base64') : cell);
const bytesIn = (cell: Cell): number => String(cell instanceof Object ? cell.bytes : cell).length;

/** The rows go into the tables of their own day, which are then upgraded as a server would upgrade them. */
async function fill(db: AnyDatabase, place: DatabasePlace, path: string, staged: string): Promise<void> {
  let into = { table: '', columns: [''] };
  let file = '';
  const rows: Record<string, unknown>[] = [];
  let bytes = 0;
  const flush = async (): Promise<void> => {
    if (rows.length > 0) await db.insertInto(into.table).values(rows.splice(0)).execute();
    bytes = 0;
  };
  for await (const entry of readBackup(path)) {
    if (Array.isArray(entry)) {
      rows.push(Object.fromEntries(into.columns.map((column, i) => [column, storedAs(entry[i])])));
      for (const cell of entry) bytes += bytesIn(cell);
      if (rows.length >= BATCH.rows || bytes >= BATCH.bytes) await flush();
      continue;
    }
    await flush();
    if ('migration' in entry) await migrateTo(db, place, entry.migration);
    else if ('table' in entry) into = entry;
    else if ('bytes' in entry) appendFileSync(file, Buffer.from(entry.bytes, 'base64'));
    else if ('file' in entry) {
      file = join(staged, ...entry.file);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, '', { flag: 'wx' });
    }
  }
  await migrateTo(db, place, MIGRATION_NAMES[MIGRATION_NAMES.length - 1]);
}

async function replaceAll(
  db: AnyDatabase,
  place: DatabasePlace,
  path: string,
  replace: boolean,
  hasFiles: boolean,
): Promise<string | undefined> {
  const { dataFolder } = place;
  const commit = () => sql`commit`.execute(db);
  // With PostgreSQL and no files, there need be no data folder.
  const touchesFiles = hasFiles || ownFiles(dataFolder).length > 0;
  let staged = '';
  await sql`begin`.execute(db);
  try {
    await clear(db, place, replace);
    if (touchesFiles) {
      mkdirSync(dataFolder, { recursive: true });
      staged = mkdtempSync(join(dataFolder, '.restoring-'));
    }
    await fill(db, place, path, staged);
    return touchesFiles ? await swapFolders(dataFolder, staged, commit) : void (await commit());
  } catch (error) {
    // SQLite may have undone it already.
    await sql`rollback`.execute(db).catch(() => {});
    throw error;
  } finally {
    if (staged) rmSync(staged, { recursive: true });
  }
}

/** All of it happens, or none. */
export async function restoreBackup(place: DatabasePlace, path: string, { replace = false } = {}): Promise<Restored> {
  const found = await inspect(path);
  try {
    if (!replace && ownFiles(place.dataFolder).length > 0)
      throw new InputError(
        `${place.dataFolder} already holds arenas or lessons. Add --replace to set them aside, and to delete all classes, matches and other data in the database.`,
      );
    // A running server keeps classes and meets in memory, and would write them over what is restored.
    if (await isInUse(place)) throw new Error('a server is using it, so stop that first');
    const setAside = await connected(place, 'write', (db) => replaceAll(db, place, path, replace, found.files > 0));
    return { ...found, setAside };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isDamaged = error instanceof Error && 'code' in error && /^SQLITE_(NOTADB|CORRUPT)/.test(String(error.code));
    const advice = isDamaged ? 'Restore into a new folder with --data.' : 'Nothing has changed.';
    throw new InputError(`${nameOf(place)} cannot be restored: ${causeOf(error)}. ${advice}`);
  }
}
