import { setTimeout as sleep } from 'node:timers/promises';
import { FrameDecoder, ROOM_TYPE, TICK_MS } from '@inktrack/protocol';
import { builtinProgram } from '@inktrack/runner';
import { Client } from 'colyseus.js';
import { serve } from '../support/command.ts';
import type { Figure } from './figure.ts';

const PUPILS = 32;
const HELD_MS = 20_000;
const MOVED_MM = 1;

/** A real client at its own workbench, with a robot standing ready on the line loop. */
async function seatPupil(url, index) {
  const room = await new Client(url).create(ROOM_TYPE, { name: 'Pupil', bench: true });
  const decoder = new FrameDecoder();
  const pupil = { tick: 0, heardAt: 0, onFrame: undefined, run };
  room.onMessage('*', () => {});
  room.onMessage('refused', ({ reason }) => {
    throw new Error(`The server refused: ${reason}`);
  });
  room.onMessage('frame', (bytes) => {
    const { tick, stage, tracks } = decoder.decode(bytes);
    Object.assign(pupil, { tick, heardAt: performance.now() });
    pupil.onFrame?.(Boolean(stage), tracks[0]);
  });
  room.send('setUp', { arena: 'loop', start: null, rivals: [], seed: 1 });
  await new Promise((resolve) => (pupil.onFrame = resolve));

  /** Sends a program that the server has not seen, and gives the ms until a frame of the new run shows its robot moved. */
  function run() {
    const { entry, files } = builtinProgram('follower');
    const pressedAt = performance.now();
    room.send('program', { program: { entry, files: { [entry]: `${files[entry]}# ${index} ${pressedAt}\n` } } });
    let start: number[] | undefined;
    return new Promise((resolve) => {
      pupil.onFrame = (isKeyframe, track) => {
        if (isKeyframe) start = track;
        if (start && Math.hypot(track[0] - start[0], track[1] - start[1]) > MOVED_MM)
          resolve(performance.now() - pressedAt);
      };
    });
  }
  return pupil;
}

export async function benchWorkbench(): Promise<Figure[]> {
  const server = await serve();
  try {
    const pupils = [];
    for (let i = 0; i < PUPILS; i++) pupils.push(await seatPupil(server.url, i));
    const aloneMs = await pupils[0].run();
    const runAll = async () => Math.max(...(await Promise.all(pupils.map((pupil) => pupil.run()))));
    const togetherMs = await runAll();
    await sleep(2000);
    const againMs = await runAll();
    await sleep(1000);
    const before = pupils.map(({ tick, heardAt }) => ({ tick, heardAt }));
    await sleep(HELD_MS);
    const paces = pupils.map(
      ({ tick, heardAt }, i) => ((tick - before[i].tick) * TICK_MS) / (heardAt - before[i].heardAt),
    );
    return [
      { name: 'From Run to moving, alone', value: aloneMs, unit: 'ms', atMost: 1000 },
      { name: '32 press Run together: until the last moves', value: togetherMs, unit: 'ms', atMost: 2000 },
      { name: 'The same, while all their last runs are still going', value: againMs, unit: 'ms', atMost: 2000 },
      { name: 'Their slowest clock, against real time', value: 100 * Math.min(...paces), unit: '%', atLeast: 99 },
    ];
  } finally {
    await server.stop();
  }
}
