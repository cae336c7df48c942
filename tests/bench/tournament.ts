import { setTimeout as sleep } from 'node:timers/promises';
import { FrameDecoder, ROOM_TYPE, TICK_MS } from '@inktrack/protocol';
import { botProgram } from '@inktrack/runner';
import { Client } from 'colyseus.js';
import { startTestServer } from '../../apps/server/src/testing/server.ts';
import { serve } from '../support/command.ts';
import type { Figure } from './figure.ts';

const ENTRANTS = 32;
const POLL_MS = 1500;
const WATCHED_MS = 20_000;

function callerOf(port) {
  return async (key, method, path, body?) => {
    const headers = { authorization: `Bearer ${key}`, ...(body && { 'content-type': 'application/json' }) };
    const response = await fetch(`http://127.0.0.1:${port}/api${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.status === 204 ? undefined : response.json();
  };
}

/** A class whose pupils have handed in `medium` and `hard` by turns. */
async function fullClass(call) {
  const { key } = await call('', 'POST', '/classes', { name: 'Bench' });
  const { code } = await call(key, 'GET', '/class');
  const pupils = [];
  for (let i = 0; i < ENTRANTS; i++) {
    pupils.push((await call('', 'POST', '/classes/join', { code, name: `Pupil ${i}` })).key);
    await call(pupils[i], 'PUT', '/class/hand-in', { program: botProgram('tron', i % 2 ? 'hard' : 'medium') });
  }
  while ((await call(key, 'GET', '/class')).players.some(({ handIn }) => !handIn.verdict)) await sleep(200);
  return { key, pupils, start: () => call(key, 'POST', '/class/tournaments', { format: 'round-robin', seed: 1 }) };
}

/** The server runs in this process, so the CPU time is that of all its threads. */
async function roundRobin(): Promise<Figure[]> {
  const server = await startTestServer({ workers: 1 });
  try {
    const call = callerOf(server.port);
    const { key, start } = await fullClass(call);
    const [cpuBefore, startedAt] = [process.cpuUsage(), performance.now()];
    const { id } = await start();
    let view = { state: 'running', hasFault: false, bouts: [] };
    while (view.state !== 'over' && !view.hasFault)
      view = await sleep(POLL_MS).then(() => call(key, 'GET', `/class/tournaments/${id}`));
    const { user, system } = process.cpuUsage(cpuBefore);
    const wallSeconds = (performance.now() - startedAt) / 1000;
    let seconds = 0;
    for (const { result } of view.bouts) {
      if (result.failed.includes(true)) throw new Error('A bot failed.');
      seconds += (await call(key, 'GET', `/matches/${result.matchId}`)).seconds;
    }
    return [
      { name: 'Matches in a round robin of 32', value: view.bouts.length, unit: '', atLeast: 496 },
      {
        name: 'Simulated seconds for each CPU second',
        value: seconds / ((user + system) / 1e6),
        unit: '',
        atLeast: 60,
      },
      { name: 'A match lasts on average', value: seconds / view.bouts.length, unit: 's' },
      { name: 'All of it, on one worker', value: wallSeconds, unit: 's' },
    ];
  } finally {
    await server.stop();
  }
}

/** A live match of eight bots, while a tournament has more workers than there are cores, and every pupil follows it. */
async function besideLive(): Promise<Figure[]> {
  const server = await serve('--workers', '4');
  let isFollowed = true;
  try {
    const call = callerOf(server.port);
    const { pupils, start } = await fullClass(call);
    const room = await new Client(server.url).create(ROOM_TYPE, {});
    const decoder = new FrameDecoder();
    const frames = [];
    room.onMessage('*', () => {});
    room.onMessage('frame', (bytes) => frames.push({ tick: decoder.decode(bytes).tick, at: performance.now() }));
    room.send('configure', { mode: 'practice', arena: 'blank' });
    room.send('addBots', { level: 'easy', count: 8 });
    room.send('start', {});
    const { id } = await start();
    const following = pupils.map(async (pupil, i) => {
      for (await sleep((i * POLL_MS) / ENTRANTS); isFollowed; await sleep(POLL_MS))
        await call(pupil, 'GET', `/class/tournaments/${id}`);
    });
    while (frames.length < 20) await sleep(100);
    frames.length = 0;
    await sleep(WATCHED_MS);
    const [first, last] = [frames[0], frames.at(-1)];
    const longest = Math.max(...frames.slice(1).map(({ at }, i) => at - frames[i].at));
    isFollowed = false;
    await Promise.all(following);
    return [
      {
        name: 'A live match’s clock meanwhile, against real time',
        value: (100 * (last.tick - first.tick) * TICK_MS) / (last.at - first.at),
        unit: '%',
        atLeast: 99,
      },
      { name: 'Its longest wait for a frame', value: longest, unit: 'ms', atMost: 250 },
    ];
  } finally {
    isFollowed = false;
    await server.stop();
  }
}

export const benchTournament = async (): Promise<Figure[]> => [...(await besideLive()), ...(await roundRobin())];
