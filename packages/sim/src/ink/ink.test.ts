import { centreLineDistanceSq, covers, distanceToCapsule, SPOT_X, SPOT_Y } from '@inktrack/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ink } from './ink.ts';
import { holds, Spot } from './spot.ts';
import { MAX_SEGMENTS } from './trail.ts';

const BLANK = -1;

function spotAt(ink, u, v) {
  const spot = new Spot();
  spot.begin(u, v);
  ink.indexOf(0).paintSpot(spot);
  const patches = spot.patches.slice(0, spot.patchCount);
  return [...SPOT_X.keys()].map((i) => patches.findLast(({ low, high }) => holds(low, high, i))?.color ?? BLANK);
}

function line(ink, seat, [fromU, fromV], [toU, toV], widthMm = 20) {
  const trail = ink.trailOf(seat, 0);
  for (let i = 0; i <= 100; i++)
    trail.draw(0, fromU + ((toU - fromU) * i) / 100, fromV + ((toV - fromV) * i) / 100, seat, widthMm);
  trail.lift();
}

/** A path of arcs, from crawls to sprints, with sharp corners and reversals. */
const paths = fc
  .array(
    fc.record({
      ticks: fc.integer({ min: 1, max: 80 }),
      step: fc.integer({ min: -500, max: 500 }),
      bend: fc.integer({ min: -100, max: 100 }),
      corner: fc.constantFrom(0, 0, 0.1, 2, Math.PI),
    }),
    { minLength: 1, maxLength: 12 },
  )
  .map((legs) => {
    let [u, v, heading] = [0, 0, 0];
    return legs.flatMap(({ ticks, step, bend, corner }) => {
      heading += corner;
      return Array.from({ length: ticks }, () => {
        heading += bend / 1000;
        u += (step / 100) * Math.cos(heading);
        v += (step / 100) * Math.sin(heading);
        return [u, v];
      });
    });
  });

test('a simplified stroke stays within 0.5 mm of its path, and knows the path’s length', () => {
  fc.assert(
    fc.property(paths, (points) => {
      const ink = new Ink();
      const trail = ink.trailOf(0, 0);
      for (const [u, v] of points) trail.draw(0, u, v, 0, 10);
      const strayMm = points.map(([u, v]) =>
        Math.sqrt(Math.min(...ink.segments.map((segment) => centreLineDistanceSq(segment, u, v)))),
      );
      expect(Math.max(...strayMm)).toBeLessThan(0.5);
      const length = points
        .slice(1)
        .reduce((sum, [u, v], i) => sum + Math.hypot(u - points[i][0], v - points[i][1]), 0);
      expect(Math.abs(trail.lengthMm - length)).toBeLessThan(2 + length / 200);
    }),
    { numRuns: 300 },
  );
});

test('a circle of radius 500 takes about as few segments as the tolerance allows', () => {
  const ink = new Ink();
  for (let i = 0; i <= 2000; i++)
    ink.trailOf(0, 0).draw(0, 500 * Math.cos(i / 318.3), 500 * Math.sin(i / 318.3), 0, 10);
  // A chord that sags 0.3 mm is 35 mm long, which makes 91.
  expect(ink.segments.length).toBeLessThan(110);
});

test('the index agrees with testing every segment, however crowded, and after erasing', () => {
  const mm = fc.integer({ min: -80, max: 80 });
  fc.assert(
    fc.property(
      fc.array(paths, { minLength: 3, maxLength: 3 }),
      fc.array(fc.tuple(mm, mm, mm), { minLength: 10 }),
      fc.nat(4),
      (drawn, probes, erased) => {
        const ink = new Ink();
        drawn.forEach((points, seat) => {
          for (const [u, v] of points) ink.trailOf(seat, 0).draw(0, u, v, seat, 8);
        });
        ink.erase(erased);
        // Crowded cells are baked to whole millimetres, so an answer may be that of ink a little wider or narrower.
        const grown = (by) => ink.segments.map((segment) => ({ ...segment, radius: segment.radius + by }));
        const [thin, thick] = [grown(-1), grown(1)];
        for (const [u, v, turn] of probes) {
          spotAt(ink, u, v).forEach((color, i) => {
            const topOf = (segments) =>
              segments.findLast((segment) => covers(segment, u + SPOT_X[i], v + SPOT_Y[i]))?.style.color ?? BLANK;
            if (color < topOf(thin) || color > topOf(thick)) expect(color).toBe(topOf(ink.segments));
          });
          const ray = { x: u, y: v, dx: Math.cos(turn), dy: Math.sin(turn) };
          const nearest = (segments) => Math.min(300, ...segments.map((segment) => distanceToCapsule(ray, segment)));
          expect(ink.indexOf(0).distanceAlong(ray, 300, -1)).toBeGreaterThanOrEqual(nearest(thick));
          expect(ink.indexOf(0).distanceAlong(ray, 300, -1)).toBeLessThanOrEqual(nearest(thin));
        }
      },
    ),
    { numRuns: 60 },
  );
});

test.each([1, 40])('erasing reveals what lay beneath %d coats of ink', (coats) => {
  const ink = new Ink();
  line(ink, 1, [-100, 0], [100, 0]);
  for (let coat = 0; coat < coats; coat++) line(ink, 2, [0, -100], [0, 100]);
  expect(new Set(spotAt(ink, 0, 0))).toEqual(new Set([2]));
  ink.erase(2);
  expect(new Set(spotAt(ink, 0, 0))).toEqual(new Set([1]));
  expect(new Set(spotAt(ink, 0, 60))).toEqual(new Set([BLANK]));
});

test('the newest of many fresh dots on one spot lies on top', () => {
  const ink = new Ink();
  for (let color = 0; color < 60; color++) {
    ink.trailOf(0, 0).draw(0, 16, 16, color, 20);
    expect(new Set(spotAt(ink, 16, 16))).toEqual(new Set([color]));
  }
});

test('a long straight stroke lies on top of ink that was drawn after it began', () => {
  const ink = new Ink();
  const slow = ink.trailOf(1, 0);
  slow.draw(0, -300, 0, 1, 20);
  line(ink, 2, [0, -100], [0, 100]);
  for (let u = -298; u < 100; u += 2) slow.draw(0, u, 0, 1, 20);
  expect(new Set(spotAt(ink, 0, 0))).toEqual(new Set([1]));
});

test('a pen that changes colour without end runs dry, and leaves other pens alone', () => {
  const ink = new Ink();
  for (let i = 0; i < MAX_SEGMENTS + 500; i++) ink.trailOf(0, 0).draw(0, 0, 0, i, 1);
  expect(ink.segments).toHaveLength(MAX_SEGMENTS);
  line(ink, 1, [-100, 0], [100, 0]);
  expect(new Set(spotAt(ink, 0, 0))).toEqual(new Set([1]));
});
