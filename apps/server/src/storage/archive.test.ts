import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIBRARY_PAGE } from '@inktrack/protocol';
import { blockChunk, Replay } from '@inktrack/protocol/replay';
import { stageWith } from '@inktrack/protocol/testing';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { DATABASES, newFolder, openForTest, postgres, useDatabases } from '../testing/databases.ts';
import { Archive } from './archive.ts';
import { openDatabase } from './database.ts';

useDatabases();

const DAY_MS = 24 * 60 * 60_000;
const STOPPED = { ending: 'stopped', standings: [] };
const HOST = { device: 'host', role: 'host', seat: null };

async function open(place) {
  const db = await openForTest(place);
  return { db, archive: new Archive(db, 30) };
}

/** Starts a match of one robot, and gives a function that records one more frame of it. */
function begin(archive, { people = [HOST], failures = [], mode = 'practice' } = {}) {
  const recording = archive.record({ people, purpose: mode === 'tron' ? 'contest' : 'practice' }, (cause) =>
    failures.push(cause),
  );
  recording.begin({ ...stageWith(["Ada'); --\0"], { name: 'Zoë’s\0 yard' }), mode });
  let tick = -5;
  const advance = (proofBytes = 0) => {
    tick += 5;
    const block = blockChunk([{ tick, boundaryMm: 0, tracks: [[tick, 0, 0, 0, 0, 0, 1]], ink: [], events: [] }]);
    recording.add({ lastTick: tick, block, proof: new Uint8Array(proofBytes), trails: [[0, 0, tick, 0]] });
  };
  advance();
  return { recording, id: recording.id, advance };
}

async function bytesOf(archive, id, options) {
  const pieces = [];
  for await (const piece of archive.replay(await archive.find(id, undefined), options)) pieces.push(piece);
  return Buffer.concat(pieces);
}
const replayOf = async (archive, id) => Replay.read(await bytesOf(archive, id), id);
const savedUntil = (archive, id, tick) =>
  expect.poll(async () => (await archive.find(id, undefined))?.lastTick).toBe(tick);

