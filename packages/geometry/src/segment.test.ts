import fc from 'fast-check';
import { expect, test } from 'vitest';
import { covers, distanceOutOfCircle, distanceToCapsule } from './segment.ts';

const mm = fc.integer({ min: -60, max: 60 });

test('a ray meets a capsule where walking along it first steps inside', () => {
  const capsules = fc.record({
    ax: mm,
    ay: mm,
    bx: mm,
    by: mm,
    radius: fc.integer({ min: 1, max: 25 }).map((r) => r + 0.37),
  });
  fc.assert(
    fc.property(capsules, mm, mm, fc.integer({ min: 0, max: 359 }), (capsule, x, y, degrees) => {
      const ray = { x, y, dx: Math.cos(degrees / 57.3), dy: Math.sin(degrees / 57.3) };
      let walked = 0;
      while (walked < 250 && !covers(capsule, x + walked * ray.dx, y + walked * ray.dy)) walked += 0.02;
      expect(Math.min(250, distanceToCapsule(ray, capsule))).toBeCloseTo(walked, 1);
    }),
    { numRuns: 500 },
  );
});

test('a ray leaves a circle at its edge, and at once from outside', () => {
  expect(distanceOutOfCircle({ x: 0, y: 300, dx: 1, dy: 0 }, 500)).toBe(400);
  expect(distanceOutOfCircle({ x: 0, y: 300, dx: 0, dy: -1 }, 500)).toBe(800);
  expect(distanceOutOfCircle({ x: 0, y: 600, dx: 0, dy: -1 }, 500)).toBe(0);
});
