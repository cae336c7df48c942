import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { startServer } from '../server.ts';
import { Caller } from '../testing/class.ts';
import { DATABASES, fixture, newFolder, openForTest, useDatabases } from '../testing/databases.ts';
import { backUp } from './back-up.ts';
import { columnsByTable, connected, KEYS, PASSING_TABLES } from './database.ts';
import { restoreBackup } from './restore.ts';

useDatabases();

const FIXTURE = fileURLToPath(fixture('backup-v1.inkbackup'));
const newFile = () => join(newFolder(), 'data.inkbackup');
const placeOn = (kind) => ({ ...DATABASES[kind].newPlace(), dataFolder: join(newFolder(), 'data') });
const fixtureText = () => gunzipSync(readFileSync(FIXTURE)).toString();

function fileWith(bytes) {
  const path = newFile();
  writeFileSync(path, bytes);
  return path;
}

/** Read with plain queries, and not as a backup reads it. */
const contentsOf = (place) =>
  connected(place, 'read', async (db) => {
    const tables = {};
    for (const table of Object.keys(KEYS)) {
      const plain = (_, value) => (value instanceof ArrayBuffer ? Buffer.from(value).toJSON() : value);
      tables[table] = (await db.selectFrom(table).selectAll().execute())
        .map((row) => JSON.stringify(row, plain))
        .sort();
    }
    return tables;
  });

test('a backup knows every table', async () => {
  const tables = await (await openForTest(placeOn('SQLite'))).introspection.getTables();
  const kept = tables.map(({ name }) => name).filter((name) => !PASSING_TABLES.includes(name));
  expect(kept.sort()).toEqual(Object.keys(KEYS).sort());
});

test('everything survives a journey from SQLite to PostgreSQL and back', async () => {
  const [first, second, third] = ['SQLite', 'PostgreSQL', 'SQLite'].map(placeOn);
  const db = await openForTest(first);
  await db.insertInto('meets').values({ id: 'm', record: '{"name":"Größe 🤖\\n"}' }).execute();
  const files = Array.from({ length: 620 }, (_, i) => ({
    meet_id: 'm',
    name: `${'aB é'[i % 4]}${i}`,
    content: Buffer.alloc(i, i),
  }));
  await db.insertInto('meet_files').values(files).execute();
  const picture = Buffer.from(Array.from({ length: 200_000 }, (_, i) => i % 251));
  mkdirSync(join(first.dataFolder, 'Lessons/old'), { recursive: true });
  writeFileSync(join(first.dataFolder, 'Lessons/old/größe.png'), picture);
  writeFileSync(join(first.dataFolder, 'Lessons/empty.yaml'), '');

  const path = newFile();
  for (const [from, to] of [
    [first, second],
    [second, third],
  ]) {
    expect(await backUp(from, path)).toEqual({ rows: 621, files: 2 });
    await restoreBackup(to, path);
    expect(await contentsOf(to)).toEqual(await contentsOf(first));
  }
  expect(readFileSync(join(third.dataFolder, 'Lessons/old/größe.png')).equals(picture)).toBe(true);
  expect(readFileSync(join(third.dataFolder, 'Lessons/empty.yaml'))).toHaveLength(0);
  expect(readdirSync(join(path, '..'))).toEqual(['data.inkbackup']);
});

