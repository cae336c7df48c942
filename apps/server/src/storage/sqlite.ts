import { mkdirSync } from 'node:fs';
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

export async function sqliteDialect(path: string): Promise<Dialect> {
  // It is native code, which only the server needs.
  const { default: Sqlite } = await import('libsql');
  mkdirSync(dirname(path), { recursive: true });
  const database = new Sqlite(path, { timeout: BUSY_MS });
  for (const setting of SETTINGS) database.exec(`pragma ${setting}`);
  return new UndoingDialect({ database });
}
