import { InputError, imageBytes, imageHeader, inflate } from '@inktrack/formats';
import { convertIndexedToRgb, decode as decodePng } from 'fast-png';
import { decode as decodeJpeg } from 'jpeg-js';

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

/** The decoder unpacks whatever it is given, so a small file could fill the memory. */
function refuseBomb(bytes: Uint8Array, width: number, height: number): void {
  const view = new DataView(bytes.buffer);
  const packed = new Uint8Array(bytes.length);
  const tooMuch = (): Error => new RangeError('it holds more than its size needs');
  let filled = 0;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const content = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    if (type === 'iCCP' && content.length > LARGEST_PROFILE_BYTES) throw tooMuch();
    if ((type === 'IHDR') !== (at === 8)) throw new RangeError('its header is out of place');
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
  if (depth < 8) throw new RangeError('a grey PNG needs 8 or 16 bits');
  return { width, height, channels, full: depth === 16 ? 65_535 : 255, data };
}

export function readImage(dataUrl: string): Pixels {
  const bytes = imageBytes(dataUrl);
  const { type, width = 0, height = 0 } = imageHeader(bytes) ?? {};
  try {
    if (type === 'jpeg') {
      const options = { useTArray: true, formatAsRGBA: false, maxResolutionInMP: (width * height + 1) / 1e6 } as const;
      return { ...decodeJpeg(bytes, options), channels: 3, full: 255 };
    }
    refuseBomb(bytes, width, height);
    return readPng(bytes);
  } catch (error) {
    throw new InputError(`The arena's picture cannot be read: ${error instanceof Error ? error.message : error}.`);
  }
}
