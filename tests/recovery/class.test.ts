// A whole class against the built server, by HTTP and sockets alone.
import { afterAll, expect, test } from 'vitest';
import { Caller, circling, programOf } from '../../apps/server/src/testing/class.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { folderWith, inktrack, serve } from '../support/command.ts';

const data = folderWith({});
const server = { port: 0, running: undefined };
async function start(workers) {
  await server.running?.stop('SIGKILL');
  server.running = await serve('--data', data.path, '--workers', String(workers));
  server.port = server.running.port;
}
afterAll(async () => {
  await server.running.stop();
  data.remove();
});

test('32 pupils go from a new class to the final’s replay, and a crash loses no match and counts none twice', async () => {
  await start(1);
  const host = await Caller.found(server);
  const names = Array.from({ length: 32 }, (_, i) => `Pupil ${i + 1}`);
  const pupils = await Promise.all(names.map((name) => host.admit(name)));
  const programs = names.map((_, i) => (i === 0 ? programOf('print(oops)') : circling(i === 31 ? 150 : 30 + 2 * i)));
  await Promise.all(pupils.map((pupil, i) => pupil.ok('PUT', '/hand-in', { program: programs[i] })));
  const { players } = await host.when('', (view) => view.players.every(({ handIn }) => handIn.verdict) && view);
  expect(players.filter(({ handIn }) => handIn.verdict.error).map(({ name }) => name)).toEqual(['Pupil 1']);
  expect((await pupils[0].verdict()).error).toContain('NameError');

  const rules = { format: 'knockout', seed: 7 };
  const { id } = await host.ok('POST', '/tournaments', { ...rules, shown: 'final' });
  await pupils[31].ok('PUT', '/hand-in', { program: programOf('too_late(') });
  const before = await host.tournament(id, ({ played }) => played >= 3);
  await start(2);
  expect(before.played).toBeLessThan(30);
  await pupils[31].handIn(programs[31]);
  await host.tournament(id, ({ state, isLive }) => state === 'paused' && isLive);

  // The final is cut short too, and waits for the host again.
  await host.ok('POST', `/tournaments/${id}/resume`);
  await host.when('', ({ stage }) => stage?.isPlaying);
  await start(2);
  const waiting = await host.tournament(id, ({ state }) => state === 'paused');
  expect(waiting.played).toBe(waiting.total - 1);
  await host.ok('POST', `/tournaments/${id}/resume`);
  const watchId = await pupils[31].when('', ({ stage }) => stage?.isMine && stage.watchId);
  const watchers = await Promise.all(pupils.map(({ key }) => Visitor.enter(server.port, watchId, { device: key })));
  await until(() => watchers.every(({ view }) => view.phase === 'result'));
  expect(watchers.filter(({ welcome }) => welcome.seatId)).toHaveLength(2);

  const after = await pupils[5].tournament(id);
  expect(after.champions).toEqual(['Pupil 32']);
  expect(after.bouts).toEqual(expect.arrayContaining(before.bouts.filter(({ result }) => result)));
  const stored = [];
  for (let next = ''; next !== null; ) {
    const page = await host.ok('GET', `/api/matches${next && `?before=${next}`}`);
    stored.push(...page.matches.map((match) => match.id));
    ({ next } = page);
  }
  expect(stored.sort()).toEqual(after.bouts.map(({ result }) => result.matchId).sort());

  const again = await host.tournament((await host.ok('POST', '/tournaments', rules)).id);
  expect(again.standings).toEqual(after.standings);

  const { matchId } = after.bouts.at(-1).result;
  expect(matchId).toBe(watchers[0].view.matchId);
  const folder = folderWith({ 'final.inkreplay': await host.ok('GET', `/api/matches/${matchId}/export`) });
  expect(await inktrack(['verify', 'final.inkreplay'], folder.path)).toMatchObject({ code: 0 });
  folder.remove();
  expect(server.running.said.stderr).toBe('');
});

test('whoever runs the server can give a teacher a new link', async () => {
  await start(1);
  const host = await Caller.found(server, 'Lost');
  const classes = async (...args) => inktrack(['classes', '--data', data.path, ...args]);
  expect(await classes('--new-link', host.code)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Stop it first'),
  });
  await server.running.stop();
  expect((await classes()).stdout).toMatch(new RegExp(`${host.code} +0 +Lost`));
  const [, key] = (await classes('--new-link', host.code.toLowerCase())).stdout.trim().split('#');
  await start(1);
  expect([(await new Caller(server, key).view()).name, await host.problem('GET', '')]).toEqual(['Lost', 'badKey']);
});
