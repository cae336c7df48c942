import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS, makeArena, packMesh, singleFileProgram } from '@inktrack/formats';
import { FrameDecoder, OWN_ARENA, ROOM_TYPE } from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { serve } from '../support/command.ts';
import { crowdedArena } from '../support/crowded-arena.ts';
import { PRELUDE } from '../support/programs.ts';
import type { Figure } from './figure.ts';

const SIDE = 158;
const SETUP = { start: null, rivals: [], seed: 1 };

/** Rough ground of nearly as many triangles as a mesh may have. */
function hills() {
  const corners = Array.from({ length: SIDE * SIDE }, (_, i) => [i % SIDE, Math.floor(i / SIDE), (7 * i) % 5]).flat();
  const indices = Array.from({ length: (SIDE - 1) ** 2 }, (_, cell) => {
    const i = cell + Math.floor(cell / (SIDE - 1));
    return [i, i + 1, i + SIDE, i + 1, i + SIDE + 1, i + SIDE];
  }).flat();
  return packMesh('hills', { corners, indices }).mesh;
}

/** At the limits for objects, props and nearly for triangles. In a `heap`, all of it lies inside each other. */
function atTheLimits(heap) {
  const row = (object, count, offset) => ({ type: 'row', object, count, offset: heap ? [0.01, 0, 0] : offset });
  const builds = [
    row({ type: 'mesh', mesh: 'hills', position: [0, 800, 0], size: [1000, 1000, 20] }, 4, [1000, 0, 0]),
    row({ type: 'cylinder', position: [0, 800, 21], size: [30, 30, 30], grams: 20 }, LIMITS.props, [16, 32, 0]),
    row(
      { type: 'box', position: [0, heap ? 800 : -900, 0], size: [20, 20, 40] },
      LIMITS.arenaObjects - LIMITS.props - 4,
      [1, 0, 0],
    ),
  ];
  return makeArena({ version: 2, name: 'Limits', size: [20_000, 20_000], meshes: [hills()], builds });
}

async function enter(url, options) {
  const room = await new Client(url).create(ROOM_TYPE, options);
  const decoder = new FrameDecoder();
  const client = { room, tick: -1, arena: '', heardAt: 0, longestWait: 0 };
  room.onMessage('*', () => {});
  room.onMessage('frame', (bytes) => {
    const { tick, stage } = decoder.decode(bytes);
    const longestWait = Math.max(client.longestWait, performance.now() - client.heardAt);
    Object.assign(client, { tick, arena: stage?.arena.name ?? client.arena, heardAt: performance.now(), longestWait });
  });
  return client;
}

async function msUntil(condition) {
  const began = performance.now();
  while (!condition()) await sleep(10);
  return performance.now() - began;
}

async function bringAndRun(ada, name, arena): Promise<Figure[]> {
  let answer: { error: string | null } | undefined;
  ada.room.onMessage('arenaChecked', (message) => (answer = message));
  ada.room.send('bringArena', { name, text: JSON.stringify(arena) });
  const checkMs = await msUntil(() => answer);
  const checked = { name: `${name}: until it is ${answer.error ? 'refused' : 'taken'}`, value: checkMs, unit: 'ms' };
  if (answer.error) return [checked];
  ada.room.send('setUp', { ...SETUP, arena: OWN_ARENA });
  await msUntil(() => ada.arena === arena.name);
  ada.room.send('program', { program: singleFileProgram(`${PRELUDE}robot.drive(200, 0)\nwait(9000)`) });
  const runMs = await msUntil(() => ada.tick > 0);
  await sleep(4000);
  ada.room.send('setUp', { ...SETUP, arena: 'blank' });
  await msUntil(() => ada.arena !== arena.name);
  return [checked, { name: `${name}: from Run to the first frame`, value: runMs, unit: 'ms' }];
}

export async function benchArenas(): Promise<Figure[]> {
  const arenas = {
    '2,000 objects': crowdedArena(),
    'At the limits': atTheLimits(false),
    'In one heap': atTheLimits(true),
  };
  const server = await serve();
  try {
    const url = `http://127.0.0.1:${server.port}`;
    const [host, ada] = [await enter(url, {}), await enter(url, { name: 'Ada', bench: true })];
    host.room.send('configure', { mode: 'practice', arena: 'blank' });
    host.room.send('addBots', { level: 'medium', count: 8 });
    host.room.send('start');
    await msUntil(() => host.tick > 100);
    host.longestWait = 0;
    const figures: Figure[] = [];
    for (const [name, arena] of Object.entries(arenas)) figures.push(...(await bringAndRun(ada, name, arena)));
    return [
      ...figures,
      { name: 'Longest wait for a frame in another room', value: host.longestWait, unit: 'ms', atMost: 250 },
    ];
  } finally {
    await server.stop();
  }
}
