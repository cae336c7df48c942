import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundStep, scoreBars } from './trial-charts.ts';

test('a scale is 1, 2 or 5 times a power of ten', () => {
  expect([2, 4.9, 19, 50, 730].map(roundStep)).toEqual([2, 2, 10, 50, 500]);
});

test('every run is in one of at most ten bars', () => {
  const scores = fc.array(fc.integer({ min: -50, max: 530 }), { minLength: 1, maxLength: 100, size: 'max' });
  fc.assert(
    fc.property(scores, (each) => {
      const bars = scoreBars(each);
      expect(bars.length).toBeLessThanOrEqual(10);
      expect(bars.reduce((sum, { runs }) => sum + runs, 0)).toBe(each.length);
    }),
    { seed: 7 },
  );
});
