import { createReadStream, createWriteStream, existsSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { InputError } from '@inktrack/formats';
import { writing } from '@inktrack/runner';
import { sql } from 'kysely';
import { type DatabasePlace, nameOf, sqlitePath } from '../storage/database.ts';
import { causeOf } from '../storage/faults.ts';
import { OWNER_ONLY } from '../storage/sqlite.ts';
import { type AnyDatabase, columnsByTable, connected, KEYS, lastMigration, PASSING_COLUMNS } from './database.ts';
import { beginsAsBackup, type Cell, type Counts, FORMAT, VERSION } from './format.ts';
import { ownFiles } from './own-files.ts';

const PAGE_ROWS = 50;
/** Most of a backup is replays, which are compressed already. */
const QUICKEST = 1;

const line = (value: unknown): string => `${JSON.stringify(value)}\n`;

function cellOf(value: unknown): Cell {
  if (value instanceof ArrayBuffer) return { bytes: Buffer.from(value).toString('base64') };
  if (Buffer.isBuffer(value)) return { bytes: value.toString('base64') };
  if (value === null || typeof value === 'string' || typeof value === 'number') return value;
  throw new Error(`it holds a value of the type ${typeof value}`);
}

async function* rowsOf(db: AnyDatabase, table: string, columns: string[], key: string[]): AsyncGenerator<Cell[]> {
  const keyColumns = sql.join(key.map((column) => sql.ref(column)));
  const first = db.selectFrom(table).select(columns).orderBy(keyColumns).limit(PAGE_ROWS);
  for (let page = await first.execute(); page.length > 0; ) {
    for (const row of page) yield columns.map((column) => cellOf(row[column]));
    const last = page[page.length - 1];
    page = await first
      .where(sql<boolean>`(${keyColumns}) > (${sql.join(key.map((column) => last[column]))})`)
      .execute();
  }
}

async function* linesOf(
  db: AnyDatabase,
  place: DatabasePlace,
  files: string[][],
  counts: Counts,
): AsyncGenerator<string> {
  const tables = await columnsByTable(db, place);
  const migration = await lastMigration(db, tables);
  if (!migration) throw new Error('Inktrack has never used it');
  yield line({ format: FORMAT, version: VERSION, madeAt: new Date().toISOString(), migration });
  for (const [table, key] of Object.entries(KEYS)) {
    const columns = tables.get(table)?.filter((column) => !PASSING_COLUMNS.includes(`${table}.${column}`));
    if (!columns) continue;
    yield line({ table, columns });
    for await (const row of rowsOf(db, table, columns, key)) {
      counts.rows++;
      yield line(row);
    }
  }
  for (const file of files) {
    counts.files++;
    yield line({ file });
    for await (const piece of createReadStream(join(place.dataFolder, ...file))) yield line(cellOf(piece));
  }
  yield line({ end: counts });
}

function mayReplace(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return !stats || (stats.isFile() && (stats.size === 0 || beginsAsBackup(path)));
}

/** Saves the database as it is at one moment, while a server goes on writing to it. An earlier backup goes only once this is whole. */
export async function backUp(place: DatabasePlace, path: string): Promise<Counts> {
  if (!place.databaseUrl && !existsSync(sqlitePath(place)))
    throw new InputError(`${sqlitePath(place)} does not exist. Name the server's data folder with --data.`);
  if (!writing(path, () => mayReplace(path)))
    throw new InputError(`${path} exists, and is not a backup. Name another file.`);
  const unfinished = `${path}.${process.pid}.part`;
  const counts: Counts = { rows: 0, files: 0 };
  try {
    const files = ownFiles(place.dataFolder);
    await connected(place, 'read', async (db) => {
      await sql.raw(place.databaseUrl ? 'begin isolation level repeatable read read only' : 'begin').execute(db);
      const fd = writing(path, () => openSync(unfinished, 'w', OWNER_ONLY));
      const output = createWriteStream(unfinished, { fd, flush: true });
      await pipeline(linesOf(db, place, files, counts), createGzip({ level: QUICKEST }), output).finally(() =>
        sql`rollback`.execute(db),
      );
    });
    writing(path, () => renameSync(unfinished, path));
    return counts;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isOfFile = error instanceof Error && 'path' in error;
    throw new InputError(`${nameOf(place)} cannot be backed up: ${isOfFile ? error.message : causeOf(error)}.`);
  } finally {
    if (existsSync(unfinished)) rmSync(unfinished);
  }
}
