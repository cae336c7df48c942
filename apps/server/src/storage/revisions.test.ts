import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { STANDARD_CHOICE } from '@inktrack/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DATABASES, fixture, openForTest, useDatabases } from '../testing/databases.ts';
import { isDiskFull } from './faults.ts';
import { Revisions, WORK_LIMITS } from './revisions.ts';
import { SLOT_LIMITS, thinnedOut } from './thinning.ts';

useDatabases();

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
const ADA = { device: 'ada', slot: 'practice' };
const draftOf = (source) => ({
  name: '',
  program: { entry: 'main.py', files: { 'main.py': source } },
  robot: STANDARD_CHOICE,
});
const save = (id, after, source, more) => ({
  version: 1,
  id,
  after,
  isFreshStart: false,
  draft: draftOf(source),
  ...more,
});
const idsIn = async (revisions, place = ADA) => (await revisions.list(place)).map(({ id }) => id);
const noise = (bytes) => randomBytes(bytes).toString('base64');

describe.each(Object.entries(DATABASES))('%s', (_, { newPlace, fill, free, withVersion1 }) => {
  const open = async (limits) => new Revisions(await openForTest(newPlace()), { ...WORK_LIMITS, ...limits });

  test('work outlasts a restart, and only its own device and slot find it', async () => {
    const place = newPlace();
    const draft = { ...draftOf('a = "\0\ud800"\nb = "Zoë"\n'), blocks: '{}', editing: 'blocks' };
    await new Revisions(await openForTest(place)).save(ADA, save('a', [], '', { draft }), { now: 1000 });
    const later = new Revisions(await openForTest(place));
    expect(await later.find(ADA)).toEqual({ id: 'a', savedAt: 1000, lines: 2, version: 1, draft });
    for (const other of [
      { ...ADA, device: 'eve' },
      { ...ADA, slot: 'lesson' },
    ])
      expect([await later.find(other), await later.find(other, 'a'), await later.list(other)]).toEqual([
        undefined,
        undefined,
        [],
      ]);
  });

  test('of two tabs that save from the same revision, one is refused', async () => {
    const revisions = await open();
    await revisions.save(ADA, save('a', [], 'start'));
    const results = await Promise.allSettled(['b', 'c'].map((id) => revisions.save(ADA, save(id, ['a'], id))));
    expect(results.map(({ reason }) => reason?.problem).sort()).toEqual(['changedElsewhere', undefined]);
    await expect(revisions.save(ADA, save('d', ['a'], 'late'))).rejects.toThrow('changedElsewhere');
    expect(await idsIn(revisions)).toHaveLength(2);
  });

  test('a save whose answer was lost is neither a clash nor stored twice', async () => {
    const revisions = await open();
    await revisions.save(ADA, save('a', [], 'one'));
    expect(await revisions.save(ADA, save('b', [], 'one'))).toBe('a');
    await revisions.save(ADA, save('c', ['a', 'b'], 'two'));
    expect(await idsIn(revisions)).toEqual(['c', 'a']);
  });

  test('a minute of saves leaves the latest five, and what a fresh start replaced', async () => {
    const revisions = await open();
    for (let i = 1; i <= 12; i++)
      await revisions.save(ADA, save(`${i}`, [`${i - 1}`], `${i}`, { isFreshStart: i === 3 }), { now: 1000 * i });
    expect(await idsIn(revisions)).toEqual(['12', '11', '10', '9', '8', '2']);
  });

  test('a device, an address and the server each have their share', async () => {
    const revisions = await open({ slots: 2, deviceBytes: 30_000, serverBytes: 40_000 });
    const add = (device, slot, bytes, options) =>
      revisions.save({ device, slot }, save('a', [], noise(bytes)), options);
    await add('ada', 'one', 20_000);
    await expect(add('ada', 'two', 15_000)).rejects.toThrow('deviceFull');
    await add('ada', 'two', 10);
    await expect(add('ada', 'three', 10)).rejects.toThrow('deviceFull');
    await expect(add('bo', 'one', 10, { mayGrow: () => false })).rejects.toThrow('tooFast');
    await expect(add('bo', 'one', 25_000)).rejects.toThrow('diskFull');
    await revisions.expire();
    await expect(add('bo', 'one', 25_000)).rejects.toThrow('diskFull');
  });

  test('all the work of a browser goes once it has saved nothing for 400 days', async () => {
    const revisions = await open();
    const bo = { device: 'bo', slot: 'practice' };
    for (const place of [ADA, bo]) await revisions.save(place, save('a', [], ''), { now: 0 });
    await revisions.save({ ...ADA, slot: 'lesson' }, save('a', [], ''), { now: 2 * DAY_MS });
    await revisions.expire(401 * DAY_MS);
    expect([await idsIn(revisions), await idsIn(revisions, bo)]).toEqual([['a'], []]);
  });

  test('a full disk is named and spoils nothing, and saving works again once there is room', async () => {
    const db = await openForTest(newPlace());
    const revisions = new Revisions(db);
    await revisions.save(ADA, save('a', [], 'safe'));
    await fill(db, 'revisions');
    const large = save('b', ['a'], noise(100_000));
    await expect(revisions.save(ADA, large)).rejects.toSatisfy(isDiskFull);
    expect((await revisions.find(ADA)).draft).toEqual(draftOf('safe'));
    await free(db, 'revisions');
    expect(await revisions.save(ADA, large)).toBe('b');
  });

  test('a database from before revisions is upgraded, and reads a version 1 revision', async () => {
    const db = await openForTest(await withVersion1());
    const { content, ...row } = JSON.parse(readFileSync(fixture('revision-v1.json'), 'utf8'));
    await db
      .insertInto('revisions')
      .values({ ...row, content: Buffer.from(content, 'base64') })
      .execute();
    expect((await new Revisions(db).find(ADA)).draft).toEqual({
      name: 'square',
      program: { entry: 'main.py', files: { 'main.py': 'import moves\n', 'moves.py': 'print("Zoë")\n' } },
      robot: { fitted: true, corrections: { track: 120 } },
      blocks: '{"blocks":{}}',
      editing: 'python',
    });
  });
});

test('thinning keeps the last of each minute, then of each ten minutes, then of each day', () => {
  const now = 10 * DAY_MS;
  const minutesAgo = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 1.2, 1.8, 2.5, 21, 29, 31, 1500, 2800, 2900];
  const revisions = minutesAgo.map((ago) => ({ ago, savedAt: now - ago * MINUTE_MS, bytes: 1, isSpared: false }));
  expect(thinnedOut(revisions, now).map(({ ago }) => ago)).toEqual([0.6, 1.8, 29, 2800]);
});

test('thinning always keeps the newest, and keeps a slot within its limits', () => {
  const stored = fc.record({
    savedAt: fc.nat(20 * DAY_MS),
    bytes: fc.oneof(fc.nat(100), fc.nat(100_000)),
    isSpared: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(stored, { minLength: 1, maxLength: 400, size: 'max' }), (revisions) => {
      revisions.sort((a, b) => b.savedAt - a.savedAt);
      const gone = thinnedOut(revisions, 20 * DAY_MS);
      const kept = revisions.filter((each) => !gone.includes(each));
      expect(kept[0]).toBe(revisions[0]);
      expect(kept.length).toBeLessThanOrEqual(SLOT_LIMITS.revisions);
      expect(kept.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(SLOT_LIMITS.bytes);
    }),
  );
});
