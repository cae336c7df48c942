import { type Dialect, PostgresDialect } from 'kysely';
import pg from 'pg';

const PATIENCE_MS = 10_000;

export function postgresDialect(url: string, idleInTransactionMs?: number): Dialect {
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
    // A process that freezes in a transaction must not keep the rest of a cluster from its claims.
    idle_in_transaction_session_timeout: idleInTransactionMs,
    // A restore knows a running server by the one connection that it always keeps.
    application_name: 'inktrack',
    min: 1,
  });
  // A connection that drops would otherwise end the process. A query on it fails by itself, and the pool makes another.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}
