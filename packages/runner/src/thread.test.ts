import { expect, test } from 'vitest';
import { isOverrun } from './thread.ts';

const NOW_MS = 60_000;
const matches = (count, weight, lateForMs?) =>
  Array.from({ length: count }, () => ({ weight, lateSinceMs: lateForMs && NOW_MS - lateForMs }));

test.each([
  ['three full rooms that have been late for ten seconds', matches(3, 34, 10_000), true],
  ['two rooms of runaways, alone', matches(2, 34, 50_000), false],
  ['three of them, among three that keep time', [...matches(3, 34, 50_000), ...matches(3, 34)], false],
  ['a class that has just pressed Run', matches(32, 3, 2000), false],
])('a thread with %s', (_, jobs, isFull) => {
  expect(isOverrun(jobs, NOW_MS)).toBe(isFull);
});
