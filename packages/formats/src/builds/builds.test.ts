import { areaOf, surrounds, transformAll } from '@inktrack/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  contentsOf,
  cornersOf,
  makeArena,
  packMesh,
  parseArena,
  polyhedronOf,
  poseOf,
  solidOf,
  thingsOf,
  triangleCountOf,
  trianglesOf,
} from '../index.ts';

const arenaWith = (...builds) =>
  makeArena({
    name: 'Test',
    size: [4000, 4000],
    builds,
    objects: [{ id: 'plinth', type: 'box', position: [0, 0, 0], size: [200, 100, 50] }],
  });
const built = (build) => contentsOf(arenaWith(build)).objects.slice(1);
const through = (start, ...points) => ({ start, segments: points.map((to) => ({ type: 'line', to })) });
const covers = (solids, x, y) =>
  solids.filter(({ outline, position }) => outline && surrounds(outline, x - position[0], y - position[1]));
const CUBE = { type: 'box', position: [0, 0, 0], size: [10, 10, 10] };

function volumeOf({ corners, indices }) {
  let volume = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => [0, 1, 2].map((axis) => corners[3 * indices[i + k] + axis]));
    volume +=
      a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }
  return volume / 6;
}

test.each([
  ['box', 1],
  ['ramp', 1 / 2],
  ['cylinder', Math.PI / 4],
  ['sphere', Math.PI / 6],
])('the triangles of a %s face outwards, and hold its volume', (type, share) => {
  const solid = { type, position: [0, 0, 0], size: [20, 30, 40] };
  expect(volumeOf(trianglesOf(solid)) / (share * 24_000)).toBeCloseTo(1, 1);
  expect(trianglesOf(solid).indices).toHaveLength(3 * triangleCountOf(solid));
});

describe('a wall', () => {
  test('has mitred corners, with neither a gap nor an overlap', () => {
    const solids = built({
      type: 'wall',
      path: { ...through([0, 0], [400, 0], [400, 300], [0, 300]), closed: true },
      thickness: 20,
    });
    expect(solids.reduce((sum, { outline }) => sum + areaOf(outline), 0)).toBeCloseTo(420 * 320 - 380 * 280, 3);
    for (const [x, y] of [
      [-9, -8],
      [409, 308],
      [391, 8],
    ])
      expect(covers(solids, x, y)).toHaveLength(1);
  });

  test('has no spike at a sharp corner', () => {
    const corners = built({ type: 'wall', path: through([0, 0], [400, 0], [0, 20]), thickness: 20 }).flatMap((solid) =>
      transformAll(poseOf(solid), cornersOf(solid)),
    );
    expect(Math.max(...corners.map(([x]) => x))).toBeCloseTo(410, 3);
  });

  test('is open for the width of each opening, and goes on above a doorway', () => {
    const solids = built({
      type: 'wall',
      path: through([0, 0], [1000, 0]),
      height: 200,
      openings: [
        { at: 200, width: 100 },
        { at: 700, width: 200, height: 150 },
      ],
    });
    const spans = solids.map(({ position, size }) => [
      position[0] - size[0] / 2,
      position[0] + size[0] / 2,
      position[2],
      size[2],
    ]);
    expect(spans).toEqual([
      [0, 150, 0, 200],
      [250, 600, 0, 200],
      [600, 800, 150, 50],
      [800, 1000, 0, 200],
    ]);
  });

  test('covers its whole path, whatever that is', () => {
    const point = fc.tuple(fc.integer({ min: -900, max: 900 }), fc.integer({ min: -900, max: 900 }));
    fc.assert(
      fc.property(point, fc.array(point, { minLength: 1, maxLength: 5 }), (start, points) => {
        const solids = built({ type: 'wall', path: through(start, ...points) });
        for (const [i, to] of points.entries()) {
          const from = points[i - 1] ?? start;
          if (Math.hypot(to[0] - from[0], to[1] - from[1]) > 0)
            expect(covers(solids, (from[0] + to[0]) / 2 + 1e-4, (from[1] + to[1]) / 2).length).toBeGreaterThan(0);
        }
      }),
    );
  });
});

test('a painted line leaves a gap of its opening’s width between its round ends', () => {
  const { lines } = contentsOf(
    arenaWith({ type: 'line', path: through([0, 0], [0, 1000]), width: 20, openings: [{ at: 500, width: 100 }] }),
  );
  expect(lines.map(({ points }) => points.map(([, y]) => y))).toEqual([
    [0, 440],
    [560, 1000],
  ]);
});

test('a deck of any outline stands on legs that are under it', () => {
  const points = [
    [0, 0],
    [0, 600],
    [300, 600],
    [300, 300],
    [600, 300],
    [600, 0],
  ];
  const [top, ...legs] = built({ type: 'deck', points, height: 200 });
  expect(volumeOf(trianglesOf(top))).toBeCloseTo(3 * 300 * 300 * 12, 0);
  expect(legs).toHaveLength(6);
  for (const { position, size } of legs)
    expect([surrounds(points, position[0], position[1]), size[2]]).toEqual([true, 188]);
});

