import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Playback } from './playback.ts';

/** A robot that drives 2 mm a tick. */
const frameAt = (tick) => ({ tick, boundaryMm: 0, ink: [], events: [], tracks: [[2 * tick, 0, 0, 0, 0, 0, 1]] });

test('frames that arrive up to 50 ms late still give even motion', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(50), { minLength: 100, maxLength: 100 }), (delays) => {
      const playback = new Playback(frameAt(0), () => {});
      const steps = [];
      for (let now = 16, next = 1; now < 4800; now += 16) {
        while (50 * next + delays[next] <= now) playback.push(frameAt(5 * next++));
        const [[before]] = playback.moment.tracks;
        playback.advance(16);
        if (now > 1500) steps.push(playback.moment.tracks[0][0] - before);
      }
      expect(Math.min(...steps)).toBeGreaterThan(0.8 * 3.2);
      expect(Math.max(...steps)).toBeLessThan(1.2 * 3.2);
    }),
  );
});

test('a hidden tab keeps up without drawing, misses no frame, and plays to the last one', () => {
  const reached = [];
  const playback = new Playback(frameAt(0), ({ tick }) => reached.push(tick));
  const ticks = Array.from({ length: 400 }, (_, i) => 5 * i + 5);
  for (const tick of ticks) playback.push(frameAt(tick));
  expect(playback.tick).toBeGreaterThanOrEqual(2000 - 150);
  for (let i = 0; i < 200; i++) playback.advance(16);
  expect([playback.tick, reached]).toEqual([2000, ticks]);
});
