import { setTimeout as sleep } from 'node:timers/promises';
import { ROOM_TYPE } from '@inktrack/protocol';
import { botProgram } from '@inktrack/runner';
import { Client } from 'colyseus.js';
import { startTestServer } from '../../apps/server/src/testing/server.ts';
import { metricOf } from '../support/metrics.ts';
import { Onlooker } from './crowd.ts';
import type { Figure } from './figure.ts';
import { collectGarbage } from './garbage.ts';

const MATCHES = 500;
const WARM_MATCHES = 100;
const AT_ONCE = 10;
const PER_VISIT = 5;
const TICKS = 300;

/** A pupil opens a workbench, spars a few times against three bots with a new program each time, and leaves. */
async function visit({ url }, nextNumber) {
  const pupil = new Onlooker(await new Client(url).create(ROOM_TYPE, { name: 'Pupil', bench: true }), true);
  const { room } = pupil;
  room.send('setUp', { arena: 'tron', start: null, rivals: ['easy', 'medium', 'hard'], seed: 1 });
  room.send('pace', { speed: 4, paused: false });
  for (let i = 0; i < PER_VISIT; i++) {
    const { entry, files } = botProgram('tron', 'hard');
    const before = room.state?.matchId;
    room.send('program', { program: { entry, files: { ...files, [entry]: `${files[entry]}# ${nextNumber()}\n` } } });
    for (const isReached of [() => room.state.matchId !== before && pupil.tick < TICKS, () => pupil.tick >= TICKS])
      await new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`A match did not play: ${pupil.refusals}`)), 60_000);
        const stop = room.onMessage('frame', () => isReached() && resolve([stop(), clearTimeout(timer)]));
      });
  }
  // It would otherwise play on, in case the pupil comes back.
  room.send('halt', {});
  await room.leave();
}

/** The server runs in this process, so that its garbage can be collected. */
export async function benchMemory(): Promise<Figure[]> {
  const server = await startTestServer({});
  const address = { url: `http://127.0.0.1:${server.port}` };
  let [started, visits] = [0, 0];
  const afterMatches = async (count) => {
    const pupil = async () => {
      while (visits < count / PER_VISIT && ++visits) await visit(address, () => started++);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, pupil));
    while ((await metricOf(address, 'inktrack_rooms')) > 0) await sleep(500);
    await collectGarbage();
    const { rss, heapUsed, external } = process.memoryUsage();
    return { residentMb: rss / 1e6, heapMb: (heapUsed + external) / 1e6 };
  };
  try {
    const [early, late] = [await afterMatches(WARM_MATCHES), await afterMatches(WARM_MATCHES + MATCHES)];
    return [
      { name: 'Resident memory after 100 matches', value: early.residentMb, unit: 'MB' },
      { name: 'After 500 more, against that', value: late.residentMb / early.residentMb, unit: 'times', atMost: 1.1 },
      { name: 'What they add to the main thread’s heap', value: late.heapMb - early.heapMb, unit: 'MB', atMost: 2 },
    ];
  } finally {
    await server.stop();
  }
}
