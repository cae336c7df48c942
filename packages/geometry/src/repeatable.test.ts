import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atan2Deg, cosDeg, sinDeg, wrapDeg } from './repeatable.ts';

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);

test('sine and cosine agree with the engine’s own', () => {
  fc.assert(
    fc.property(between(-2000, 2000), (degrees) => {
      expect(sinDeg(degrees)).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 12);
      expect(cosDeg(degrees)).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 12);
    }),
    { numRuns: 1000 },
  );
});

test('right angles are exact', () => {
  expect([sinDeg(90), sinDeg(180), sinDeg(270), cosDeg(0), cosDeg(90)]).toEqual([1, 0, -1, 1, 0]);
});

test('atan2 agrees with the engine’s own in every quadrant', () => {
  fc.assert(
    fc.property(between(-50, 50), between(-50, 50), (y, x) => {
      expect(atan2Deg(y, x)).toBeCloseTo((Math.atan2(y, x) * 180) / Math.PI, 9);
    }),
    {
      numRuns: 1000,
      examples: [
        [0, -1],
        [1, 0],
        [-1, 0],
        [0, 0],
      ],
    },
  );
});

test('angles wrap into (-180, 180]', () => {
  expect([180, -180, 181, 540, -359, 0].map(wrapDeg)).toEqual([180, 180, -179, 180, 1, 0]);
});
