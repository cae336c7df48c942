import { expect, test } from 'vitest';
import { Caller, circling } from '../../apps/server/src/testing/class.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { metricOf } from '../support/metrics.ts';
import { classOf, expectEachOnce, keepAsking, roomWithMatch, useDistrict } from './district.ts';

const district = useDistrict();
const isOver = ({ state }) => state === 'over';

test('Redis is restarted mid-tournament, and comes back empty', async () => {
  const player = await roomWithMatch(district.front.port, 'practice');
  const host = await classOf(district.front, 14);
  const { id } = await host.ok('POST', '/tournaments', { format: 'round-robin' });
  const before = await host.tournament(id, ({ played }) => played >= 3);
  await district.redis.halt();

  const during = await host.tournament(id, ({ played }) => played >= before.played + 8);
  const madeMeanwhile = await Visitor.enter(district.front.port, undefined, { name: 'Bo' });
  const joinBoth = async () => {
    for (const { port } of district.servers)
      for (const { code } of [player, madeMeanwhile]) expect((await Visitor.enter(port, code)).code).toBe(code);
  };
  await joinBoth();
  await expect(Visitor.enter(district.front.port, 'ZZZZZ')).rejects.toThrow('noSuchRoom');

  await district.redis.resume();
  await joinBoth();
  await expectEachOnce(district, await host.tournament(id), during);
  expect([player.closeCode, player.refusals, player.view.phase]).toEqual([undefined, [], 'playing']);
  for (const { said } of district.servers) expect(said.stderr).toMatch(/Redis does not answer.*Redis answers again/s);

  // The rooms are listed again, and the queue is in use again.
  await expect.poll(() => district.redis.ask('hlen', 'roomcaches')).toBe('2');
  await expect.poll(() => district.redis.ask('hlen', 'inktrack:codes')).toBe('2');
  await joinBoth();
  const helper = district.other(await district.holderOf(host.classId));
  const helped = () => metricOf(helper, 'inktrack_cluster_matches_played');
  const helpedBefore = await helped();
  await host.ok('POST', '/tournaments', { format: 'round-robin' });
  await expect.poll(helped).toBeGreaterThan(helpedBefore);
});

test('PostgreSQL is restarted mid-tournament, for longer than a process may be silent', async () => {
  const host = await classOf(district.front, 14);
  const holder = await district.holderOf(host.classId);
  const player = await roomWithMatch(district.front.port);
  const { id } = await host.ok('POST', '/tournaments', { format: 'round-robin' });
  const before = await host.tournament(id, ({ played }) => played >= 1);
  const processes = await district.db.selectFrom('processes').select('id').orderBy('id').execute();
  await district.postgres.halt();
  const backAtMs = performance.now() + 10_000;

  const [ada] = host.pupils;
  for (const door of district.servers)
    expect(await new Caller(door, ada.key).problem('PUT', '/hand-in', { program: circling(1) })).toBe('storageFailed');
  await until(() => player.refusals.includes('notRecorded') && performance.now() > backAtMs);
  // A result is shown only once it is stored.
  expect(player.view.phase).toBe('playing');
  await district.postgres.resume();

  await until(() => player.view.phase === 'result');
  const match = await keepAsking(player.library, `/api/matches/${player.view.matchId}`, () => true);
  expect(match.seats.map(({ place }) => place)).toEqual(player.view.entrants.map(({ place }) => place));
  expect(match.ending).not.toBe('interrupted');
  await expectEachOnce(district, await keepAsking(host, `/tournaments/${id}`, isOver), before);
  expect((await ada.ok('GET', '/hand-in')).handedIn).toEqual(circling(40));
  await ada.handIn(circling(1));
  expect(await district.holderOf(host.classId)).toBe(holder);
  expect(await district.db.selectFrom('processes').select('id').orderBy('id').execute()).toEqual(processes);
});
