import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encloses, hullOf, overlaps, placed, surrounds } from './outline.ts';
import { rotationFromAngles, transform, transformAll } from './pose.ts';

const box = (x, y, width, depth) => [
  [x, y],
  [x + width, y],
  [x + width, y + depth],
  [x, y + depth],
];
const mm = fc.integer({ min: -500, max: 500 });
const size = fc.integer({ min: 1, max: 700 });
const place = fc.record({ x: mm, y: mm, heading: fc.integer({ min: -180, max: 180 }) });

test('boxes enclose and overlap each other as their sides say, wherever they are put', () => {
  fc.assert(
    fc.property(fc.tuple(mm, mm, size, size), fc.tuple(mm, mm, size, size), place, (a, [x, y, ...sides], where) => {
      // Half a millimetre keeps their edges apart.
      const b = [x + 0.5, y + 0.5, ...sides];
      const [first, second] = [a, b].map((each) => placed(box(...each), where));
      expect(encloses(first, second)).toBe([0, 1].every((i) => a[i] < b[i] && b[i] + b[i + 2] < a[i] + a[i + 2]));
      expect(overlaps(first, second)).toBe([0, 1].every((i) => a[i] < b[i] + b[i + 2] && b[i] < a[i] + a[i + 2]));
    }),
  );
});

test('a bar across the gap of a U is not in it, though its corners are', () => {
  const u = [
    [0, 0],
    [30, 0],
    [30, 30],
    [20, 30],
    [20, 10],
    [10, 10],
    [10, 30],
    [0, 30],
  ];
  expect([encloses(u, box(5, 20, 20, 5)), encloses(u, box(5, 2, 20, 5))]).toEqual([false, true]);
});

test('a hull has every point in it, and only their own for corners', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(mm, mm)), (more) => {
      const points = [[-9, -9], [9, -9], [0, 9], ...more];
      const hull = hullOf(points);
      for (const corner of hull) expect(points).toContainEqual(corner);
      for (const [x, y] of points) expect(surrounds(hull, 0.999 * x, 0.999 * y)).toBe(true);
    }),
  );
});

test('a place moves points as a pose does', () => {
  fc.assert(
    fc.property(place, mm, mm, (where, x, y) => {
      const pose = { position: [where.x, where.y, 0], rotation: rotationFromAngles(where.heading) };
      const expected = transform(pose, [x, y, 0]);
      for (const [point] of [placed([[x, y]], where), transformAll(pose, [[x, y, 0]])])
        expect(Math.hypot(point[0] - expected[0], point[1] - expected[1])).toBeLessThan(1e-6);
    }),
  );
});
