const FULL = 'the disk is full';
const FORBIDDEN = 'this user may not write there';
const DAMAGED = 'the file is damaged, or is not a database';

/** By the codes of Node, SQLite and PostgreSQL. */
const CAUSES: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  SQLITE_FULL: FULL,
  SQLITE_IOERR_SHMSIZE: FULL,
  '53100': FULL,
  EACCES: FORBIDDEN,
  EROFS: FORBIDDEN,
  SQLITE_READONLY: FORBIDDEN,
  EEXIST: 'its folder is a file',
  ENOTDIR: 'its folder is a file',
  SQLITE_NOTADB: DAMAGED,
  SQLITE_CORRUPT: DAMAGED,
  ECONNREFUSED: 'nothing answers at its address',
};

/** Why the database failed, in words that follow a colon. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ('code' in error && CAUSES[String(error.code)]) || error.message;
}

export const isDiskFull = (error: unknown): boolean => causeOf(error) === FULL;
