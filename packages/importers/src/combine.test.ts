import { packMesh } from '@inktrack/formats';
import { addRobot, makeWorld } from '@inktrack/sim/testing';
import { expect, test } from 'vitest';
import { combine } from './combine.ts';
import { box as boxTriangles, volumeOf } from './testing/models.ts';

const box = (position, size, more = {}) => ({ type: 'box', position, size, heading: 0, color: '#ff0000', ...more });

test('joined shapes count their overlap once, and keep their colours', async () => {
  const joined = await combine(
    [box([0, 0, 0], [100, 100, 100]), box([50, 0, 0], [100, 100, 100], { color: '#0000ff' })],
    [],
  );
  expect(volumeOf(joined)).toBeCloseTo(150 * 100 * 100, 0);
  const { corners, indices, colors } = joined;
  const colorsAt = (x) =>
    Array.from({ length: indices.length / 3 }, (_, i) => i)
      .filter((i) => [0, 1, 2].every((k) => corners[3 * indices[3 * i + k]] === x))
      .map((i) => colors.slice(3 * i, 3 * i + 3).join());
  expect(new Set(colorsAt(-50))).toEqual(new Set(['255,0,0']));
  expect(new Set(colorsAt(100))).toEqual(new Set(['0,0,255']));
});

test('a cut that is flush with a turned shape leaves no skin, and no colour of its own', async () => {
  const turned = { heading: 33.3 };
  const arch = await combine(
    [box([700, 900, 0], [300, 200, 100], turned)],
    [box([700, 900, 0], [100, 200, 50], { ...turned, color: '#00ff00' })],
  );
  expect(volumeOf(arch) / (300 * 200 * 100 - 100 * 200 * 50)).toBeCloseTo(1, 3);
  expect(arch.corners.length / 3).toBe(16);
  expect(arch.colors).toBeUndefined();
});

test('an empty result and an open mesh are refused by name', async () => {
  const small = box([0, 0, 10], [10, 10, 10]);
  await expect(combine([small], [box([0, 0, 0], [50, 50, 50])])).rejects.toThrow('Nothing would be left');
  await expect(combine([], [small])).rejects.toThrow('no shape to cut from');
  const { positions, indices } = boxTriangles();
  const meshOf = (some) => ({
    ...small,
    type: 'mesh',
    name: 'Cup',
    data: packMesh('m', { corners: positions, indices: some }).mesh,
  });
  await expect(combine([meshOf(indices.slice(6))], [])).rejects.toThrow('"Cup" has gaps in its surface');
  expect(volumeOf(await combine([meshOf(indices)], []))).toBeCloseTo(1000);
});

test('a robot drives through a cut tunnel, and another over its roof', async () => {
  const ramp = box([-700, 500, 0], [400, 1000, 170], { type: 'ramp', heading: 90 });
  const hill = await combine([box([100, 500, 0], [600, 400, 170]), ramp], [box([0, 500, 0], [260, 400, 150])]);
  const { mesh, position, size } = packMesh('hill', hill);
  const world = await makeWorld({
    version: 2,
    meshes: [mesh],
    objects: [{ type: 'mesh', mesh: 'hill', position, size }],
  });

  const below = addRobot(world);
  below.move(1000);
  expect(below.position[1]).toBeCloseTo(1000, -1);
  const above = addRobot(world, { x: -1400, y: 500, heading: 90 });
  above.move(1420);
  expect(Math.abs(above.position[0])).toBeLessThan(60);
  expect(above.position[2] - below.position[2]).toBeCloseTo(170, 0);
});
