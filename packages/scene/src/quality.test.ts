import { expect, test } from 'vitest';
import { Quality } from './quality.ts';

const BUDGET_MS = 40;
const SCREEN_MS = 1000 / 60;

/** Draws for so long on a GPU that needs `costOf(level, picture)` ms, and returns each level that it moved to. */
function draw(quality, seconds, costOf) {
  const moves = [];
  for (let [ms, picture] = [0, 0]; ms < 1000 * seconds; picture++) {
    const { level } = quality;
    const tookMs = Math.max(SCREEN_MS, costOf(level, picture));
    quality.note(tookMs, tookMs);
    ms += tookMs;
    if (quality.level !== level) moves.push(quality.level);
  }
  return moves;
}

test('a slow GPU steps down until it keeps up, stays there, and steps up again when there is room', () => {
  const quality = new Quality(BUDGET_MS);
  expect(draw(quality, 6, (level) => 120 / 2 ** level)).toEqual([1, 2]);
  expect(draw(quality, 600, (level) => 120 / 2 ** level)).toEqual([]);
  expect(draw(quality, 15, () => 5)).toEqual([1, 0]);
});

test('a GPU that never keeps up stops at the lowest quality', () => {
  expect(draw(new Quality(BUDGET_MS), 60, () => 900)).toEqual([1, 2, 3]);
});

test('hiccups, a hidden tab and a screen of 30 Hz cost no quality', () => {
  const quality = new Quality(BUDGET_MS);
  expect(draw(quality, 60, (_, picture) => (picture % 50 === 0 ? 700 : 5))).toEqual([]);
  expect(draw(quality, 600, (_, picture) => (picture % 100 === 0 ? 60_000 : 5))).toEqual([]);
  expect(draw(quality, 60, () => 1000 / 30)).toEqual([]);
});

test('where one quality is too slow and the next has room, it tries the better one only four times in half an hour', () => {
  const quality = new Quality(BUDGET_MS);
  expect(draw(quality, 1800, (level) => (level === 0 ? 60 : 10))).toEqual([1, 0, 1, 0, 1, 0, 1, 0, 1]);
});

test('a step up that failed does not hold back the other steps, or itself once it has lasted', () => {
  const quality = new Quality(BUDGET_MS);
  expect(draw(quality, 15, (level) => (level < 2 ? 60 : 10))).toEqual([1, 2, 1, 2]);
  expect(draw(quality, 35, () => 5)).toEqual([1, 0]);
  expect(draw(quality, 60, () => 5)).toEqual([]);
  expect(draw(quality, 6, (level) => 120 / 2 ** level)).toEqual([1, 2]);
  expect(draw(quality, 12, () => 5)).toEqual([1, 0]);
});