describe.each(Object.keys(DATABASES))('with %s', (kind) => {
  test('the first version of a backup gives a server its class, matches, meet and arena', async () => {
    const place = placeOn(kind);
    await restoreBackup(place, FIXTURE);
    expect(Object.entries(await contentsOf(place)).filter(([, rows]) => rows.length === 0)).toEqual([]);
    expect(readdirSync(join(place.dataFolder, 'arenas'))).toEqual(['yard.json']);
    const server = await startServer({ port: 0, ...place });
    try {
      const keys = JSON.parse(readFileSync(fixture('database-v4-keys.json'), 'utf8'));
      const { code } = JSON.parse(readFileSync(fixture('database-v5-keys.json'), 'utf8'));
      expect(await new Caller(server, keys.ada).view()).toMatchObject({ player: { name: 'Ada' } });
      expect(await new Caller(server).ok('POST', '/api/meets/find', { door: code })).toMatchObject({ role: 'member' });
      await expect(restoreBackup(place, FIXTURE, { replace: true })).rejects.toThrow('a server is using it');
    } finally {
      await server.stop();
    }
  });

  test('a database of the first version is saved as it is, and upgraded as it is restored', async () => {
    const [old, place, path] = [await DATABASES[kind].withVersion1(), placeOn(kind), newFile()];
    await backUp(old, path);
    expect(await connected(old, 'read', async (db) => (await columnsByTable(db, old)).has('revisions'))).toBe(false);
    await restoreBackup(place, path);
    await openForTest(old);
    const contents = await contentsOf(place);
    expect(contents.chunks.length).toBeGreaterThan(0);
    expect(contents).toEqual(await contentsOf(old));
  });

  test('a backup is of one moment, while another connection goes on writing', async () => {
    const [place, copy, path] = [placeOn(kind), placeOn(kind), newFile()];
    const db = await openForTest(place);
    let written = 0;
    const write = () =>
      db.transaction().execute(async (trx) => {
        const id = String(written++);
        await trx
          .insertInto('meets')
          .values({ id, record: 'x'.repeat(20_000) })
          .execute();
        await trx.insertInto('meet_doors').values({ door: id, meet_id: id }).execute();
      });
    while (written < 100) await write();
    let isDone = false;
    const saving = backUp(place, path).finally(() => (isDone = true));
    while (!isDone) await write().then(() => new Promise(setImmediate));
    const { rows } = await saving;
    await restoreBackup(copy, path);
    const { meets, meet_doors } = await contentsOf(copy);
    expect([meets.length, meet_doors.length]).toEqual([rows / 2, rows / 2]);
    expect(meets.length).toBeGreaterThanOrEqual(100);
    expect(written).toBeGreaterThan(meets.length);
  });
});

describe('a file that cannot be restored changes nothing', () => {
  const whole = () => readFileSync(FIXTURE);
  const edited = (from, to) => gzipSync(fixtureText().replace(from, to));

  test.each([
    ['cut in half', () => whole().subarray(0, whole().length / 2), 'is damaged or cut off'],
    ['short of its last byte', () => whole().subarray(0, -1), 'is damaged or cut off'],
    ['with a bit changed', () => whole().map((byte, i) => (i === 5000 ? byte ^ 1 : byte)), 'is damaged or cut off'],
    ['without its end', () => edited(/\{"end".*\n/, ''), 'is damaged or cut off'],
    ['without a row', () => edited(/\n\[.*/, ''), 'is damaged or cut off'],
    ['with a path that leaves its folder', () => edited('"yard.json"]', '"..","..","x"]'), 'is damaged or cut off'],
    ['of a later format', () => edited('"version":1', '"version":2'), 'newer Inktrack'],
    ['of a later database', () => edited('0005-meets', '0999-more'), 'newer Inktrack'],
    ['that is empty', () => '', 'is not an Inktrack backup'],
    ['of another kind', () => readFileSync(fixture('class-v1.inkclass')), 'is not an Inktrack backup'],
  ])('%s', async (_, bytes, cause) => {
    const place = placeOn('SQLite');
    await expect(restoreBackup(place, fileWith(bytes()), { replace: true })).rejects.toThrow(cause);
    expect(existsSync(place.dataFolder)).toBe(false);
  });
});

test('a backup is for its owner only, and never takes the place of another kind of file', async () => {
  const [dataFolder, path, essay] = [newFolder(), newFile(), fileWith('My essay')];
  await expect(backUp({ dataFolder }, path)).rejects.toThrow('does not exist');
  copyFileSync(fixture('database-v1.db'), join(dataFolder, 'inktrack.db'));
  await expect(backUp({ dataFolder }, essay)).rejects.toThrow('is not a backup');
  expect(readFileSync(essay, 'utf8')).toBe('My essay');
  await backUp({ dataFolder }, path);
  expect(statSync(path).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o600);
});
