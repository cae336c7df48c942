// What whoever runs the server can do for a teacher who has lost their link.
import { existsSync } from 'node:fs';
import { InputError } from '@inktrack/formats';
import { tidyCode } from '@inktrack/protocol';
import { isInUse } from '../backup/database.ts';
import { hashOf } from '../secrets.ts';
import { ClassStore } from '../storage/classes.ts';
import { cannotOpen, type DatabasePlace, openDatabase } from '../storage/database.ts';
import { newKey } from './keys.ts';
import { enrolments } from './register.ts';

async function withStore<Result>(place: DatabasePlace, work: (store: ClassStore) => Promise<Result>): Promise<Result> {
  if (!place.databaseUrl && !existsSync(place.dataFolder))
    throw new InputError(`${place.dataFolder} does not exist. Name the server's data folder with --data.`);
  const db = await openDatabase(place);
  return work(new ClassStore(db)).finally(() => db.destroy());
}

export function listClasses(place: DatabasePlace): Promise<{ code: string; name: string; pupils: number }[]> {
  return withStore(place, async (store) =>
    (await store.all()).map((record) => ({ code: record.code, name: record.name, pupils: enrolments(record).length })),
  );
}

/** Gives the new link's path. A running server keeps its classes in memory, and would undo this. */
export async function replaceHostLink(place: DatabasePlace, code: string): Promise<string> {
  const isRunning = await isInUse(place).catch((error) => {
    throw cannotOpen(place, error);
  });
  if (isRunning) throw new InputError('A server is using the database, and would keep the old link. Stop it first.');
  return withStore(place, async (store) => {
    const record = await store.find((await store.idOfCode(tidyCode(code))) ?? '');
    if (!record) throw new InputError(`There is no class with the code ${code}.`);
    const key = newKey(record.id);
    await store.save({ ...record, hostKeyHash: hashOf(key) });
    return `/class/${record.id}#${key}`;
  });
}
