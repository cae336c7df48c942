import { imageBytes, LIMITS, piecesOfShapes, polyhedronOf, poseOf, solidOf } from '@inktrack/formats';
import { pixelAt, readImage } from '@inktrack/formats/pixels';
import { ORIGIN, transformAll } from '@inktrack/geometry';
import { makeWorld, run } from '@inktrack/sim/testing';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { importFile } from '../index.ts';
import { QUARTER, TURNSTILE, world } from '../testing/gearsbot.ts';
import { describeModel, glb, jsonFile } from '../testing/models.ts';

const imported = (objects, more, assets = []) => importFile(jsonFile('yard.json', world(objects, more)), assets);
const near = (values) => values.map((value) => expect.closeTo(value, 1));
const boundsOf = (corners) =>
  [Math.min, Math.max].flatMap((end) => [0, 1, 2].map((i) => end(...corners.map((corner) => corner[i]))));

/** Black in its top left quarter, and otherwise white. */
function mat(width, height) {
  const data = new Uint8Array(width * height).map((_, i) =>
    i % width < width / 2 && i < (width * height) / 2 ? 0 : 255,
  );
  return { name: 'MAT 1.PNG', bytes: encode({ width, height, channels: 1, data }) };
}
const imageURL = 'https://mats.invalid/a/Mat%201.png?raw=true';

test('the image sets the size of the floor, with the walls outside it', async () => {
  const { arena, notCarried } = await imported([], { imageURL, imageScale: '20', wall: true }, [mat(60, 40)]);
  expect(arena).toMatchObject({ name: 'yard', size: [1200, 800], picture: { size: [1200, 800] } });
  expect(imageBytes(arena.picture.image)).toEqual(mat(60, 40).bytes);
  expect(boundsOf(piecesOfShapes(arena.objects, ORIGIN).flat())).toEqual([-645, -445, 0, 645, 445, 77]);
  expect(notCarried).toEqual([]);
});

test('an image that repeats is tiled, and made coarser until it fits', async () => {
  const { arena, notCarried } = await imported([], { imageURL, imageScale: 5, uScale: 2 }, [mat(1600, 80)]);
  expect(arena.size).toEqual([16_000, 400]);
  const pixels = readImage(imageBytes(arena.picture.image), 'picture');
  expect([pixels.width, pixels.height]).toEqual([LIMITS.picturePixels, 60]);
  const row = (y) => [300, 900, 1500, 2100].map((x) => Math.round(pixelAt(pixels, x, y)[0]));
  expect([row(10), row(50)]).toEqual([
    [0, 1, 0, 1],
    [1, 1, 1, 1],
  ]);
  expect(notCarried).toEqual([expect.stringContaining('75%')]);
});

test('without its image, a floor is a table or holds all its objects, and the image is asked for', async () => {
  const table = await imported([], { imageURL: 'textures/maps/FLL/FLL2099.jpg' });
  expect(table).toMatchObject({ arena: { size: [2362, 1143] }, missingAssets: ['FLL2099.jpg'] });
  expect(table.notCarried).toEqual([expect.stringContaining('2362 by 1143 mm is a guess')]);
  expect((await imported([{ position: [200, 0] }], { imageURL })).arena.size).toEqual([4700, 2000]);
  const broken = await imported([], { imageURL }, [{ ...mat(600, 400), bytes: mat(600, 400).bytes.slice(0, 60) }]);
  expect(broken).toMatchObject({
    arena: { size: [600, 400] },
    notCarried: [expect.stringContaining('Mat 1.png cannot be read')],
  });
});

test.each([
  [{}, { x: 0, y: 60, heading: 0 }],
  [{ startPos: 'P2' }, { x: 380, y: 320, heading: 180 }],
  [
    { startPos: 'bottomLeft', startPosXYZ: [10, 20, 5], startRot: 90 },
    { x: 160, y: 200, z: 50, heading: 90 },
  ],
  [
    { startPosXYZ: [10, 20], startPosXYZStr: '-10, 5, ', startRot: 90, startRotStr: '270' },
    { x: -160, y: 50, heading: -90 },
  ],
  [
    { arenaStartPosXYZ: [[0, -30, 0]], arenaStartRot: [0] },
    { x: 0, y: -240, heading: 0 },
  ],
])('with %j, the axle starts 60 mm ahead of the given middle', async (options, start) => {
  expect((await imported([], options)).arena.starts[0]).toEqual(start);
});

test.each([
  [{ size: [2, 4, 6] }, [90, 180, 270, 110, 220, 330]],
  [{ size: [2, 4, 6], rotation: [0, 90, 0] }, [80, 190, 270, 120, 210, 330]],
  [{ size: [2, 4, 6], rotation: [QUARTER, QUARTER, 0], rotationMode: 'radians' }, [70, 190, 280, 130, 210, 320]],
  [{ type: 'cylinder', size: [6, 2], rotation: [0, 0, 90] }, [70, 190, 290, 130, 210, 310]],
  [{ type: 'sphere', size: [4] }, [80, 180, 280, 120, 220, 320]],
])('%j is centred on its position', async (object, bounds) => {
  const { arena } = await imported([{ position: [10, 20, 30], ...object }]);
  expect(boundsOf(piecesOfShapes(arena.objects, ORIGIN)[0])).toEqual(near(bounds));
});

