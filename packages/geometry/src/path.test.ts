import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaOf, trianglesIn } from './outline.ts';
import { distancesAlong, PATH_TOLERANCE_MM, pointsAlong } from './path.ts';
import { anglesOf, compose, inverse, rotate, rotationFromAngles } from './pose.ts';

const mm = fc.integer({ min: -2000, max: 2000 });
const point = fc.tuple(mm, mm);
const degrees = fc.integer({ min: -179, max: 180 });
const onCircle = ([x, y], radius, angle) => [
  x + radius * Math.cos((angle * Math.PI) / 180),
  y + radius * Math.sin((angle * Math.PI) / 180),
];

test('an arc stays on the circle through its three points, and goes the way of the middle one', () => {
  const sweep = fc.integer({ min: 30, max: 340 });
  fc.assert(
    fc.property(
      point,
      fc.integer({ min: 100, max: 2000 }),
      degrees,
      sweep,
      fc.constantFrom(1, -1),
      (centre, radius, from, turn, way) => {
        const [start, through, to] = [0, 0.4, 1].map((share) => onCircle(centre, radius, from + way * share * turn));
        const points = pointsAlong({ start, segments: [{ type: 'arc', through, to }] });
        expect(distancesAlong(points).at(-1) / ((radius * turn * Math.PI) / 180)).toBeCloseTo(1, 2);
        for (const [i, [x, y]] of points.slice(1).entries()) {
          const middle = Math.hypot((x + points[i][0]) / 2 - centre[0], (y + points[i][1]) / 2 - centre[1]);
          expect(Math.abs(middle - radius)).toBeLessThanOrEqual(PATH_TOLERANCE_MM);
        }
      },
    ),
  );
});

test('a Bézier curve lies within the tolerance of its pieces', () => {
  fc.assert(
    fc.property(point, point, point, point, fc.double({ min: 0, max: 1, noNaN: true }), (a, b, c, d, t) => {
      const between = (row) =>
        row.slice(1).map((next, i) => next.map((value, axis) => row[i][axis] + t * (value - row[i][axis])));
      const [[x, y]] = between(between(between([a, b, c, d])));
      const points = pointsAlong({ start: a, segments: [{ type: 'bezier', controls: [b, c], to: d }] });
      const gaps = points.map(([x0, y0], i) => {
        const [dx, dy] = (points[i + 1] ?? [x0 + 1e-9, y0]).map((value, axis) => value - [x0, y0][axis]);
        const share = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)));
        return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
      });
      expect(Math.min(...gaps)).toBeLessThanOrEqual(PATH_TOLERANCE_MM + 0.02);
    }),
  );
});

test('the triangles in a star fill exactly its area', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 10, max: 500 }), { minLength: 3, maxLength: 30 }), (radii) => {
      const outline = radii.map((radius, i) => onCircle([0, 0], radius, (360 * i) / radii.length));
      const areas = trianglesIn(outline).map((corners) => areaOf(corners.map((index) => outline[index])));
      expect(Math.min(...areas)).toBeGreaterThan(0);
      expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(areaOf(outline), 3);
    }),
  );
});

test('a rotation’s angles give it back, also straight up and down, and a pose’s inverse undoes it', () => {
  fc.assert(
    fc.property(
      degrees,
      fc.oneof(degrees, fc.constantFrom(90, -90)),
      degrees,
      fc.tuple(mm, mm, mm),
      (heading, pitch, roll, position) => {
        const rotation = rotationFromAngles(heading, pitch, roll);
        const angles = anglesOf(rotation);
        const near = (values) => values.map((value) => expect.closeTo(value, 3));
        expect(rotate(rotationFromAngles(angles.heading, angles.pitch, angles.roll), [1, 2, 3])).toEqual(
          near(rotate(rotation, [1, 2, 3])),
        );
        expect(compose(inverse({ position, rotation }), { position, rotation }).position).toEqual(near([0, 0, 0]));
      },
    ),
  );
});
