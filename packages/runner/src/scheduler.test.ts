import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Scheduler } from './scheduler.ts';
import { Timetable } from './timetable.ts';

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

/** One that plays ahead. Its ticks cost more after another has had a turn, as if they had to be fetched again. */
function aheadOf(scheduler, tickMs, turns = []) {
  const timetable = new Timetable();
  timetable.restart(performance.now());
  const match = {
    get dueAt() {
      return timetable.dueAt;
    },
    get aheadAt() {
      return timetable.aheadAt;
    },
    ticks: 0,
    lateMs: [],
    work(untilMs) {
      if (turns.at(-1) !== match) workedMs += 2;
      turns.push(match);
      do {
        workedMs += tickMs();
        if (++match.ticks % 5 !== 0) continue;
        match.lateMs.push(performance.now() - timetable.dueAt);
        timetable.advance(performance.now(), 1, true);
      } while (performance.now() < untilMs && (match.ticks % 5 !== 0 || timetable.aheadAt <= performance.now()));
    },
  };
  scheduler.add(match);
  return match;
}

test('matches that would not fit frame by frame keep time by playing ahead, also through a slow second', () => {
  const scheduler = new Scheduler();
  const turns = [];
  const tickMs = () => (Math.abs(performance.now() - 20_500) < 500 ? 1.6 : 0.9);
  const matches = Array.from({ length: 8 }, () => aheadOf(scheduler, tickMs, turns));
  playUntil(30_000);
  for (const { lateMs } of matches) {
    expect(lateMs.length).toBeGreaterThanOrEqual(600);
    expect(lateMs.length).toBeLessThanOrEqual(618);
    expect(Math.max(...lateMs.slice(100))).toBeLessThanOrEqual(0);
  }
});

test('a match that is steered does not wait for those that play ahead', () => {
  const scheduler = new Scheduler();
  for (let i = 0; i < 5; i++) aheadOf(scheduler, () => 0.8);
  const steered = matchOf(scheduler, 1);
  playUntil(20_000);
  // Its own five ticks, and a tick and a fetch of another's.
  expect(steered.waitsMs.length).toBeGreaterThanOrEqual(399);
  expect(Math.max(...steered.waitsMs.slice(40))).toBeLessThanOrEqual(5 + 3 + 2);
});

test('runaways that play ahead leave a light match its time', () => {
  const scheduler = new Scheduler();
  for (let i = 0; i < 3; i++) aheadOf(scheduler, () => 8);
  const [ahead, steered] = [aheadOf(scheduler, () => 1), matchOf(scheduler, 1)];
  playUntil(20_000);
  expect(ahead.lateMs.length).toBeGreaterThanOrEqual(399);
  expect(Math.max(...ahead.lateMs.slice(40))).toBeLessThanOrEqual(10);
  expect(Math.max(...steered.waitsMs.slice(40))).toBeLessThanOrEqual(30);
});

test.each([
  [4, 1.2, true],
  [4, 0.5, false],
  [3, 3, false],
])('%i matches with ticks of %d ms crowd a thread: %s', (count, tickMs, isCrowded) => {
  const scheduler = new Scheduler();
  for (let i = 0; i < count; i++) matchOf(scheduler, tickMs);
  playUntil(5000);
  expect(scheduler.isCrowded).toBe(isCrowded);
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
