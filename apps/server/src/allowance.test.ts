import { expect, test } from 'vitest';
import { Allowance } from './allowance.ts';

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
