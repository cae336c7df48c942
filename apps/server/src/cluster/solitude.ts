// A server with no cluster keeps classes and meets in memory, so a second one on its database would write over them.
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@inktrack/formats';
import { randomId } from '../secrets.ts';
import { cannotOpen, type Database, type DatabasePlace, openDatabase, sqlitePath } from '../storage/database.ts';
import { lockBeside } from '../storage/sqlite.ts';
import { BEAT_MS, SILENCE } from './membership.ts';

/** A lone server's id among the processes. */
const ALONE = 'alone';
const FROZEN_TRANSACTION_MS = 10_000;

const REFUSALS = {
  cluster: 'A cluster is using the database at DATABASE_URL. Set REDIS_URL too, to join it.',
  alone: 'Another Inktrack is using the database at DATABASE_URL. Stop it, or give both a REDIS_URL to make a cluster.',
};

/** Clears what dead processes have left, and refuses to go on beside a live one. A cluster minds only a lone server. */
async function refuseCompany(db: Database, isInCluster: boolean): Promise<void> {
  const all = db.selectFrom('processes').select(['id', 'token', 'beats']);
  const others = isInCluster ? all.where('id', '=', ALONE) : all;
  const before = await others.execute();
  if (before.length === 0) return;
  await sleep(SILENCE.suspect * BEAT_MS);
  for (const process of before)
    await db
      .deleteFrom('processes')
      .where((eb) => eb.and(process))
      .execute();
  const live = await others.executeTakeFirst();
  if (live) throw new InputError(live.id === ALONE ? REFUSALS.alone : REFUSALS.cluster);
}

/** For PostgreSQL, whose own locks would not outlast its restart. It gives signs of life until the result is called. */
async function beatAlone(db: Database, log: (message: string) => void): Promise<() => Promise<void>> {
  const own = { id: ALONE, token: randomId() };
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('processes')
    .values({ ...own, address: '', beats: 0, is_draining: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  if (numInsertedOrUpdatedRows === 0n) throw new InputError(REFUSALS.alone);
  const beat = db
    .updateTable('processes')
    .set((eb) => ({ beats: eb('beats', '+', 1) }))
    .where((eb) => eb.and(own));
  const halt = new AbortController();
  const beating = (async () => {
    while (await sleep(BEAT_MS, true, { signal: halt.signal }).catch(() => false)) {
      const result = await beat.executeTakeFirst().catch(() => undefined);
      if (result?.numUpdatedRows === 0n)
        return log('Another Inktrack took this one for dead, and is using its database. Stop one of them.');
    }
  })();
  return async () => {
    halt.abort();
    await beating;
    await db
      .deleteFrom('processes')
      .where((eb) => eb.and(own))
      .execute()
      .catch(() => {});
  };
}

/** For SQLite, before it is opened and upgraded. It holds until the result is called, or the process ends. */
async function holdFolder(place: DatabasePlace): Promise<() => void> {
  const release = await lockBeside(sqlitePath(place)).catch((error) => {
    throw cannotOpen(place, error);
  });
  if (release) return release;
  throw new InputError(
    `Inktrack is already running on the data in ${place.dataFolder}. Use that one, or give this one a folder of its own with --data.`,
  );
}

/** Opens a server's database, which only the processes of one cluster may share. */
export async function takeDatabase(
  place: DatabasePlace,
  isInCluster: boolean,
  log: (message: string) => void,
): Promise<{ database: Database; release(): Promise<void> }> {
  const undoing: (() => unknown)[] = [];
  const release = async (): Promise<void> => {
    for (const undo of undoing.splice(0).reverse()) await undo();
  };
  try {
    if (!place.databaseUrl) undoing.push(await holdFolder(place));
    const database = await openDatabase(place, isInCluster ? FROZEN_TRANSACTION_MS : undefined);
    undoing.push(() => database.destroy());
    await refuseCompany(database, isInCluster);
    if (place.databaseUrl && !isInCluster) undoing.push(await beatAlone(database, log));
    return { database, release };
  } catch (error) {
    await release();
    throw error;
  }
}
