import { makeArena } from '@inktrack/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { snapTo, strokeAt, targetsIn } from './snapping.ts';
import { strokesOf } from './strokes.ts';

/** Straight down, at one pixel to the millimetre. */
const lens = { project: ([x, y]) => ({ x, y: -y }), pick: ({ x, y }) => [x, -y, 0] };
const radians = (degrees) => (degrees * Math.PI) / 180;

test('a path of straights and turns on the spot gives back their lengths and turns', () => {
  const turn = fc.integer({ min: 10, max: 175 }).chain((size) => fc.constantFrom(size, -size));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.integer({ min: 100, max: 900 }), turn), { minLength: 1 }), (moves) => {
      const points = [[0, 0, 0]];
      let heading = 0;
      for (const [mm, degrees] of moves) {
        const [x, y] = points.at(-1);
        const end = [x + mm * Math.sin(radians(heading)), y + mm * Math.cos(radians(heading)), 0];
        points.push(end, [end[0] + 0.4, end[1] - 0.3, 0], end);
        heading += degrees;
      }
      expect(strokesOf([points]).map(({ lengthMm, turnDeg }) => [lengthMm, turnDeg])).toEqual(
        moves.map(([mm, degrees], i) => [
          expect.closeTo(mm, -0.5),
          i < moves.length - 1 ? expect.closeTo(degrees, -0.2) : undefined,
        ]),
      );
    }),
  );
});

test('a circle that is stored to within half a millimetre is one stroke, as long as its rim', () => {
  fc.assert(
    fc.property(fc.integer({ min: 30, max: 2000 }), (radius) => {
      const steps = Math.ceil(Math.PI / Math.acos(1 - 0.5 / radius));
      const points = Array.from({ length: steps + 1 }, (_, i) =>
        [Math.cos, Math.sin, () => 0].map((part) => radius * part((2 * Math.PI * i) / steps)),
      );
      expect(strokesOf([points])).toMatchObject([{ lengthMm: expect.closeTo(2 * Math.PI * radius, -0.5) }]);
    }),
  );
});

test('a point snaps to a robot or a corner first, then square across to a line, then to any line, and else is on the floor', () => {
  const arena = makeArena({
    name: 'Yard',
    size: [4000, 4000],
    objects: [{ type: 'box', position: [1010, 0, 0], size: [20, 2000, 80] }],
  });
  const trail = {
    seat: 0,
    color: 0,
    widthMm: 10,
    surface: 0,
    points: [
      [0, 0],
      [0, 300],
      [200, 300],
    ],
  };
  const targets = targetsIn(arena, [[trail]], [[200, 300, 0]]);
  const snap = (x, y, previous) => snapTo(targets, lens, { x, y: -y }, 14, previous);
  expect([
    snap(205, 295),
    snap(4, 292),
    snap(8, 150),
    snap(990, 500),
    snap(990, 320, [200, 300, 0]),
    snap(500, 500),
  ]).toEqual([
    { kind: 'robot', at: [200, 300, 0] },
    { kind: 'ink', at: [0, 300, 0] },
    { kind: 'ink', at: [0, 150, 0] },
    { kind: 'wall', at: [1000, 500, 0] },
    { kind: 'wall', at: [1000, expect.closeTo(300), 0] },
    { kind: 'floor', at: [500, 500, 0] },
  ]);
  expect(strokeAt(targets, lens, { x: 5, y: -100 }, 14)).toMatchObject({ lengthMm: 300, turnDeg: 90 });
  expect(strokeAt(targets, lens, { x: 1000, y: 0 }, 14)).toBeUndefined();
});