describe.each(Object.entries(DATABASES))('%s', (_, { newPlace, fill, free, withVersion1 }) => {
  test('a match can be read while it runs, and is whole after a restart', async () => {
    const place = newPlace();
    const { archive } = await open(place);
    const { recording, id, advance } = begin(archive);
    await savedUntil(archive, id, 0);
    const growing = Replay.readSoFar(await bytesOf(archive, id), id);
    expect([(await archive.find(id, 'host')).summary.ending, growing.outcome]).toEqual([null, undefined]);
    for (let i = 0; i < 250; i++) advance();
    await recording.end(STOPPED);

    const { archive: later } = await open(place);
    growing.extend(await bytesOf(later, id, { afterTick: 0 }));
    const places = Array.from({ length: 251 }, (_, i) => 5 * i);
    for (const replay of [growing, await replayOf(later, id)])
      expect([[...replay.frames()].map(({ tracks }) => tracks[0][0]), replay.outcome]).toEqual([places, STOPPED]);
    expect((await later.find(id, 'host')).summary).toMatchObject({
      arena: 'Zoë’s\0 yard',
      seats: [{ name: "Ada'); --\0" }],
      seconds: 12.5,
      role: 'host',
    });
  });

  test('a match that nobody is recording any more is interrupted, and plays as far as it got', async () => {
    const place = newPlace();
    const { archive } = await open(place);
    const { id, advance } = begin(archive);
    advance();
    await savedUntil(archive, id, 5);
    const replay = await replayOf((await open(place)).archive, id);
    expect([replay.lastTick, replay.outcome.ending]).toEqual([5, 'interrupted']);
  });

  test('a library lists its own matches once each, the newest first, a page at a time', async () => {
    const { archive } = await open(newPlace());
    const ids = [];
    for (let i = 0; i < LIBRARY_PAGE + 3; i++) {
      const { recording, id } = begin(archive, {
        people: i ? [HOST] : [HOST, { device: 'ada', role: 'player', seat: 0 }],
      });
      await recording.end(STOPPED);
      ids.push(id);
    }
    const first = await archive.list('host');
    const second = await archive.list('host', first.matches.at(-1));
    const all = [...first.matches, ...second.matches];
    expect([first.matches.length, second.next]).toEqual([LIBRARY_PAGE, null]);
    expect(all.map(({ id }) => id).sort()).toEqual(ids.toSorted());
    expect(all).toEqual(all.toSorted((a, b) => b.startedAt - a.startedAt));
    expect((await archive.list('ada')).matches).toMatchObject([{ id: ids[0], role: 'player', seat: 0 }]);
    for (const stranger of ['eve', undefined]) expect((await archive.list(stranger)).matches).toEqual([]);
  });

  test('a name that is hidden after the end leaves the replay, and does not bring back a deleted match', async () => {
    const { archive } = await open(newPlace());
    const { recording, id } = begin(archive);
    await recording.end(STOPPED);
    await recording.rename(0, 'Robot 1');
    expect((await replayOf(archive, id)).stage.seats[0].name).toBe('Robot 1');
    expect((await archive.find(id, undefined)).summary).toMatchObject({
      seats: [{ name: 'Robot 1' }],
      ending: 'stopped',
    });
    await archive.delete(id);
    await recording.rename(0, 'Robot 2');
    expect(await archive.find(id, undefined)).toBeUndefined();
  });

  test('practice runs expire after the stated days, with all that belongs to them, and contests never', async () => {
    const { archive, db } = await open(newPlace());
    for (const mode of ['tron', ...Array(12).fill('practice')]) await begin(archive, { mode }).recording.end(STOPPED);
    await archive.expirePractice(Date.now() + 29.9 * DAY_MS);
    expect((await archive.list('host')).matches).toHaveLength(13);
    expect((await archive.list('host', undefined, 'contest')).matches).toMatchObject([{ mode: 'tron' }]);
    await archive.expirePractice(Date.now() + 30.1 * DAY_MS);
    const { matches } = await archive.list('host');
    expect(matches).toMatchObject([{ mode: 'tron' }]);
    for (const table of ['chunks', 'people'])
      expect(await db.selectFrom(table).select('match_id').distinct().execute()).toEqual([{ match_id: matches[0].id }]);
  });

  test('a full disk is reported once and spoils nothing, and a match that outlasts it is whole', async () => {
    const { archive, db } = await open(newPlace());
    const failures = [];
    const [earlier, unlucky, patient] = [0, 1, 2].map(() => begin(archive, { failures }));
    await earlier.recording.end(STOPPED);
    await savedUntil(archive, patient.id, 0);
    await fill(db);
    for (const { advance } of [unlucky, patient, unlucky, patient]) advance(50_000);
    await unlucky.recording.end(STOPPED);
    await expect.poll(() => failures).toEqual(['the disk is full', 'the disk is full']);
    expect((await replayOf(archive, earlier.id)).outcome).toEqual(STOPPED);
    expect(await replayOf(archive, unlucky.id)).toMatchObject({ lastTick: 0, outcome: { ending: 'interrupted' } });

    await free(db);
    await patient.recording.end(STOPPED);
    expect(await replayOf(archive, patient.id)).toMatchObject({ lastTick: 10, outcome: STOPPED });
    expect(failures).toHaveLength(2);
  });

  test('a database that a newer Inktrack has upgraded is refused', async () => {
    const place = newPlace();
    await sql`insert into kysely_migration values ('9999-later', '2999-01-01T00:00:00.000Z')`.execute(
      (await open(place)).db,
    );
    await expect(openDatabase(place)).rejects.toThrow('a newer Inktrack has upgraded it');
  });

  // Ada, on the device "ada", drew 200 mm ahead in practice, and the host stopped the match.
  test('a version 1 database still opens, with its library, replay, export and thumbnail', async () => {
    const { archive } = await open(await withVersion1());
    const { matches } = await archive.list('ada');
    expect(matches).toMatchObject([
      { purpose: 'practice', role: 'player', seat: 0, seats: [{ name: 'Ada' }], arena: 'Blank floor' },
    ]);
    const replay = Replay.read(await bytesOf(archive, matches[0].id, { withProof: true }), 'x');
    expect(replay.frameAt(replay.lastTick).tracks[0][1]).toBeCloseTo(200, -0.5);
    expect([replay.outcome.ending, replay.proofChunks.length > 0]).toEqual(['stopped', true]);
    expect(await archive.thumbnail(await archive.find(matches[0].id, undefined))).toContain('<path stroke="#19c8ff"');
  });
});

test('a match outlasts a restart of PostgreSQL', async () => {
  const { archive } = await open(DATABASES.PostgreSQL.newPlace());
  const failures = [];
  const { recording, id, advance } = begin(archive, { failures });
  await savedUntil(archive, id, 0);
  await postgres.halt();
  advance();
  await expect.poll(() => failures).toHaveLength(1);
  await postgres.resume();
  await recording.end(STOPPED);
  expect(await replayOf(archive, id)).toMatchObject({ lastTick: 5, outcome: STOPPED });
});

test('a database that cannot be opened is named with the cause, but without its password, and is left as it was', async () => {
  const dataFolder = newFolder();
  const path = join(dataFolder, 'inktrack.db');
  writeFileSync(path, 'These are my notes, and not a database.');
  await expect(openDatabase({ dataFolder })).rejects.toThrow(`${path} cannot be opened: the file is damaged`);
  expect(readFileSync(path, 'utf8')).toBe('These are my notes, and not a database.');
  await expect(openDatabase({ dataFolder: path })).rejects.toThrow('its folder is a file');
  await expect(openDatabase({ dataFolder, databaseUrl: 'mysql://x' })).rejects.toThrow('must begin with postgres://');
  const databaseUrl = `${postgres.newDatabase().replace('inktrack@', 'inktrack:hunter2@')}missing`;
  await expect(openDatabase({ dataFolder, databaseUrl })).rejects.toThrow(
    /^The database at DATABASE_URL cannot be opened: database "test\d+missing" does not exist\.$/,
  );
});
