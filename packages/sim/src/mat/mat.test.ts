import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { crc32, makeArena, parseArena } from '@inktrack/formats';
import { surrounds } from '@inktrack/geometry';
import fc from 'fast-check';
import { encode } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { expect, test } from 'vitest';
import { addRobot, makeWorld } from '../testing/index.ts';
import { Mat } from './mat.ts';

const cafe = parseArena(
  readFileSync(new URL('../../../formats/fixtures/arena-v2.json', import.meta.url), 'utf8'),
  'cafe',
);
const urlOf = (type, bytes) => `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;
const matWith = (image) =>
  Mat.of(makeArena({ name: 'Mat', size: [400, 400], floor: '#000080', picture: { image, size: [400, 400] } }));

test('a colour sensor reads the picture the right way up, then fills, and lines over both', async () => {
  const world = await makeWorld({
    ...cafe,
    lines: [
      {
        color: '#000000',
        width: 20,
        points: [
          [500, -200],
          [500, 200],
        ],
      },
    ],
  });
  const read = (x, y) => addRobot(world, { x: x + 20, y: y - 80 }).robot.sensors.color[2].read();
  expect([read(0, 150), read(350, 150), read(0, -150), read(350, -150)]).toEqual([
    0xff0000, 0x00ff00, 0x0000ff, 0xffff00,
  ]);
  expect([read(700, 0), read(-600, 380), read(500, 20)]).toEqual([0xffffff, 0x808080, 0]);
  // Half of the spot is red, and half blue.
  expect(read(-100, 0) >> 16).toBeCloseTo(128, -1.3);
});

test.each([
  ['grey', { channels: 1, data: Uint8Array.of(0x40) }, 0x404040],
  ['16 bits', { channels: 3, depth: 16, data: Uint16Array.of(0xffff, 0x8080, 0) }, 0xff8000],
  ['half see-through', { channels: 4, data: Uint8Array.of(255, 0, 0, 128) }, 0x800040],
  [
    'a palette',
    {
      channels: 1,
      data: Uint8Array.of(1),
      palette: [
        [0, 0, 0],
        [1, 2, 3],
      ],
    },
    0x010203,
  ],
])('reads a PNG with %s', (_, png, color) => {
  expect(matWith(urlOf('png', encode({ width: 1, height: 1, ...png }))).colorAt(0, 0)).toBe(color);
});

test('reads a JPEG', () => {
  const data = Buffer.from(
    Array.from({ length: 32 * 32 }, (_, i) => (i < 512 ? [250, 250, 250, 255] : [10, 10, 10, 255])).flat(),
  );
  const mat = matWith(urlOf('jpeg', encodeJpeg({ width: 32, height: 32, data }, 90).data));
  expect([mat.colorAt(0, 100), mat.colorAt(0, -100)]).toEqual([0xfafafa, 0x0a0a0a]);
});

test('refuses a picture that is cut off, or that unpacks to far more than its size', () => {
  const png = Buffer.from(encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(0) }));
  expect(() => matWith(urlOf('png', png.subarray(0, 40)))).toThrow("The arena's picture cannot be read");
  const word = (value) => Buffer.from(new Uint32Array([value]).buffer).reverse();
  const content = Buffer.concat([Buffer.from('IDAT'), deflateSync(Buffer.alloc(500_000))]);
  const bomb = Buffer.concat([
    png.subarray(0, 33),
    word(content.length - 4),
    content,
    word(crc32(content)),
    png.subarray(-12),
  ]);
  expect(() => matWith(urlOf('png', bomb))).toThrow('holds more than its size needs');
});

test('a fill covers the pixels whose middles lie in its outline', () => {
  const mm = fc.integer({ min: -200, max: 200 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(mm, mm), { minLength: 3, maxLength: 8 }),
      fc.array(fc.tuple(mm, mm)),
      (corners, probes) => {
        // No edge then runs through a pixel's middle.
        const points = corners.map(([x, y]) => [x + Math.PI / 100, y]);
        const mat = Mat.of(makeArena({ name: 'Mat', size: [402, 402], fills: [{ color: '#000000', points }] }));
        for (const [x, y] of [[0, 0], ...probes])
          expect(mat.colorAt(x + 0.5, y + 0.5) === 0).toBe(surrounds(points, x + 0.5, y + 0.5));
      },
    ),
    { numRuns: 40 },
  );
});
