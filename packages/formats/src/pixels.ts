// Decodes PNG and JPEG within bounds. It is an entry point of its own, since few pages need the decoders.
import { convertIndexedToRgb, decode as decodePng } from 'fast-png';
import { decode as decodeJpeg } from 'jpeg-js';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { inflate } from './packing.ts';
import { imageHeader } from './picture.ts';

/** Rows from the top, with 1 to 4 values for each pixel: grey or colour, with or without alpha. */
export interface Pixels {
  width: number;
  height: number;
  channels: number;
  /** The value for full strength. */
  full: number;
  data: ArrayLike<number>;
}

const LARGEST_PROFILE_BYTES = 20_000;

/** A cause that a user can act on. The decoders' own errors speak of offsets and markers. */
class Unsupported extends Error {}

/** The decoder unpacks whatever it is given, so a small file could fill the memory. */
function refuseBomb(bytes: Uint8Array, width: number, height: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const packed = new Uint8Array(bytes.length);
  const tooMuch = (): Error => new Unsupported('it holds more than its size needs');
  let filled = 0;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const content = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    if (type === 'iCCP' && content.length > LARGEST_PROFILE_BYTES) throw tooMuch();
    if ((type === 'IHDR') !== (at === 8)) throw new Unsupported('its header is out of place');
    if (type !== 'IDAT') continue;
    packed.set(content, filled);
    filled += content.length;
  }
  const most = 8 * (width + 8) * (height + 8);
  if (filled > 2 * most) throw tooMuch();
  inflate(packed.subarray(2, filled), most, tooMuch);
}

function readPng(bytes: Uint8Array): Pixels {
  const png = decodePng(bytes);
  const { width, height, channels, depth, data, palette } = png;
  if (palette && channels === 1)
    return { width, height, channels: palette[0].length, full: 255, data: convertIndexedToRgb(png) };
  if (depth < 8) throw new Unsupported('a grey PNG needs 8 or 16 bits');
  return { width, height, channels, full: depth === 16 ? 65_535 : 255, data };
}

export function readImage(bytes: Uint8Array, name: string): Pixels {
  const { type, width = 0, height = 0 } = imageHeader(bytes) ?? {};
  if (Math.min(width, height) < 1) throw new InputError(`${name} is not a PNG or JPEG.`);
  if (bytes.length > LIMITS.imageBytes || Math.max(width, height) > LIMITS.imagePixels)
    throw new InputError(
      `${name} is larger than ${LIMITS.imageBytes / 1e6} MB or ${LIMITS.imagePixels} pixels a side.`,
    );
  try {
    if (type === 'jpeg') {
      const options = { useTArray: true, formatAsRGBA: false, maxResolutionInMP: (width * height + 1) / 1e6 } as const;
      return { ...decodeJpeg(bytes, options), channels: 3, full: 255 };
    }
    refuseBomb(bytes, width, height);
    return readPng(bytes);
  } catch (error) {
    throw new InputError(
      `${name} cannot be read: ${error instanceof Unsupported ? error.message : 'it is damaged, or of a rare kind. Save it again as a PNG'}.`,
    );
  }
}

/** Red, green, blue and alpha, each from 0 to 1. */
export function pixelAt({ width, channels, full, data }: Pixels, column: number, row: number): number[] {
  const [at, step] = [channels * (row * width + column), channels < 3 ? 0 : 1];
  const alpha = channels % 2 === 0 ? data[at + channels - 1] / full : 1;
  return [data[at] / full, data[at + step] / full, data[at + 2 * step] / full, alpha];
}
