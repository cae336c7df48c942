import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '@inktrack/formats';
import { builtinProgram } from '@inktrack/runner';
import { Client } from 'colyseus.js';
import { programOf } from '../../apps/server/src/testing/programs.ts';
import { metricOf } from '../support/metrics.ts';
import { watchCoreSpeed } from './core-speed.ts';
import { fullRoom, Onlooker, onOneCore } from './crowd.ts';
import type { Figure } from './figure.ts';

const ROOMS = 8;
const WATCHED_MS = 30_000;
const PATIENCE_MS = 60_000;
const WARM_TICKS = 500;
const SMOOTH_MS = 100;

async function until(condition) {
  const endMs = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > endMs) throw new Error(`It took too long: ${condition}`);
    await sleep(20);
  }
}

/** Resolves when it has played for five seconds, by when its programs have loaded and the engine is compiled. */
async function start([host]) {
  host.room.send('start', {});
  await until(() => host.tick >= WARM_TICKS || host.refusals.length > 0);
  if (host.refusals.length > 0) throw new Error(`The server refused a match: ${host.refusals}`);
}

/** `hosts` decode their rooms' frames. */
async function watch(server, label, clients, hosts, ms = WATCHED_MS): Promise<Figure[]> {
  const cpuBefore = await metricOf(server, 'process_cpu_seconds_total');
  const startedAt = performance.now();
  for (const client of clients) client.arrivals = [];
  await sleep(ms);
  const gaps = clients.flatMap((client) => client.gapsMs).sort((a, b) => a - b);
  const pace = Math.min(...hosts.map((host) => host.pace));
  const cpuSeconds = (await metricOf(server, 'process_cpu_seconds_total')) - cpuBefore;
  // A client that was dropped would otherwise count as well served.
  if (clients.some(({ arrivals }) => arrivals.length === 0 || performance.now() - arrivals.at(-1).at > 5000))
    throw new Error('A client no longer gets frames.');
  return [
    { name: `${label}: the slowest clock, against real time`, value: pace, unit: '%', atLeast: 99 },
    {
      name: '  99% of frames are at most this far apart',
      value: gaps[Math.ceil(0.99 * gaps.length)],
      unit: 'ms',
      atMost: SMOOTH_MS,
    },
    { name: '  The longest wait', value: gaps.at(-1), unit: 'ms' },
    { name: '  The core is busy', value: (100_000 * cpuSeconds) / (performance.now() - startedAt), unit: '%' },
  ];
}

async function eightRooms(server): Promise<Figure[]> {
  const rooms = [];
  for (let i = 0; i <= ROOMS; i++) rooms.push(await fullRoom(server, builtinProgram('follower')));
  const [latecomer] = rooms.pop();
  const coreSpeed = watchCoreSpeed();
  await Promise.all(rooms.map(start));
  const hosts = rooms.map(([host]) => host);
  const figures = await watch(server, 'Eight rooms of 32', rooms.flat(), hosts);
  figures.push({ name: '  Its mean speed, against its best', value: await coreSpeed(), unit: '%' });

  const joinedAt = performance.now();
  const spectator = new Onlooker(await new Client(server.url).joinById(hosts[0].room.roomId, {}), true);
  await until(() => spectator.tick > 0);
  figures.push({
    name: '  A spectator has a keyframe within',
    value: performance.now() - joinedAt,
    unit: 'ms',
    atMost: 1000,
  });

  const askedAt = performance.now();
  latecomer.room.send('start', {});
  await until(() => latecomer.refusals.includes('serverFull'));
  const refusedMs = performance.now() - askedAt;
  return [...figures, { name: '  A ninth is refused within', value: refusedMs, unit: 'ms', atMost: 1000 }];
}

/** One robot in each is driven by hand, so they cannot play ahead. It has no target, and tells how many to plan for. */
async function eightSteeredRooms(server): Promise<Figure[]> {
  const rooms = [];
  for (let i = 0; i < ROOMS; i++) rooms.push(await fullRoom(server, builtinProgram('follower')));
  for (const [host] of rooms) host.room.send('driver', { driver: 'hand' });
  await Promise.all(rooms.map(start));
  const hosts = rooms.map(([host]) => host);
  const figures = await watch(server, 'Eight steered rooms', rooms.flat(), hosts);
  return figures.map(({ name, value, unit }) => ({ name, value, unit }));
}

async function spectators(server): Promise<Figure[]> {
  const players = await fullRoom(server, builtinProgram('follower'));
  await start(players);
  const [host] = players;
  const client = new Client(server.url);
  const crowd = [];
  host.arrivals = [];
  while (crowd.length < LIMITS.spectators) {
    const wave = Array.from({ length: 20 }, async () => new Onlooker(await client.joinById(host.room.roomId, {})));
    crowd.push(...(await Promise.all(wave)));
  }
  await until(() => crowd.every(({ arrivals }) => arrivals.length > 0));
  const whileJoining = Math.max(...host.gapsMs);
  return [
    ...(await watch(server, '500 spectators', [...players, ...crowd], [host])),
    { name: '  A player’s longest wait while they all join', value: whileJoining, unit: 'ms' },
  ];
}

const RUNAWAYS = {
  loops: 'while True: pass',
  sensors: `from inktrack import Scanner
from pybricks.parameters import Port
from pybricks.pupdevices import UltrasonicSensor
eyes, scanner = UltrasonicSensor(Port.E), Scanner()
while True: eyes.distance(); scanner.distance(30)`,
  memory: 'kept = [0] * 50\nwhile True: kept = kept[1:] + [str(kept[0])[:9] * 40]',
};

async function besideRunaways(server): Promise<Figure[]> {
  const players = await fullRoom(server, builtinProgram('follower'));
  const wild = [];
  for (const source of Object.values(RUNAWAYS)) wild.push(await fullRoom(server, programOf(source)));
  await start(players);
  await Promise.all(wild.map(start));
  for (const [host] of wild) {
    host.arrivals = [];
    host.room.onMessage('printout', ({ text }) => {
      throw new Error(`A runaway program has stopped: ${text}`);
    });
  }
  return [
    ...(await watch(server, 'Beside runaways', players, [players[0]], WATCHED_MS / 2)),
    { name: '  The slowest of those rooms’ own clocks', value: Math.min(...wild.map(([{ pace }]) => pace)), unit: '%' },
  ];
}

export async function benchLoad(): Promise<Figure[]> {
  const figures = [];
  for (const scene of [eightRooms, eightSteeredRooms, spectators, besideRunaways])
    figures.push(...(await onOneCore(scene)));
  return figures;
}
