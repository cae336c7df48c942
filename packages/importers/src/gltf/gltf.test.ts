import { packMesh } from '@inktrack/formats';
import { addRobot, makeWorld, run } from '@inktrack/sim/testing';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { combine } from '../combine.ts';
import { box, describeModel, glb, jsonFile, volumeOf } from '../testing/models.ts';
import { readGltf } from './index.ts';

const OPTIONS = { mmPerUnit: 100, materials: 'model', mostTriangles: 5000 };
const read = (model, options = {}, siblings = []) => readGltf(glb(model), siblings, { ...OPTIONS, ...options });
const near = (values) => values.map((value) => expect.closeTo(value, 2));
const colorsOf = ({ triangles: { colors } }) =>
  Array.from({ length: colors.length / 3 }, (_, i) => colors.slice(3 * i, 3 * i + 3).join());
const paint = (baseColorFactor, baseColorTexture) => ({ pbrMetallicRoughness: { baseColorFactor, baseColorTexture } });

test('nodes move, turn and scale what they carry, and y becomes up', async () => {
  const quarterAboutY = [0, Math.SQRT1_2, 0, Math.SQRT1_2];
  const nodes = [
    { translation: [10, 0, 0], rotation: quarterAboutY, children: [1] },
    { mesh: 0, matrix: [2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 5, 0, 1] },
  ];
  const { triangles } = await read(describeModel([box([1, 3, 4])], { nodes }));
  // The quarter turn takes x to -z, which is our +y, and z to x.
  expect(packMesh('m', triangles)).toMatchObject({ size: near([400, 200, 300]), position: near([1200, 100, 500]) });
});

test('a mirrored node still faces outwards, and can be cut', async () => {
  const { triangles } = await read(describeModel([box()], { nodes: [{ mesh: 0, scale: [-1, 1, 1] }] }));
  expect(volumeOf(triangles)).toBeCloseTo(1e6);
  const { mesh, ...place } = packMesh('m', triangles);
  const solid = { type: 'mesh', data: mesh, heading: 0, color: '#ffffff', ...place };
  expect(volumeOf(await combine([solid], [{ ...solid, size: [200, 200, 50] }])) / 1e6).toBeCloseTo(0.5);
});

test('strips and fans face the same way as plain triangles', async () => {
  const strip = { mode: 5, positions: [0, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1] };
  const fan = { mode: 6, positions: [0, 1, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0] };
  for (const lid of [strip, fan]) expect(volumeOf((await read(describeModel([lid]))).triangles)).toBeCloseTo(1e6 / 3);
});

test('data may be embedded, or lie beside the file in any letter case, and is never fetched', async () => {
  const { json, binary } = describeModel([box()]);
  const at = (uri) => jsonFile('a.gltf', { ...json, buffers: [{ uri }] });
  const embedded = await readGltf(at(`data:application/octet-stream;base64,${binary.toString('base64')}`), [], OPTIONS);
  const beside = await readGltf(at('data/My%20Box.bin'), [{ name: 'MY BOX.BIN', bytes: binary }], OPTIONS);
  expect(beside).toEqual(embedded);
  await expect(readGltf(at('https://models.invalid/box.bin'), [], OPTIONS)).rejects.toThrow(
    'a.gltf needs the file box.bin',
  );
});

