// A real cluster on loopback: Redis, PostgreSQL, two servers, and nginx in front of them.
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { openDatabase } from '../../apps/server/src/storage/database.ts';
import { Caller, circling } from '../../apps/server/src/testing/class.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { startNginx } from '../../infra/nginx.js';
import { freePort } from '../../infra/ports.js';
import { startPostgres } from '../../infra/postgres.js';
import { startRedis } from '../../infra/redis.js';
import { serveWith } from '../support/command.ts';

/** Each test gets two fresh servers on an empty database. `front` is nginx. */
export function useDistrict() {
  const district = {
    servers: [],
    /** Starts a server in the place of one that has ended. */
    async restart(server, ...args) {
      const started = await serveWith(
        district.env,
        ...['--port', String(server.port), '--behind-proxy', '--workers', '1', ...args],
      );
      return Object.assign(server, started);
    },
    other: (server) => district.servers.find((each) => each !== server),
    /** The server that holds a class, a meet or a running match. */
    async holderOf(id) {
      const claims = district.db.selectFrom('claims').innerJoin('processes', 'processes.id', 'process_id');
      const row = await claims.select('address').where('claims.id', '=', id).executeTakeFirst();
      return district.servers.find(({ port }) => row?.address === `127.0.0.1:${port}`);
    },
    /** The server that a client's room is on. */
    async serverOf({ room }) {
      const id = new URL(room.connection.transport.ws.url).pathname.split('/')[1];
      const row = await district.db.selectFrom('processes').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
      return district.servers.find(({ port }) => row.address === `127.0.0.1:${port}`);
    },
    /** Resolves once each server has had time to hear of the others. */
    async settle() {
      const beats = async () =>
        (await district.db.selectFrom('processes').select('beats').execute()).map((row) => row.beats);
      const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
      const before = await beats();
      await until(async () => sum(await beats()) >= sum(before) + 2 * before.length);
    },
  };
  beforeAll(async () => {
    [district.postgres, district.redis] = await Promise.all([startPostgres(), startRedis()]);
    district.servers = [{ port: Number(await freePort()) }, { port: Number(await freePort()) }];
    district.front = await startNginx(district.servers.map(({ port }) => port));
  });
  beforeEach(async () => {
    district.redis.ask('flushall');
    district.env = { DATABASE_URL: district.postgres.newDatabase(), REDIS_URL: district.redis.url };
    await Promise.all(district.servers.map((server) => district.restart(server)));
    district.db = await openDatabase({ dataFolder: 'unused', databaseUrl: district.env.DATABASE_URL });
    await district.settle();
  });
  afterEach(async () => {
    const endings = await Promise.all(district.servers.map((server) => server.stop('SIGKILL')));
    await district.db.destroy();
    for (const { stderr } of endings) console.log(stderr);
    // None has crashed, and no secret is in a log.
    expect(endings.filter(({ code }) => code)).toEqual([]);
    expect(endings.map(({ stdout, stderr }) => stdout + stderr).join()).not.toContain(
      new URL(district.redis.url).password,
    );
  });
  afterAll(() => Promise.all([district.front.stop(), district.redis.halt(), district.postgres.stop()]));
  return district;
}

/** A class whose pupils have handed in circles, each wider than the last, so that the last wins. */
export async function classOf(server, size) {
  const host = await Caller.found(server);
  const pupils = await Promise.all(Array.from({ length: size }, (_, i) => host.admit(`Pupil ${i + 10}`)));
  await Promise.all(pupils.map((pupil, i) => pupil.handIn(circling(40 + 8 * i))));
  return Object.assign(host, { pupils, classId: (await host.view()).id });
}

/** As a page does, it asks again while the server says that it cannot answer just now. Those answers go into `heard`. */
export function keepAsking(caller, path, find, heard = new Set()) {
  return until(async () => {
    await new Promise((resolve) => setTimeout(resolve, 50));
    const response = await caller.send('GET', path);
    const answer = await response.json();
    if (response.status === 503) return void heard.add(answer.error);
    if (!response.ok) throw new Error(`GET ${path}: ${answer.error}`);
    return find(answer) && answer;
  });
}

/** A room in which a pupil's circle is ready to play a bot, for some five seconds. In practice it plays on and on. */
export async function readyRoom(port, mode = 'tron') {
  const device = 'a'.repeat(32);
  const host = await Visitor.enter(port, undefined, { name: 'Ada', device });
  await host.submitProject({ program: circling(250) });
  host.send('configure', { mode, arena: 'blank' });
  host.send('addBots', { level: 'hard', count: 1 });
  return Object.assign(host, { library: new Caller({ port }, device) });
}

export async function startMatch(host) {
  host.send('start');
  await until(() => host.view.phase === 'playing');
  return host;
}

export const roomWithMatch = async (port, mode) => startMatch(await readyRoom(port, mode));

/** Every bout has one result and one stored match, and those that were seen before are still the same. */
export async function expectEachOnce({ db }, tournament, seenBefore) {
  expect(tournament.played).toBe(tournament.total);
  expect(tournament.bouts).toEqual(expect.arrayContaining(seenBefore.bouts.filter(({ result }) => result)));
  const events = await db
    .selectFrom('tournament_events')
    .selectAll()
    .where('tournament_id', '=', tournament.id)
    .execute();
  expect(events.map(({ event }) => JSON.parse(event).bout).sort()).toEqual(
    tournament.bouts.map(({ key }) => key).sort(),
  );
  const hosted = await db
    .selectFrom('people')
    .select('match_id')
    .where('role', '=', 'host')
    .where('seat', 'is', null)
    .execute();
  expect(hosted.map((row) => row.match_id).sort()).toEqual(tournament.bouts.map(({ result }) => result.matchId).sort());
  // A wider circle beats a narrower one.
  const names = tournament.standings.map(({ entrant }) => tournament.names[entrant]);
  expect(names).toEqual(names.toSorted().reverse());
  expect(tournament.standings.map(({ wins }) => wins)).toEqual(names.map((_, i) => names.length - 1 - i));
}