test('physics options make props and decorations, and what is lost is grouped', async () => {
  const painted = Array.from({ length: 9 }, () => ({ imageURL: 'wood.png' }));
  const kinds = [
    { physicsOptions: 'moveable', magnetic: true },
    { physicsOptions: { mass: 250, friction: 3 } },
    { physicsOptions: 'false' },
    { physicsOptions: false, animationMode: 'loop' },
  ];
  const { arena, notCarried } = await imported([...kinds, ...painted]);
  expect(arena.objects.slice(0, 4)).toMatchObject([
    { grams: 10, magnetic: true },
    { grams: 250 },
    { collision: 'none' },
    { collision: 'none' },
  ]);
  expect(notCarried.slice(0, 3)).toEqual([
    expect.stringMatching(/settings: friction\.$/),
    'Animated objects stand still: objects[3].',
    expect.stringMatching(/^Pictures on objects.*objects\[9\] and 3 more\.$/),
  ]);
});

test('a chain of hinges becomes a model that stands still', async () => {
  const { arena } = await imported([TURNSTILE]);
  expect(arena.models).toMatchObject([
    {
      position: [200, 100],
      fixed: [{ position: [0, 0, 0], heading: 90 }],
      bodies: [
        { grams: 30, shapes: [{ position: [40, 0, 75] }], joint: { position: [0, 0, 80], axis: [0, 0, 1] } },
        { grams: 10, joint: { position: [90, 0, 80], axis: [1, 0, 0], parent: 'piece-1' } },
      ],
    },
  ]);
  const played = await makeWorld(arena);
  const places = () => played.scenery.props.map((prop) => prop.body.pose().position);
  const before = places();
  run(played, 1);
  for (const [i, place] of places().entries())
    expect(Math.hypot(...place.map((mm, axis) => mm - before[i][axis]))).toBeLessThan(3);
});

test('a world with no floor is raised to stand on one, with its start', async () => {
  const { arena } = await imported([{ position: [0, 0, -25], size: [300, 100, 50] }], {
    groundType: 'none',
    wall: true,
  });
  expect(arena).toMatchObject({ size: [3600, 2000], objects: [{ position: [0, 0, 0] }], starts: [{ z: 500 }] });
});

test('a model is centred and scaled, and its front faces away, as in GearsBot', async () => {
  const wedge = glb(describeModel([{ positions: [0, 0, 0, 1, 0, 0, 0, 2, 3] }]), 'wedge.glb');
  const model = (modelURL) => ({ type: 'model', modelURL, modelScale: 4, position: [0, 0, 4] });
  const { arena, missingAssets, notCarried } = await imported([model('models/Wedge.glb'), model('car.glb')], {}, [
    wedge,
  ]);
  const solid = solidOf(arena.objects[0], arena);
  expect(solid.collision).toBe('box');
  expect(transformAll(poseOf(solid), polyhedronOf(solid).corners)).toEqual(
    [
      [20, -60, 0],
      [-20, -60, 0],
      [20, 60, 80],
    ].map(near),
  );
  expect(missingAssets).toEqual(['car.glb', 'custom.png']);
  expect(notCarried[0]).toMatch(/stand in.*car\.glb/);
});

test('random expressions are drawn once, alike at every import', async () => {
  const object = (x) => ({
    position: [x, 'randrangeB(0, 10)', 'randrangeB(10, 20)'],
    size: 'randchoice([2, 2, randchoice(2, 2)])',
    color: "randchoice('000099')",
  });
  const objects = [...Array(3).fill('shuffleA(1, 2, 3)'), 'shuffleA0(1, 2, 3)'].map(object);
  const result = await imported(objects);
  const xs = result.arena.objects.map(({ position }) => position[0]);
  expect([xs.slice(0, 3).sort(), xs[3]]).toEqual([[10, 20, 30], xs[0]]);
  const [{ position }] = result.arena.objects;
  for (const each of result.arena.objects)
    expect(each).toMatchObject({
      size: [20, 20, 20],
      color: '#000099',
      position: near([each.position[0], position[1], position[1] + 90]),
    });
  expect(result.notCarried[0]).toMatch(/drawn once.*objects\[0\]\.position\[0\]/);
  expect(await imported(objects)).toEqual(result);
});

test.each([
  ['objects[0].size[1]', world([{ size: [1, 'wide'] }])],
  ['objects[0].size: randrange needs two numbers', world([{ size: 'randrange(a)' }])],
  ['at most 5000 objects', world(Array(5001).fill({}))],
  ['more than 1000000 values', world([{ size: Array(1_000_000).fill(0) }])],
  ['own world "maze"', { worldName: 'maze', options: {} }],
])('a world is refused with "%s"', async (message, content) => {
  await expect(importFile(jsonFile('yard.json', content), [])).rejects.toThrow(message);
});