test('each triangle takes its colour from the material, its corners and the texture', async () => {
  const triangle = (x, more) => ({ positions: [x, 0, 0, x + 1, 0, 0, x, 1, 0], ...more });
  const model = describeModel(
    [
      triangle(0, { material: 0 }),
      triangle(2, { material: 0, colors: [0, 1, 1, 0, 1, 1, 0, 1, 1] }),
      triangle(4, { material: 1, uvs: [0, 0, 0.4, 0, 0, 1] }),
      triangle(6, { material: 1, uvs: [1.6, 0, 2, 0, 2, 1] }),
    ],
    {
      materials: [paint([1, 0.2159, 0, 1]), paint(undefined, { index: 0 })],
      textures: [{ source: 0 }],
      images: [{ uri: 'skin.png' }],
    },
  );
  const skin = {
    name: 'skin.png',
    bytes: encode({ width: 2, height: 1, channels: 3, data: Uint8Array.of(10, 20, 30, 0, 0, 255) }),
  };
  expect(colorsOf(await read(model, {}, [skin]))).toEqual(['255,128,0', '0,128,0', '10,20,30', '0,0,255']);
  expect(await read(model)).toMatchObject({
    missingTextures: ['skin.png'],
    remarks: [expect.stringContaining('skin.png')],
  });
  expect((await read(model, { materials: 'plain' })).triangles.colors).toBeUndefined();
});

test('a fine model is simplified, and keeps its size and colours', async () => {
  const half = (from, material) => {
    const corner = (x, z) => [x / 30, Math.sin(x / 10) * Math.cos(z / 10) * 0.2, z / 30];
    const positions = Array.from({ length: 900 }, (_, i) => [from + (i % 30), Math.floor(i / 30)]).flatMap(([x, z]) =>
      [
        corner(x, z),
        corner(x, z + 1),
        corner(x + 1, z),
        corner(x + 1, z),
        corner(x, z + 1),
        corner(x + 1, z + 1),
      ].flat(),
    );
    return { positions, material };
  };
  const materials = [paint([1, 0, 0, 1]), paint([0, 0, 1, 1])];
  const model = await read(describeModel([half(-30, 0), half(0, 1)], { materials }), { mostTriangles: 300 });
  const { corners, indices } = model.triangles;
  expect(indices.length / 3).toBeLessThanOrEqual(300);
  expect(model.remarks).toEqual([expect.stringContaining('simplified from 3600')]);
  expect(packMesh('m', model.triangles).size.slice(0, 2)).toEqual(near([200, 100]));
  for (const [i, color] of colorsOf(model).entries()) {
    const x = [0, 1, 2].reduce((sum, k) => sum + corners[3 * indices[3 * i + k]] / 3, 0);
    if (Math.abs(x) > 4) expect(color).toBe(x < 0 ? '255,0,0' : '0,0,255');
  }
});

test.each([
  [{ extensionsRequired: ['KHR_draco_mesh_compression'] }, 'is compressed with Draco'],
  [{ asset: { version: '1.0' } }, 'only glTF 2.0'],
  [{ nodes: [{ mesh: 0, children: [0] }] }, 'node 0 is inside itself'],
  [{ nodes: [{ mesh: 0, scale: 'big' }] }, 'nodes[0].scale'],
  [{ nodes: [{}] }, 'has no surfaces'],
  [{ accessors: [0, 1].map(() => ({ componentType: 5126, type: 'VEC3', count: 4e9 })) }, 'more than 1000000 triangles'],
])('a model with %j is refused', async (fault, message) => {
  await expect(read(describeModel([box()], fault))).rejects.toThrow(message);
});

test("the server's collider is the model: a robot stands on each of its steps, and on the floor between", async () => {
  const nodes = [{ children: [1, 2] }, { mesh: 0, scale: [1, 0.5, 1] }, { mesh: 0, translation: [8, 0, 0] }];
  const { triangles } = await read(describeModel([box([4, 1, 4])], { nodes }));
  const { mesh, position, size } = packMesh('steps', triangles);
  const world = await makeWorld({
    version: 2,
    meshes: [mesh],
    objects: [{ type: 'mesh', mesh: 'steps', position, size }],
  });
  const robots = [-500, 200, 600, 1000].map((x) => addRobot(world, { x, y: -200, z: 110 }));
  run(world, 1);
  const [floor, ...heights] = robots.map((robot) => robot.position[2]);
  expect(heights.map((z) => Math.round(z - floor) + 0)).toEqual([50, 0, 100]);
});
