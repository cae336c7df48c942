import { Replay } from '@inktrack/protocol/replay';
import { playHeadless } from '@inktrack/runner';
import type { Figure } from './figure.ts';
import { checkStillFollowing, followersFor } from './followers.ts';

const SEEKS = 200;

async function record(seconds) {
  const pieces = [];
  const { result } = await playHeadless(followersFor(seconds), { record: (bytes) => pieces.push(bytes) });
  checkStillFollowing({ result: () => result });
  return Buffer.concat(pieces);
}

function cpuMs(action) {
  const before = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Spread over the whole match, and each far from the last, so that no block is still decoded. */
const tickOfSeek = (replay, seek) => Math.floor(((seek * 0.381966) % 1) * replay.lastTick);

/** All that the player asks of a replay to show a moment, but for the ink. */
function seek(replay, tick) {
  return [replay.frameAt(tick), replay.frameAfter(tick), replay.stageAt(tick)];
}

export async function benchReplay(): Promise<Figure[]> {
  const twoMinutes = await record(120);
  const files = [await record(180), await record(1800)];
  const openMs = cpuMs(() => Replay.read(files[1], 'long'));
  const replays = files.map((bytes) => Replay.read(bytes, 'bench'));
  const totals = [0, 0];
  for (let i = 0; i < SEEKS; i++)
    for (const [which, replay] of replays.entries()) totals[which] += cpuMs(() => seek(replay, tickOfSeek(replay, i)));
  const inkMs = cpuMs(() => {
    for (const _ of replays[1].ink(-1, replays[1].lastTick));
  });
  return [
    { name: 'Two minutes of 32 robots, with their programs', value: twoMinutes.length / 1000, unit: 'kB', atMost: 600 },
    { name: 'A seek in 3 minutes of 32 robots', value: totals[0] / SEEKS, unit: 'ms CPU' },
    { name: 'A seek in 30 minutes, against that', value: totals[1] / totals[0], unit: 'times', atMost: 2 },
    { name: 'Opening the 30 minutes', value: openMs, unit: 'ms CPU' },
    { name: 'Reading all of their ink', value: inkMs, unit: 'ms CPU' },
  ];
}
