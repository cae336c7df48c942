import { engineOf, Replay, readProof } from '@inktrack/protocol/replay';
import { MatchPool, verifyReplay } from '@inktrack/runner';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { RunningServer } from '../index.ts';
import { startTestServer } from '../testing/server.ts';
import { until, Visitor } from '../testing/visitor.ts';

const [HOST, ADA, EVE] = ['host', 'ada', 'eve'].map((name) => name.padEnd(32, '0'));
const logged = [];
let server: RunningServer;
let host: Visitor;
let ada: Visitor;
let id: string;

const ask = (path, device, method = 'GET') =>
  fetch(`http://127.0.0.1:${server.port}/api/matches${path}`, {
    method,
    headers: device ? { authorization: `Bearer ${device}` } : {},
  });
const json = async (...args) => (await ask(...args)).json();
const bytes = async (...args) => new Uint8Array(await (await ask(...args)).arrayBuffer());

// The tests follow one match, in order.
beforeAll(async () => {
  server = await startTestServer({
    pool: new MatchPool(1),
    publicUrl: 'https://robots.example',
    log: (line) => logged.push(line),
  });
  host = await Visitor.enter(server.port, undefined, { device: HOST });
  ada = await Visitor.enter(server.port, host.code, { name: 'Ada', device: ADA });
  await Visitor.enter(server.port, host.code, { device: EVE });
  await ada.submit('import time\nprint("my" + "print")\ntime.sleep(600)  # mysecret');
  host.send('addBots', { level: 'easy', count: 1 });
  host.send('configure', { mode: 'practice', arena: 'blank' });
  host.send('start');
  await until(() => host.tick > 20 && host.view.matchId);
  id = host.view.matchId;
});
afterAll(async () => {
  await server.stop();
  expect(logged).toEqual([]);
});

test('the spectators’ link needs no name, gives no seat, and never reveals the code', async () => {
  const watcher = await Visitor.enter(server.port, host.view.watchId);
  await expect.poll(() => watcher.frames[0]?.stage.seats.length).toBe(2);
  expect(await watcher.refusalOf('takeSeat', { name: 'Mallory' })).toBe('watchOnly');
  await expect(Visitor.enter(server.port, host.view.watchId, { name: 'Mallory' })).rejects.toThrow('watchOnly');
  expect([watcher.welcome.code, watcher.room.roomId]).toEqual([null, host.view.watchId]);
  expect([watcher.raw.includes(host.code), ada.welcome.code]).toEqual([false, host.code]);
  watcher.send('rejoin');
  await expect.poll(() => watcher.frames.filter(({ stage }) => stage)).toHaveLength(2);
});

test('the replay of a running match reaches what was last seen live, and a crowd of readers adds few blocks', async () => {
  const seen = host.tick;
  const files = await Promise.all(Array.from({ length: 20 }, () => bytes(`/${id}/replay`)));
  const replays = files.map((file) => Replay.readSoFar(file, id));
  expect(Math.min(...replays.map(({ lastTick }) => lastTick))).toBeGreaterThanOrEqual(seen);
  // The first frame is a block of its own, and at most one follows each second.
  for (const { blocks, lastTick } of replays) expect(blocks.length).toBeLessThanOrEqual(3 + lastTick / 100);
});

test('a running match can be read, but not exported or deleted', async () => {
  expect(await json(`/${id}`)).toMatchObject({ id, ending: null, role: null, publicUrl: 'https://robots.example' });
  expect(Replay.readSoFar(await bytes(`/${id}/replay`), id).outcome).toBeUndefined();
  expect([await json(`/${id}/export`, HOST), await json(`/${id}`, HOST, 'DELETE')]).toEqual(
    Array(2).fill({ error: 'stillRunning' }),
  );
});

test('the host’s export verifies, with programs sent and steering done on the way', async () => {
  await ada.submit('import time\ntime.sleep(500)  # second');
  ada.send('driver', { driver: 'hand' });
  ada.send('steer', { forward: 1, turn: 0.3, pen: true });
  await expect.poll(() => host.frames.at(-1).tracks[0][1]).toBeGreaterThan(50);
  host.send('toLobby');
  await expect.poll(async () => (await json(`/${id}`)).ending).toBe('stopped');
  const replay = Replay.read(await bytes(`/${id}/export`, HOST), id);
  expect(JSON.stringify(readProof(replay))).toMatch(/mysecret.*second/);
  expect(await verifyReplay(replay)).toMatchObject({ verdict: 'same' });
});

test('the shared replay has the frames that were sent live, and no program or print', async () => {
  const replay = Replay.read(await bytes(`/${id}/replay`, HOST), id);
  for (const { tick, tracks } of host.frames) expect(replay.frameAt(tick).tracks).toEqual(tracks);
  expect([replay.proofChunks, engineOf(replay), ada.printouts[0].text]).toEqual([[], undefined, 'myprint\n']);
  expect(JSON.stringify([replay.stage, replay.events, replay.outcome])).not.toMatch(/mysecret|myprint/);
  await expect(verifyReplay(replay)).rejects.toThrow('is a shared replay');
});

test('it is in the libraries of its host and player, and not of someone who watched', async () => {
  const roles = async (device) => (await json('', device)).matches.map(({ role }) => role);
  expect(await Promise.all([HOST, ADA, EVE, undefined].map(roles))).toEqual([['host'], ['player'], [], []]);
  const thumbnail = await ask(`/${id}/thumbnail.svg`);
  expect([thumbnail.headers.get('content-type'), (await thumbnail.text()).match(/<path/g).length]).toEqual([
    'image/svg+xml',
    2,
  ]);
});

test.each([
  ['/nonsense', 404, 'noSuchMatch'],
  ['/%00', 404, 'noSuchMatch'],
  [`/${'0'.repeat(20)}/replay`, 404, 'noSuchMatch'],
  ['?before=yesterday', 400, 'badMessage'],
])('%s is refused', async (path, status, error) => {
  const response = await ask(path, HOST);
  expect([response.status, await response.json()]).toEqual([status, { error }]);
});

test('only the host can export or delete it', async () => {
  for (const device of [ADA, EVE, undefined, 'short'])
    expect([(await ask(`/${id}/export`, device)).status, (await ask(`/${id}`, device, 'DELETE')).status]).toEqual([
      403, 403,
    ]);
  expect((await ask(`/${id}`, HOST, 'DELETE')).status).toBe(204);
  expect([(await ask(`/${id}/replay`)).status, (await json('', ADA)).matches]).toEqual([404, []]);
});
