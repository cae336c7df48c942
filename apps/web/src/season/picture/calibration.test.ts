import { LIMITS } from '@inktrack/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calibrationOf, cropOf, sizeOf, storedPixels, stretchOf, turned, turning, withPoint } from './calibration.ts';

const SEEDED = { seed: 7 };
const between = (min, max) => fc.integer({ min, max });
const turnedBy = (calibration, turns) => Array.from({ length: turns }).reduce(turned, calibration);

test('two points a known distance apart give the true size of the crop, however the picture is turned', () => {
  const point = fc.tuple(between(0, 900), between(0, 600));
  fc.assert(
    fc.property(point, point, between(5, 40), between(0, 7), (a, b, tenthsPerPixel, turns) => {
      const pixels = Math.hypot(a[0] - b[0], a[1] - b[1]);
      fc.pre(pixels > 0);
      const corners = [
        [850, 50],
        [50, 550],
      ];
      const given = { method: 'distance', corners, ends: [a, b], distanceMm: (pixels * tenthsPerPixel) / 10 };
      const calibration = turnedBy({ ...calibrationOf([900, 600]), ...given }, turns);
      const size = [80 * tenthsPerPixel, 50 * tenthsPerPixel];
      expect(sizeOf(calibration)).toEqual(turns % 2 ? size.toReversed() : size);
      expect(stretchOf(calibration, sizeOf(calibration))).toBeCloseTo(0);
    }),
    SEEDED,
  );
});

test('a point stays on the same part of the picture through every turn', () => {
  fc.assert(
    fc.property(between(0, 900), between(0, 600), between(0, 7), (x, y, turns) => {
      const calibration = turnedBy(withPoint(calibrationOf([900, 600]), 'corners', 0, [x, y]), turns);
      const [a, b, c, d, e, f] = turning(calibration);
      expect(calibration.corners[0]).toEqual([a * x + c * y + e + 0, b * x + d * y + f + 0]);
    }),
    SEEDED,
  );
  // Clockwise, the top left corner becomes the top right.
  expect(turned(calibrationOf([900, 600])).corners[0]).toEqual([600, 0]);
});

test('corners stay within the picture, and a mat of another shape is stretched', () => {
  const calibration = withPoint(calibrationOf([1000, 1134]), 'corners', 1, [5000, 5000]);
  expect(cropOf(calibration)).toEqual({ x: 0, y: 0, width: 1000, height: 1134 });
  expect(stretchOf(calibration, sizeOf(calibration))).toBe(1);
});

test('points on top of each other give no size', () => {
  const whole = calibrationOf([900, 600]);
  expect(sizeOf(withPoint(whole, 'corners', 1, [0, 300]))).toBeUndefined();
  expect(sizeOf({ ...withPoint(whole, 'ends', 1, whole.ends[0]), method: 'distance' })).toBeUndefined();
});

test('a picture is kept at 2 mm a pixel, or coarser where that would be too many', () => {
  expect(storedPixels([2000, 1134])).toEqual([1000, 567]);
  expect(storedPixels([20_000, 10_000])).toEqual([LIMITS.picturePixels, LIMITS.picturePixels / 2]);
});
