// A class outlasts its server: through restarts, a full disk, and export.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STANDARD_CHOICE } from '@inktrack/protocol';
import { Replay } from '@inktrack/protocol/replay';
import { verifyReplay } from '@inktrack/runner';
import { unzipSync, zipSync } from 'fflate';
import { afterEach, describe, expect, test } from 'vitest';
import { startServer } from '../server.ts';
import { Caller, circling } from '../testing/class.ts';
import { DATABASES, fixture, newFolder, openForTest, useDatabases } from '../testing/databases.ts';

useDatabases();

const TABLES = [
  'classes',
  'class_files',
  'tournaments',
  'tournament_events',
  'matches',
  'chunks',
  'people',
  'revisions',
];

/** Callers keep working when another server takes its place. */
const server = { port: 0, logged: [], running: undefined };
async function serve(place) {
  await server.running?.stop();
  server.running = await startServer({ port: 0, ...place, log: (line) => server.logged.push(line) });
  server.port = server.running.port;
}
afterEach(async () => {
  await server.running?.stop();
  server.running = undefined;
  server.logged = [];
});

async function classOfThree() {
  const host = await Caller.found(server);
  const pupils = [await host.admit('Ada'), await host.admit('Bo', { team: 'Reds' }), await host.admit('Cy')];
  for (const [i, pupil] of pupils.entries()) await pupil.handIn(circling(140 - 30 * i));
  const draft = { name: '', program: circling(1), robot: STANDARD_CHOICE };
  await pupils[0].ok('POST', '/api/work?slot=practice', {
    version: 1,
    id: 'a'.repeat(16),
    after: [],
    isFreshStart: false,
    draft,
  });
  return [host, ...pupils];
}
const table = ({ standings, names }) => standings.map(({ entrant, played, wins }) => [names[entrant], played, wins]);
const THREE = [
  ['Ada', 2, 2],
  ['Reds', 2, 1],
  ['Cy', 2, 0],
];
const restore = async (file) =>
  new Caller(server, (await new Caller(server).ok('POST', '/api/classes/restore', file)).key);

describe.each(Object.entries(DATABASES))('%s', (name, { newPlace, withVersion1 }) => {
  test('a class moves to a server on the other database, and is then deleted for good', async () => {
    const other = DATABASES[name === 'SQLite' ? 'PostgreSQL' : 'SQLite'].newPlace();
    await serve(await withVersion1());
    const [host, ada] = await classOfThree();
    await host.ok('PATCH', '/handouts', { starter: { name: 'go.py', program: circling(5) }, arena: 'maze' });
    const played = await host.tournament((await host.ok('POST', '/tournaments', { format: 'round-robin' })).id);
    const before = await host.view();
    const file = await host.ok('GET', '/export');

    await serve(other);
    const moved = await restore(file);
    const after = await moved.view();
    const lasting = ({ name, code, contest, handouts, players }) => [
      ...[name, code, contest, handouts],
      players.map(({ pupils, ...player }) => [player, pupils.map((pupil) => pupil.name)]),
    ];
    expect(lasting(after)).toEqual(lasting(before));
    const copy = await moved.tournament(after.tournaments[0].id);
    expect([table(copy), copy.standings]).toEqual([THREE, played.standings]);
    const replay = Replay.read(await moved.ok('GET', `/api/matches/${copy.bouts[0].result.matchId}/export`), 'copy');
    expect((await verifyReplay(replay)).verdict).toBe('same');
    expect(await moved.ok('GET', `/players/${ada.playerId}/code`)).toMatchObject({
      handedIn: circling(140),
      working: { program: circling(1) },
    });
    expect([await ada.problem('GET', ''), await host.problem('GET', '')]).toEqual(['badKey', 'badKey']);
    expect(await ada.problem('POST', '/api/classes/join', { code: host.code, name: 'Ada' })).toBe('pupilTaken');

    await moved.ok('POST', '/tournaments', { format: 'knockout', bots: ['hard', 'hard'] });
    await moved.ok('DELETE', '');
    expect(await moved.problem('GET', '')).toBe('badKey');
    const files = other.databaseUrl ? [] : readdirSync(other.dataFolder);
    expect(files.filter((each) => readFileSync(join(other.dataFolder, each)).includes('Reds'))).toEqual([]);
    const db = await openForTest(other);
    for (const each of TABLES) expect([each, await db.selectFrom(each).selectAll().execute()]).toEqual([each, []]);
    expect(server.logged).toEqual([]);
  });

  test('a tournament that cannot store a match pauses, and then plays that match once', async () => {
    const place = newPlace();
    await serve(place);
    const [host] = await classOfThree();
    const db = await openForTest(place);
    await db.schema.alterTable('people').renameTo('away').execute();
    const { id } = await host.ok('POST', '/tournaments', { format: 'round-robin' });
    const paused = await host.tournament(id, ({ hasFault, playing }) => hasFault && playing.length === 0);
    expect(paused).toMatchObject({ state: 'paused', played: 0 });
    expect(server.logged).toEqual([expect.stringContaining('A tournament has paused')]);
    await db.schema.alterTable('away').renameTo('people').execute();
    await host.ok('POST', `/tournaments/${id}/resume`);
    expect(table(await host.tournament(id))).toEqual(THREE);
    expect(await db.selectFrom('matches').select('id').execute()).toHaveLength(3);
  });
});

