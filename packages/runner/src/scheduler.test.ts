import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Scheduler } from './scheduler.ts';

const FRAME_MS = 50;
let workedMs = 0;

// Work takes time, but must not run the timers that fall due meanwhile.
beforeEach(() => {
  vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'Date'] });
  workedMs = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + workedMs);
});
afterEach(() => vi.useRealTimers());

/** A match whose frames are five ticks of this cost. */
function matchOf(scheduler, tickMs) {
  const match = {
    dueAt: performance.now(),
    ticks: 0,
    waitsMs: [],
    work(untilMs) {
      do workedMs += typeof tickMs === 'number' ? tickMs : tickMs(match.ticks);
      while (++match.ticks % 5 !== 0 && performance.now() < untilMs);
      if (match.ticks % 5 !== 0) return;
      match.waitsMs.push(performance.now() - match.dueAt);
      match.dueAt += FRAME_MS;
    },
  };
  scheduler.add(match);
  return match;
}

function playUntil(ms) {
  while (performance.now() < ms) vi.advanceTimersToNextTimer();
}

test('a light match waits for one tick of a heavy one at most, and the heavy ones share what is left', () => {
  const scheduler = new Scheduler();
  const heavy = [matchOf(scheduler, 20), matchOf(scheduler, 10)];
  const light = matchOf(scheduler, 1);
  playUntil(10_000);
  expect(light.waitsMs.length).toBeGreaterThanOrEqual(199);
  expect(Math.max(...light.waitsMs.slice(5))).toBeLessThanOrEqual(20 + 5);
  // The light one takes a tenth of the thread, and fake timers add a millisecond to each turn.
  expect(heavy[0].ticks * 20).toBeGreaterThan(4000);
  expect((heavy[0].ticks * 20) / (heavy[1].ticks * 10)).toBeCloseTo(1, 1);
});

test('matches of about the same weight keep their order, so their frames stay evenly spaced', () => {
  const scheduler = new Scheduler();
  const matches = Array.from({ length: 6 }, (_, i) => matchOf(scheduler, (tick) => 1 + 0.1 * Math.sin(i + tick / 90)));
  playUntil(20_000);
  const changesMs = matches.flatMap(({ waitsMs }) => waitsMs.slice(41).map((ms, i) => Math.abs(ms - waitsMs[40 + i])));
  expect(changesMs.length).toBeGreaterThan(2000);
  expect(Math.max(...changesMs)).toBeLessThan(5);
});

test('a heavy match that starts late does not go before the others', () => {
  const scheduler = new Scheduler();
  const light = matchOf(scheduler, 1);
  playUntil(3000);
  matchOf(scheduler, 20);
  playUntil(6000);
  expect(Math.max(...light.waitsMs)).toBeLessThanOrEqual(20 + 5);
});

test('a match that is removed gets no more turns, and leaves no timer behind', () => {
  const scheduler = new Scheduler();
  const match = matchOf(scheduler, 1);
  playUntil(500);
  scheduler.remove(match);
  const { ticks } = match;
  vi.runAllTimers();
  expect([match.ticks, vi.getTimerCount()]).toEqual([ticks, 0]);
});
