import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Playback } from './playback.ts';

const PICTURE_MS = 16;

/** A robot that drives 2 mm a tick. */
const frameAt = (tick) => ({ tick, boundaryMm: 0, ink: [], events: [], tracks: [[2 * tick, 0, 0, 0, 0, 0, 1]] });

/**
 * Plays frames that each take `delayOf(sentMs)` to arrive, in order as over TCP. Each picture tells its pace against the
 * match's, and how long ago the server was at the moment that it shows.
 */
function watch(seconds, delayOf, speed = 1) {
  let now = 0;
  const playback = new Playback(
    frameAt(0),
    () => {},
    () => now,
  );
  const everyMs = 50 / speed;
  const pictures = [];
  let [next, due] = [1, everyMs + delayOf(everyMs)];
  for (let at = PICTURE_MS; at < 1000 * seconds; at += PICTURE_MS) {
    while (due <= at) {
      now = due;
      playback.push(frameAt(5 * next++), speed);
      due = Math.max(due, everyMs * next + delayOf(everyMs * next));
    }
    now = at;
    const [[before]] = playback.moment.tracks;
    playback.advance(PICTURE_MS, speed);
    const [[mm]] = playback.moment.tracks;
    pictures.push({ at, pace: (mm - before) / (0.2 * PICTURE_MS * speed), lagMs: at - (5 * mm) / speed });
  }
  return (from, to = seconds) => {
    const part = pictures.filter(({ at }) => at >= 1000 * from && at < 1000 * to);
    const [paces, lags] = ['pace', 'lagMs'].map((key) => part.map((picture) => picture[key]));
    return { slowest: Math.min(...paces), fastest: Math.max(...paces), lagMs: Math.max(...lags) };
  };
}

function expectEven({ slowest, fastest }) {
  expect(slowest).toBeGreaterThan(0.8);
  expect(fastest).toBeLessThan(1.2);
}

/** Spread evenly from 0 to `mostMs`. */
function jitter(seed, mostMs) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (mostMs * state) / 2 ** 32;
  };
}

const forSeeds = (check) => fc.assert(fc.property(fc.noBias(fc.nat()), check), { numRuns: 10 });

test('on a LAN the picture moves evenly, less than two frames behind', () => {
  forSeeds((seed) => {
    const during = watch(10, jitter(seed, 5));
    expectEven(during(1));
    expect(during(3).lagMs).toBeLessThan(100);
  });
});

test('with 150 ms of delay and as much jitter it moves evenly, and waits little longer than the latest frame takes', () => {
  forSeeds((seed) => {
    const extra = jitter(seed, 150);
    const settled = watch(30, () => 150 + extra())(4);
    expectEven(settled);
    expect(settled.lagMs).toBeLessThan(300 + 100);
  });
});

test('the delay grows under jitter, and shrinks again once that is over', () => {
  forSeeds((seed) => {
    const extra = jitter(seed, 200);
    const during = watch(35, (sentMs) => (sentMs > 3000 && sentMs < 13_000 ? extra() : 0));
    expectEven(during(7, 13));
    expect(during(7, 13).lagMs).toBeGreaterThan(200);
    expect(during(7).slowest).toBeGreaterThan(0.8);
    expect(during(32).lagMs).toBeLessThan(100);
  });
});

test.each([600, 1400, 2500, 7000])('three seconds after a stall of %i ms, it is as close behind as before', (ms) => {
  const during = watch(15, (sentMs) => (sentMs >= 2000 ? Math.max(0, 2000 + ms - sentMs) : 0));
  expect(during(0).slowest).toBe(0);
  expectEven(during(5 + ms / 1000));
  expect(during(5 + ms / 1000).lagMs).toBeLessThan(100);
});

test('after a pause it goes on evenly', () => {
  const during = watch(10, (sentMs) => (sentMs > 2000 ? 3000 : 0));
  expectEven(during(5.1));
  expect(during(7).lagMs).toBeLessThan(3000 + 100);
});

test.each([0.1, 0.25, 4])('a match at %f times the speed moves evenly too', (speed) => {
  expectEven(watch(12, jitter(1, 20), speed)(4));
});

test('a hidden tab keeps up without drawing, misses no frame, and plays to the last one', () => {
  const reached = [];
  let now = 0;
  const playback = new Playback(
    frameAt(0),
    ({ tick }) => reached.push(tick),
    () => now,
  );
  const ticks = Array.from({ length: 400 }, (_, i) => 5 * i + 5);
  for (const tick of ticks) {
    now += 50;
    playback.push(frameAt(tick));
  }
  expect(playback.tick).toBeGreaterThanOrEqual(2000 - 150);
  for (let i = 0; i < 200; i++) {
    now += PICTURE_MS;
    playback.advance(PICTURE_MS);
  }
  expect([playback.tick, reached]).toEqual([2000, ticks]);
});