test('a database with a class of version 1 opens, and its tournament goes on', async () => {
  const dataFolder = newFolder();
  copyFileSync(fixture('database-v4.db'), join(dataFolder, 'inktrack.db'));
  await serve({ dataFolder });
  const keys = JSON.parse(readFileSync(fixture('database-v4-keys.json'), 'utf8'));
  const [host, ada] = [new Caller(server, keys.host), new Caller(server, keys.ada)];
  const [{ id, played }] = (await ada.view()).tournaments;
  expect([played, (await ada.ok('GET', '/hand-in')).handedIn]).toEqual([1, circling(140)]);
  await host.ok('PATCH', `/tournaments/${id}`, { shown: 'none' });
  await host.ok('POST', `/tournaments/${id}/resume`);
  expect((await host.tournament(id)).champions).toEqual(['Ada']);
});

describe('a class file of version 1', () => {
  const file = () => readFileSync(fixture('class-v1.inkclass'));
  const edited = (edit) => zipSync(edit(unzipSync(file())));
  const withIndex = (edit) =>
    edited((files) => ({ ...files, 'class.json': Buffer.from(edit(Buffer.from(files['class.json']).toString())) }));

  test('opens twice on one server, also when zipped again in a folder', async () => {
    await serve(DATABASES.SQLite.newPlace());
    const inFolder = edited((files) =>
      Object.fromEntries(Object.entries(files).map(([path, content]) => [`7b/${path}`, content])),
    );
    const codes = [];
    for (const each of [file(), inFolder]) {
      const host = await restore(each);
      const { code, tournaments } = await host.view();
      const played = await host.tournament(tournaments[0].id);
      expect(table(played)).toEqual(THREE);
      expect(
        Replay.read(await host.ok('GET', `/api/matches/${played.bouts[2].result.matchId}/replay`), '').outcome.ending,
      ).toBe('finished');
      codes.push(code);
    }
    expect(codes[0]).not.toBe(codes[1]);
  });

  test('is refused with its cause if it is damaged or newer, and leaves nothing behind', async () => {
    const place = DATABASES.SQLite.newPlace();
    await serve(place);
    const cutReplays = (files) =>
      Object.fromEntries(
        Object.entries(files).map(([path, bytes]) => [path, /replay$/.test(path) ? bytes.slice(0, -9) : bytes]),
      );
    for (const [bytes, cause] of [
      [Buffer.from('Name\nAda'), 'not an exported class'],
      [file().subarray(0, 5000), 'damaged'],
      [withIndex((json) => json.replace('"version":1', '"version":2')), 'newer Inktrack'],
      [withIndex((json) => json.replace('"isLocked":false', '"isLocked":1')), 'wrong at record.isLocked'],
      [withIndex((json) => json.replace('"bout":"1.', '"bout":"0.')), 'do not fit its schedule'],
      [withIndex((json) => json.replace('{', `{"padding":[${'{},'.repeat(2e6)}0],`)), 'class.json is wrong'],
      [edited(cutReplays), 'cut off'],
    ]) {
      const response = await new Caller(server).send('POST', '/api/classes/restore', bytes);
      expect(await response.json()).toEqual({ error: 'badFile', detail: expect.stringContaining(cause) });
    }
    expect(await (await openForTest(place)).selectFrom('classes').selectAll().execute()).toEqual([]);
  });
});
