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
  return ('code' in error && CAUSES[String(error.code)]) || error.message.replace(/\.$/, '');
}

export const isDiskFull = (error: unknown): boolean => causeOf(error) === FULL;

/** Node's codes for a lost connection, and PostgreSQL's for one, for a restart, and for a standby that is not yet promoted. */
const OUTAGE_CODE =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN|08...|57P0[123]|25P03|25006|53300)$/;
/** The driver's own errors have no codes. */
const OUTAGE_MESSAGE = /^(Connection terminated|Query read timeout|timeout exceeded when|Client .* not queryable)/;

/** Whether the database is out of reach, so that waiting may help. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return OUTAGE_MESSAGE.test(error.message) || ('code' in error && OUTAGE_CODE.test(String(error.code)));
}
