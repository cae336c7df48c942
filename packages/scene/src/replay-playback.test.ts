import { expect, test, vi } from 'vitest';
import { ReplayPlayback } from './replay-playback.ts';

const LAST_TICK = 100;
const SWAP_TICK = 50;
const DESIGNS = [{ name: 'first' }, { name: 'second' }];

/** One robot drives 1 mm a tick. Each frame has `opsPerFrame` changes to the ink, numbered from the match's start. */
function playbackOf(opsPerFrame = 1) {
  const frame = (tick) => ({ tick, boundaryMm: 0, tracks: [[tick, 0, 0, 0, 0, 0, 1]] });
  const recording = {
    events: [{ kind: 'out', tick: 42 }],
    stageAt: (tick) => ({ robots: DESIGNS, seats: [{ robot: Number(tick >= SWAP_TICK) }] }),
    frameAt: (tick) => frame(Math.min(LAST_TICK, tick - (tick % 5))),
    frameAfter: (tick) => (tick < LAST_TICK ? frame(tick + 5) : undefined),
    *ink(after, until) {
      for (let op = opsPerFrame * (Math.floor(after / 5) + 1); op < opsPerFrame * (until / 5 + 1); op++) yield op;
    },
  };
  const shown = { ink: [], design: 'first' };
  const playback = new ReplayPlayback(recording, {
    draw: (op) => shown.ink.push(op),
    clearInk: () => (shown.ink = []),
    cast: ({ robots, seats }) => (shown.design = robots[seats[0].robot].name),
  });
  return { playback, shown };
}
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

test('after any seek, the picture has the ink and the robot of that moment', () => {
  const { playback, shown } = playbackOf();
  for (const tick of [0, 62, 100, 49, 50, 7, 0, 100]) {
    playback.moveTo(tick);
    expect(shown).toEqual({ ink: upTo(Math.floor(tick / 5) + 1), design: tick < SWAP_TICK ? 'first' : 'second' });
    expect(playback.moment.tracks[0][0]).toBeCloseTo(tick);
  }
});

test('an event is passed once, with the frame that holds it, and never on the way back', () => {
  const { playback } = playbackOf();
  expect([44, 45, 46, 60, 10, 50].map((tick) => playback.moveTo(tick).length)).toEqual([0, 1, 0, 0, 0, 1]);
});

test('a long seek is drawn over several pictures, and another seek may cut in', () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  const { playback, shown } = playbackOf(200);
  for (const [first, second] of [
    [100, 40],
    [70, 90],
  ]) {
    playback.moveTo(first);
    expect(playback.isInked).toBe(false);
    do playback.moveTo(second);
    while (!playback.isInked);
    expect(shown.ink).toEqual(upTo(200 * (second / 5 + 1)));
  }
  clock.mockRestore();
});