test('a gate’s panel can be named in conditions', () => {
  expect(thingsOf(arenaWith({ type: 'gate', id: 'north', position: [0, 0, 0], size: [200, 80] })).at(-1)).toMatchObject(
    { id: 'north.panel', kind: 'hinge' },
  );
});

describe('a cloner', () => {
  test('makes the same row by steps as by totals', () => {
    const row = (more) =>
      built({ type: 'row', object: CUBE, count: 5, ...more }).map(({ position, heading, size }) => [
        position,
        heading,
        size[0],
      ]);
    const stepped = row({ offset: [100, 0, 5], turn: [10, 0, 0], scale: 1.5 });
    expect(stepped.at(-1)).toEqual([[400, 0, 20], 40, 30]);
    expect(row({ per: 'total', offset: [400, 0, 20], turn: [40, 0, 0], scale: 3 })).toEqual(stepped);
  });

  test('stands its copies on the faces of another object', () => {
    const cover = (more) => built({ type: 'cover', object: CUBE, target: 'plinth', ...more });
    const tips = (copies) =>
      copies.map((copy) => transformAll(poseOf(copy), [[0, 0, 10]])[0].map((value) => Math.round(value) + 0));
    expect(tips(cover({ faces: 'sides' }))).toEqual([
      [0, -60, 25],
      [110, 0, 25],
      [0, 60, 25],
      [-110, 0, 25],
    ]);
    expect(tips(cover({ spacing: 50 }))).toEqual([-25, 25].flatMap((y) => [-75, -25, 25, 75].map((x) => [x, y, 60])));
    expect(cover({ faces: 'all' })).toHaveLength(6);
  });
});

test('a mesh comes back where it was, to a 65,535th of its size', () => {
  const mm = fc.integer({ min: -3000, max: 3000 });
  fc.assert(
    fc.property(fc.array(fc.tuple(mm, mm, mm), { minLength: 3 }), (points) => {
      const { mesh, ...place } = packMesh('rock', { corners: points.flat(), indices: [0, 1, 2] });
      const arena = parseArena(
        JSON.stringify(
          makeArena({
            name: 'Test',
            size: [400, 400],
            meshes: [mesh],
            objects: [{ type: 'mesh', mesh: 'rock', ...place }],
          }),
        ),
        'a.json',
      );
      const solid = solidOf(arena.objects[0], arena);
      expect(transformAll(poseOf(solid), polyhedronOf(solid).corners)).toEqual(
        points.map((point) => point.map((value) => expect.closeTo(value, 1))),
      );
    }),
  );
});

test.each([
  [
    { builds: Array(500).fill({ type: 'row', object: CUBE, count: 5000, offset: [1, 0, 0] }) },
    'builds[1]: an arena has at most 5000 objects',
  ],
  [{ builds: [{ type: 'row', object: CUBE, count: 1e9, offset: [1, 0, 0] }] }, 'builds[0].count'],
  [
    { builds: [{ type: 'row', object: { ...CUBE, type: 'sphere' }, count: 1000, offset: [1, 0, 0] }] },
    'at most 300000 triangles',
  ],
  [
    { builds: [{ type: 'row', object: { ...CUBE, grams: 5 }, count: 201, offset: [20, 0, 0] }] },
    'at most 200 objects can have a weight',
  ],
  [{ builds: [{ type: 'cover', object: CUBE, target: 'none' }] }, 'builds[0].target: there is no object "none"'],
  [
    {
      objects: [{ ...CUBE, id: 'a', size: [9000, 9000, 9] }],
      builds: [{ type: 'cover', object: CUBE, target: 'a', spacing: 4 }],
    },
    'builds[0].spacing: an arena has at most',
  ],
  [
    {
      builds: [
        {
          type: 'deck',
          points: [
            [0, 0],
            [90, 90],
            [90, 0],
            [0, 99],
          ],
          height: 99,
        },
      ],
    },
    'must not cross itself',
  ],
  [{ objects: [{ ...CUBE, type: 'mesh', mesh: 'rock' }] }, 'objects: there is no mesh "rock"'],
  [
    { meshes: [{ ...packMesh('rock', { corners: [0, 0, 0, 1, 1, 1], indices: [0, 1, 2] }).mesh }] },
    'meshes[0]: there is no corner 2',
  ],
])('an arena that cannot be built is refused: %#', (fields, message) => {
  const text = JSON.stringify({ format: 'inktrack-arena', version: 2, name: 'Test', size: [400, 400], ...fields });
  expect(() => parseArena(text, 'a.json')).toThrow(message);
});
