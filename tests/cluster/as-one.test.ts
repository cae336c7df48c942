// While all is well, it does not matter which process is asked.
import { Replay } from '@inktrack/protocol/replay';
import { expect, test } from 'vitest';
import { Caller, circling } from '../../apps/server/src/testing/class.ts';
import { Guest } from '../../apps/server/src/testing/guest.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { serveWith } from '../support/command.ts';
import { metricOf } from '../support/metrics.ts';
import { classOf, expectEachOnce, roomWithMatch, useDistrict } from './district.ts';

const district = useDistrict();
const doors = () => [...district.servers, district.front];

test('a room is joined, watched and replayed through either process and through nginx', async () => {
  const host = await roomWithMatch(district.front.port, 'practice');
  const { matchId, watchId } = host.view;
  for (const [i, door] of doors().entries()) {
    const player = await Visitor.enter(door.port, host.code.toLowerCase(), { name: `Player ${i}` });
    const watcher = await Visitor.enter(door.port, watchId);
    await until(() => player.frames.length > 2 && watcher.frames.length > 2);
    expect([player.welcome.code, watcher.welcome.code]).toEqual([host.code, null]);
    const library = new Caller(door, host.library.key);
    const sofar = Replay.readSoFar(await library.ok('GET', `/api/matches/${matchId}/replay`), 'live');
    expect(sofar.outcome).toBeUndefined();
    expect((await library.ok('GET', '/api/matches')).matches).toMatchObject([{ id: matchId, ending: null }]);
    expect(await library.problem('DELETE', `/api/matches/${matchId}`)).toBe('stillRunning');
    await expect(Visitor.enter(door.port, 'ZZZZZ', { name: 'Lost' })).rejects.toThrow('noSuchRoom');
  }
  await expect.poll(() => host.view.seats).toHaveLength(5);

  // New rooms go where there are fewer, whichever process is asked.
  const busy = await district.serverOf(host);
  await district.settle();
  const second = await Visitor.enter(busy.port, undefined, { name: 'Bo' });
  expect(await district.serverOf(second)).toBe(district.other(busy));

  // Nobody outside can choose where nginx connects.
  const direct = await fetch(`http://127.0.0.1:${district.front.port}/to-process/127.0.0.1:${busy.port}/healthz`);
  expect(direct.status).toBe(404);
});

test('a class is one class through every door, and both processes play its tournament', async () => {
  const host = await classOf(district.front, 8);
  const holder = await district.holderOf(host.classId);
  const other = district.other(holder);
  const [ada] = host.pupils;
  const elsewhere = new Caller(other, host.key);
  const tag = (await new Caller(holder, host.key).send('GET', '')).headers.get('etag');
  expect((await elsewhere.send('GET', '', undefined, { 'if-none-match': tag })).status).toBe(304);

  // More pupils than an address may guess codes, and all through the process that lacks the class.
  for (let i = 0; i < 70; i++)
    expect(await new Caller(other).ok('POST', '/api/classes/find', { code: host.code })).toMatchObject({
      name: 'Year 7',
    });
  await elsewhere.ok('POST', '/roster', Buffer.from('name\r\nÉlodie\r\n'));
  expect((await host.view()).players.map(({ name }) => name)).toContain('Élodie');

  const bench = await Visitor.enter(other.port, undefined, { name: 'x', bench: true, device: ada.key });
  expect(await district.serverOf(bench)).toBe(holder);
  await host.when('', ({ players }) => players.some(({ watchId }) => watchId === bench.view.watchId));

  const { id } = await elsewhere.ok('POST', '/tournaments', { format: 'round-robin' });
  const tournament = await host.tournament(id);
  await expectEachOnce(district, tournament, tournament);
  for (const server of district.servers)
    expect(await metricOf(server, 'inktrack_cluster_matches_played')).toBeGreaterThan(0);
  const { matchId } = tournament.bouts.find(({ sides }) => sides.includes(ada.playerId)).result;
  expect(await new Caller(other, ada.key).ok('GET', `/api/matches/${matchId}`)).toMatchObject({ role: 'player' });

  const restored = await new Caller(district.front).ok(
    'POST',
    '/api/classes/restore',
    await elsewhere.ok('GET', '/export'),
  );
  const copy = new Caller(district.front, restored.key);
  expect((await copy.ok('GET', `/players/${ada.playerId}/code`)).handedIn).toEqual(circling(40));
  await elsewhere.ok('DELETE', '');
  for (const door of doors()) expect(await new Caller(door, ada.key).problem('GET', '')).toBe('badKey');
});

test('a meet is in one room, whichever process its people come to', async () => {
  const referee = await Guest.found(district.front.port, ['Otters']);
  const [{ code }] = referee.view.teams;
  const [ada, bo] = await Promise.all(
    district.servers.map(({ port }, i) => Guest.enter(port, code, { name: `Kid ${i}` })),
  );
  await ada.write({ 'main.py': 'print(1)' });
  await expect.poll(() => bo.last('edited')).toMatchObject({ revision: 1 });
  expect(new Set([referee, ada, bo].map(({ room }) => room.roomId)).size).toBe(1);
});

test('a process that cannot be part of the cluster says why, and does not start', async () => {
  await expect(serveWith({ DATABASE_URL: district.env.DATABASE_URL })).rejects.toThrow(
    'A cluster is using the database',
  );
  const REDIS_URL = district.redis.url.replace('only-for-tests', 'hunter2');
  const error = await serveWith({ ...district.env, REDIS_URL }).catch((thrown) => thrown);
  expect(error.message).toMatch(/Redis at REDIS_URL cannot be used: WRONGPASS/);
  expect(error.message).not.toContain('hunter2');
});
