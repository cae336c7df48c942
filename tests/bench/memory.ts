import { ROOM_TYPE } from '@inktrack/protocol';
import { botProgram } from '@inktrack/runner';
import { Client } from 'colyseus.js';
import { serve } from '../support/command.ts';
import { metricOf } from '../support/metrics.ts';
import { Onlooker } from './crowd.ts';
import type { Figure } from './figure.ts';

const MATCHES = 500;
const AT_ONCE = 10;
const PER_VISIT = 5;
const TICKS = 300;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A pupil opens a workbench, spars a few times against three bots with a new program each time, and leaves. */
async function visit({ url }, nextNumber, ended) {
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
    await ended();
  }
  // It would otherwise play on, in case the pupil comes back.
  room.send('halt', {});
  await room.leave();
}

export async function benchMemory(): Promise<Figure[]> {
  const server = await serve();
  try {
    const residentMb = [];
    let [started, visits] = [0, 0];
    const ended = async () => residentMb.push((await metricOf(server, 'process_resident_memory_bytes')) / 1e6);
    const pupil = async () => {
      while (visits++ < MATCHES / PER_VISIT) await visit(server, () => started++, ended);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, pupil));
    const [early, late] = [median(residentMb.slice(100, 200)), median(residentMb.slice(-100))];
    return [
      { name: 'Matches played', value: residentMb.length, unit: '', atLeast: MATCHES },
      { name: 'The server’s memory in matches 101 to 200', value: early, unit: 'MB' },
      { name: 'In the last hundred, against that', value: late / early, unit: 'times', atMost: 1.1 },
    ];
  } finally {
    await server.stop();
  }
}
