// A released migration never changes. To change a table, add one to the end of the list.
import { type Kysely, type Migration, sql } from 'kysely';

/** The one column type that the two databases name differently. */
type Bytes = 'blob' | 'bytea';

async function addMatches(db: Kysely<unknown>, bytes: Bytes): Promise<void> {
  await db.schema
    .createTable('matches')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('mode', 'text', (column) => column.notNull())
    .addColumn('arena', 'text', (column) => column.notNull())
    .addColumn('started_at', 'double precision', (column) => column.notNull())
    .addColumn('last_tick', 'integer', (column) => column.notNull())
    .addColumn('ending', 'text')
    .addColumn('seats', 'text', (column) => column.notNull())
    .addColumn('outcome', 'text')
    .addColumn('sketch', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('matches_by_age').on('matches').columns(['mode', 'started_at']).execute();
  const partOfMatch = (table: string) =>
    db.schema
      .createTable(table)
      .addColumn('match_id', 'text', (column) => column.notNull().references('matches.id').onDelete('cascade'));
  await partOfMatch('chunks')
    .addColumn('last_tick', 'integer', (column) => column.notNull())
    .addColumn('shared', bytes, (column) => column.notNull())
    .addColumn('proof', bytes, (column) => column.notNull())
    .addPrimaryKeyConstraint('chunks_key', ['match_id', 'last_tick'])
    .execute();
  await partOfMatch('people')
    .addColumn('device', 'text', (column) => column.notNull())
    .addColumn('role', 'text', (column) => column.notNull())
    .addColumn('seat', 'integer')
    .addPrimaryKeyConstraint('people_key', ['match_id', 'device'])
    .execute();
  await db.schema.createIndex('people_by_device').on('people').column('device').execute();
}

async function addRevisions(db: Kysely<unknown>, bytes: Bytes): Promise<void> {
  await db.schema
    .createTable('revisions')
    .addColumn('device', 'text', (column) => column.notNull())
    .addColumn('slot', 'text', (column) => column.notNull())
    .addColumn('number', 'integer', (column) => column.notNull())
    .addColumn('id', 'text', (column) => column.notNull())
    .addColumn('saved_at', 'double precision', (column) => column.notNull())
    .addColumn('spared', 'integer', (column) => column.notNull())
    .addColumn('lines', 'integer', (column) => column.notNull())
    .addColumn('bytes', 'integer', (column) => column.notNull())
    .addColumn('content', bytes, (column) => column.notNull())
    .addPrimaryKeyConstraint('revisions_key', ['device', 'slot', 'number'])
    .execute();
}

/** Sparring on a workbench is Tron, but no contest. */
async function markPractice(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .alterTable('matches')
    .addColumn('purpose', 'text', (column) => column.notNull().defaultTo('contest'))
    .execute();
  await sql`update matches set purpose = 'practice' where mode = 'practice'`.execute(db);
  await db.schema.dropIndex('matches_by_age').execute();
  await db.schema.createIndex('matches_by_purpose').on('matches').columns(['purpose', 'started_at']).execute();
}

async function addClasses(db: Kysely<unknown>, bytes: Bytes): Promise<void> {
  const partOf = (table: string, column: string, whole: string) =>
    db.schema.createTable(table).addColumn(column, 'text', (id) => id.notNull().references(whole).onDelete('cascade'));
  await db.schema
    .createTable('classes')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('code', 'text', (column) => column.notNull().unique())
    .addColumn('record', 'text', (column) => column.notNull())
    .execute();
  await partOf('class_files', 'class_id', 'classes.id')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('content', bytes, (column) => column.notNull())
    .addPrimaryKeyConstraint('class_files_key', ['class_id', 'name'])
    .execute();
  await partOf('tournaments', 'class_id', 'classes.id')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('state', 'text', (column) => column.notNull())
    .addColumn('record', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('tournaments_by_class').on('tournaments').column('class_id').execute();
  await partOf('tournament_events', 'tournament_id', 'tournaments.id')
    .addColumn('number', 'integer', (column) => column.notNull())
    .addColumn('event', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('tournament_events_key', ['tournament_id', 'number'])
    .execute();
}

async function addMeets(db: Kysely<unknown>, bytes: Bytes): Promise<void> {
  const partOfMeet = (table: string) =>
    db.schema
      .createTable(table)
      .addColumn('meet_id', 'text', (id) => id.notNull().references('meets.id').onDelete('cascade'));
  await db.schema
    .createTable('meets')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('record', 'text', (column) => column.notNull())
    .execute();
  await partOfMeet('meet_doors')
    .addColumn('door', 'text', (column) => column.primaryKey())
    .execute();
  await db.schema.createIndex('doors_by_meet').on('meet_doors').column('meet_id').execute();
  await partOfMeet('meet_files')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('content', bytes, (column) => column.notNull())
    .addPrimaryKeyConstraint('meet_files_key', ['meet_id', 'name'])
    .execute();
}

async function addProcesses(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('processes')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('address', 'text', (column) => column.notNull())
    .addColumn('token', 'text', (column) => column.notNull())
    .addColumn('beats', 'integer', (column) => column.notNull())
    .addColumn('is_draining', 'integer', (column) => column.notNull())
    .execute();
  await db.schema
    .createTable('claims')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('process_id', 'text', (column) => column.notNull().references('processes.id').onDelete('cascade'))
    .addColumn('token', 'text', (column) => column.notNull())
    .execute();
}

export function migrations(bytes: Bytes): Record<string, Migration> {
  return {
    '0001-matches': { up: (db) => addMatches(db, bytes) },
    '0002-revisions': { up: (db) => addRevisions(db, bytes) },
    '0003-purpose': { up: markPractice },
    '0004-classes': { up: (db) => addClasses(db, bytes) },
    '0005-meets': { up: (db) => addMeets(db, bytes) },
    '0006-processes': { up: addProcesses },
  };
}
