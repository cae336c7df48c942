// A picture that is read has a value for every pixel that it claims.
import assert from 'node:assert';
import { deflateSync } from 'node:zlib';
import { crc32, imageHeader } from '@inktrack/formats';
import { type Pixels, pixelAt, readImage } from '@inktrack/formats/pixels';
import jpeg from 'jpeg-js';
import { word } from '../../../packages/protocol/src/replay/chunks.ts';
import type { Dice } from '../dice.ts';
import { mutateBytes } from '../mutate-bytes.ts';
import type { Target } from '../target.ts';

const SIDE = 16;
const pattern = (length: number): Buffer => Buffer.from(Array.from({ length }, (_, i) => (i * 37) % 4));

/** PNG's colour types, with their values for each pixel and their depths. */
const KINDS = [
  { type: 0, channels: 1, depths: [8, 16] },
  { type: 2, channels: 3, depths: [8, 16] },
  { type: 3, channels: 1, depths: [2, 4, 8] },
  { type: 4, channels: 2, depths: [8, 16] },
  { type: 6, channels: 4, depths: [8, 16] },
];

/** One chunk is changed before it is packed and gets its checksum. */
function png(dice: Dice): Buffer {
  const { type, channels, depths } = dice.pick(KINDS);
  const depth = dice.pick(depths);
  const palette = { PLTE: pattern(12), ...(dice.chance(0.5) && { tRNS: pattern(3) }) };
  const chunks = Object.entries({
    IHDR: Buffer.from([...word(SIDE), ...word(SIDE), depth, type, 0, 0, 0]),
    iCCP: Buffer.concat([Buffer.from('sRGB\0\0'), deflateSync(pattern(20))]),
    ...(type === 3 && palette),
    tEXt: Buffer.from('Title\0Mat'),
    IDAT: pattern(SIDE * (1 + (SIDE * channels * depth) / 8)),
    IEND: Buffer.alloc(0),
  });
  const changed = dice.pick([chunks[0], dice.pick(chunks)]);
  changed[1] = mutateBytes(dice, changed[1]);
  const packed = chunks.flatMap(([name, content]) => {
    const body = Buffer.concat([Buffer.from(name), name === 'IDAT' ? deflateSync(content) : content]);
    return [word(body.length - 4), body, word(crc32(body))];
  });
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...packed]);
}

export function picture(): Target<{ pixels: Pixels; input: Buffer }> {
  const photo = jpeg.encode({ width: SIDE, height: SIDE, data: pattern(4 * SIDE * SIDE) }, 90).data;
  return {
    make: (dice) => (dice.chance(0.6) ? png(dice) : mutateBytes(dice, dice.chance(0.8) ? photo : png(dice))),
    parse: (input) => ({ pixels: readImage(input, 'the picture'), input }),
    use({ pixels, input }) {
      const { width, height } = pixels;
      assert(width === imageHeader(input)?.width && height === imageHeader(input)?.height, 'Its size is another');
      for (const value of [...pixelAt(pixels, 0, 0), ...pixelAt(pixels, width - 1, height - 1)])
        assert(value >= 0 && value <= 1, `A pixel has the value ${value}`);
    },
  };
}
