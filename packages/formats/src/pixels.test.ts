import { encode as encodePng } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { expect, test } from 'vitest';
import { readImage } from './pixels.ts';

const picture = { width: 16, height: 16, data: Uint8Array.from({ length: 4 * 16 * 16 }, (_, i) => (i * i) % 251) };

test.each([
  ['mat.png', encodePng(picture)],
  ['mat.jpg', new Uint8Array(encodeJpeg(picture).data)],
])('%s is called damaged, in plain words, if its end is missing', (name, bytes) => {
  expect(readImage(bytes, name)).toMatchObject({ width: 16, height: 16 });
  expect(() => readImage(bytes.slice(0, -60), name)).toThrow(
    `${name} cannot be read: it is damaged, or of a rare kind. Save it again as a PNG.`,
  );
});

test('a kind of PNG that cannot be used is named', () => {
  const bytes = encodePng({ width: 8, height: 8, depth: 1, channels: 1, data: new Uint8Array(8) });
  expect(() => readImage(bytes, 'mat.png')).toThrow('mat.png cannot be read: a grey PNG needs 8 or 16 bits.');
});
