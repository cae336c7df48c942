import { expect, test } from 'vitest';
import { Allowance, AllowanceByAddress } from './allowance.ts';

test('an allowance gives its burst, refills at its rate, and saves no more than its burst', () => {
  let now = 0;
  const allowance = new Allowance(5, 2, () => now);
  const drain = () => Array.from({ length: 99 }).filter(() => allowance.spend()).length;
  expect(drain()).toBe(5);
  now = 1500;
  expect(drain()).toBe(3);
  now = 1e6;
  expect(drain()).toBe(5);
});

test('a crowd of other addresses neither wipes a slate clean, nor grows the table without end, nor shuts it for good', () => {
  let now = 0;
  const guesses = new AllowanceByAddress(2, 1 / 30, () => now);
  expect([1, 2, 3].map(() => guesses.spend('guesser'))).toEqual([true, true, false]);
  const admitted = Array.from({ length: 30_000 }).filter((_, i) => guesses.spend(`crowd ${i}`));
  expect(admitted).toHaveLength(9999 + 2 * 1024);
  expect(guesses.size).toBe(10_000 + 1024);
  expect(guesses.has('guesser')).toBe(false);

  now = 31_000;
  expect([1, 2, 3].map(() => guesses.spend('newcomer'))).toEqual([true, true, false]);
  expect(guesses.size).toBe(2 + 1024);
  expect([1, 2].map(() => guesses.spend('guesser'))).toEqual([true, false]);
});
