import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Dialect, type DialectAdapter, SqliteAdapter, SqliteDialect } from 'kysely';

/** What is deleted is overwritten, and its space given back. With a write-ahead log, a crash loses no commit and spoils none. */
const SETTINGS = [
  'auto_vacuum = full',
  'journal_mode = wal',
  'synchronous = normal',
  'foreign_keys = on',
  'secure_delete = on',
];
const BUSY_MS = 2000;
export const OWNER_ONLY = 0o600;

/** SQLite can undo a change to its tables, so a migration that is cut short leaves nothing behind. */
class UndoingAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class UndoingDialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return new UndoingAdapter();
  }
}

/** A new file is for its owner alone, and SQLite gives its log the same mode. */
async function open(path: string, timeout: number) {
  // It is native code, which only the server needs.
  const { default: Sqlite } = await import('libsql');
  mkdirSync(dirname(path), { recursive: true });
  // Closing a file that exists would give up this process's locks on it.
  if (!existsSync(path)) writeFileSync(path, '', { flag: 'a', mode: OWNER_ONLY });
  return new Sqlite(path, { timeout });
}

export async function sqliteDialect(path: string): Promise<Dialect> {
  const database = await open(path, BUSY_MS);
  for (const setting of SETTINGS) database.exec(`pragma ${setting}`);
  return new UndoingDialect({ database });
}

export const isBusy = (error: unknown): boolean =>
  error instanceof Error && 'code' in error && error.code === 'SQLITE_BUSY';

/** Locks an empty file beside a database, which leaves that free for a backup. Undefined if another holds the lock. */
export async function lockBeside(path: string): Promise<(() => void) | undefined> {
  const lock = await open(`${path}-lock`, 0);
  try {
    for (const step of ['pragma journal_mode = memory', 'begin exclusive']) lock.exec(step);
    return () => lock.close();
  } catch (error) {
    lock.close();
    if (isBusy(error)) return undefined;
    throw error;
  }
}
