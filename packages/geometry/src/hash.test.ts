import { expect, test } from 'vitest';
import { StateHash } from './hash.ts';

function hashOf(...values) {
  const hash = new StateHash();
  for (const value of values) hash.add(value);
  return hash.toString();
}

test('the smallest change of a value, a sign or the order changes the hash', () => {
  const hashes = [hashOf(1, 2), hashOf(2, 1), hashOf(1 + Number.EPSILON, 2), hashOf(-1, -2), hashOf(1, 2, 0)];
  expect(new Set(hashes).size).toBe(5);
  expect(hashOf(1, 2)).toBe(hashes[0]);
});

test('every value of a pose counts, down to its last bit', () => {
  const hashes = Array.from({ length: 16 }, (_, changed) => {
    const hash = new StateHash();
    const matrix = Float32Array.from({ length: 16 }, (_, i) => (i === changed ? 1 + 2 ** -23 : 1));
    hash.addMatrix(new Int32Array(matrix.buffer), 0);
    return hash.toString();
  });
  expect(new Set(hashes).size).toBe(13);
});
