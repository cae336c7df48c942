import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ClassStore } from '../storage/classes.ts';
import { DATABASES, fixture, newFolder, openForTest, useDatabases } from '../testing/databases.ts';
import { SharedClaims } from './claims.ts';
import { Elsewhere } from './elsewhere.ts';
import { Membership } from './membership.ts';
import { takeDatabase } from './solitude.ts';

useDatabases();

/** Processes that beat only when a test says so. */
async function processesOn(db, ...ids) {
  const processes = [];
  for (const id of ids) {
    const membership = new Membership(db, () => {});
    await membership.join(id, `${id}:2567`);
    processes.push({ membership, claims: new SharedClaims(db, membership, new AbortController().signal) });
  }
  return processes;
}

const holderOf = (claims, id) =>
  claims.visit(id).then(
    () => undefined,
    ({ peer }) => peer.id,
  );

test('of many that want a class at once, one gets it and the rest are sent there', async () => {
  const db = await openForTest(DATABASES.PostgreSQL.newPlace());
  const processes = await processesOn(db, 'a', 'b', 'c', 'd');
  const attempts = await Promise.allSettled(processes.map(({ claims }) => claims.take('class')));
  const winner = attempts.findIndex(({ status }) => status === 'fulfilled');
  const sentTo = attempts.flatMap(({ reason }) => (reason instanceof Elsewhere ? reason.peer.address : []));
  expect(sentTo).toEqual(Array(3).fill(`${'abcd'[winner]}:2567`));
  await attempts[winner].value.release();
  expect(await holderOf(processes[(winner + 1) % 4].claims, 'class')).toBeUndefined();
});

test('a process is given up after eight silent beats, and can then write nothing under its old claim', async () => {
  const db = await openForTest(DATABASES.PostgreSQL.newPlace());
  const [a, b] = await processesOn(db, 'a', 'b');
  let losses = 0;
  const old = await a.claims.take('class', () => losses++);
  for (let beat = 0; beat < 7; beat++) await b.membership.beat();
  await a.membership.beat();
  for (let beat = 0; beat < 8; beat++) await b.membership.beat();
  expect([await holderOf(b.claims, 'class'), b.membership.willing]).toEqual(['a', []]);
  await b.membership.beat();
  await expect.poll(() => holderOf(b.claims, 'class')).toBeUndefined();

  // Also once it has joined again, and holds the same class anew.
  await a.membership.beat();
  const fresh = await a.claims.take('class');
  await expect(old.check(db)).rejects.toThrow('another process has taken it over');
  await old.release();
  await fresh.check(db);
  expect(losses).toBe(1);
});

test('a process that is draining sends on what it does not hold, unless it is the last', async () => {
  const db = await openForTest(DATABASES.PostgreSQL.newPlace());
  const [a, b] = await processesOn(db, 'a', 'b');
  b.membership.isDraining = true;
  await expect(b.claims.take('class', () => {})).rejects.toMatchObject({ peer: { id: 'a' } });
  await a.membership.leave();
  await b.membership.beat();
  await b.claims.take('class', () => {});
  expect(await holderOf(a.claims, 'class')).toBe('b');
});

test('a database of version 6 opens, and a lone server takes over what a dead cluster held in it', async () => {
  const dataFolder = newFolder();
  copyFileSync(fixture('database-v6.db'), join(dataFolder, 'inktrack.db'));
  const db = await openForTest({ dataFolder });
  const store = new ClassStore(db);
  expect(await store.classesWithRunningTournaments()).toEqual([]);
  await (await takeDatabase({ dataFolder }, false, () => {})).release();
  expect(await store.classesWithRunningTournaments()).toEqual((await store.all()).map(({ id }) => id));
  expect(await store.count()).toBe(1);
});
