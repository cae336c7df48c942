import { readFileSync } from 'node:fs';
import { transform } from '@inktrack/geometry';
import { expect, test } from 'vitest';
import { parseArena, surfacesOf } from './index.ts';

const fixture = readFileSync(new URL('../fixtures/arena-v1.json', import.meta.url), 'utf8');
const box = { type: 'box', position: [0, 0, 0], size: [20, 20, 20] };

test('a version 1 file opens whole', () => {
  expect(parseArena(fixture, 'yard.json')).toMatchObject(JSON.parse(fixture));
});

test('the floor and the tops of fixed objects take ink, and a ramp’s surface runs up its slope', () => {
  const surfaces = surfacesOf(parseArena(fixture, 'yard.json'));
  expect(surfaces.map(({ color }) => color)).toEqual([0xfafaf0, 0xf2c14e, 0x9aa5b8]);
  const topEdge = transform(surfaces[1].pose, [0, Math.hypot(400, 80) / 2, 0]);
  expect(topEdge).toEqual([600, 0, 80].map((mm) => expect.closeTo(mm, 6)));
});

test.each([
  [{ floor: 'white' }, 'floor: expected a colour such as'],
  [{ size: [100_000, 1000] }, 'size[0]'],
  [{ objects: Array(5001).fill(box) }, '5000'],
  [{ objects: Array(201).fill({ ...box, grams: 5 }) }, 'at most 200 objects can have a weight'],
  [
    {
      lines: Array(51).fill({
        color: '#000000',
        width: 10,
        points: [
          [-10_000, 0],
          [10_000, 0],
        ],
      }),
    },
    'mm long in all',
  ],
])('a faulty file is refused with its cause: %#', (changes, message) => {
  expect(() => parseArena(JSON.stringify({ ...JSON.parse(fixture), ...changes }), 'yard.json')).toThrow(message);
});

test('a file nested a hundred thousand deep is refused', () => {
  const text = `{"format":"inktrack-arena","version":1,"lines":${'['.repeat(1e5)}${']'.repeat(1e5)}}`;
  expect(() => parseArena(text, 'yard.json')).toThrow('nested more than');
});
