import { expect, test } from 'vitest';
import { StateHash } from './hash.ts';

function hashOf(...values) {
  const hash = new StateHash();
  hash.addAll(Float64Array.from(values));
  return hash.toString();
}

test('the smallest change of a value, a sign or the order changes the hash', () => {
  const hashes = [hashOf(1, 2), hashOf(2, 1), hashOf(1 + Number.EPSILON, 2), hashOf(-1, -2), hashOf(1, 2, 0)];
  expect(new Set(hashes).size).toBe(5);
  expect(hashOf(1, 2)).toBe(hashes[0]);
});
