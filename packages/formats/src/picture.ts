// A picture on an arena's floor. It lies in the arena's file, so that a replay has it too.
import * as z from 'zod';
import { bytesOfBase64 } from './binary.ts';
import { LIMITS } from './limits.ts';
import { coordinate } from './scenery.ts';

const DATA_URL = /^data:image\/(?:png|jpeg);base64,/;
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];

export interface ImageHeader {
  type: 'png' | 'jpeg';
  width: number;
  height: number;
}

/** What a PNG or JPEG says of itself, so that a huge one is refused before it is unpacked. */
export function imageHeader(bytes: Uint8Array): ImageHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 24) return undefined;
  if (view.getUint32(0) === 0x89504e47) return { type: 'png', width: view.getUint32(16), height: view.getUint32(20) };
  if (view.getUint16(0) !== 0xffd8) return undefined;
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; ) {
    if (JPEG_FRAMES.includes(bytes[at + 1]))
      return { type: 'jpeg', width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

/** Empty if it is not a PNG's or JPEG's data URL. */
export function imageBytes(dataUrl: string): Uint8Array<ArrayBuffer> {
  return bytesOfBase64(DATA_URL.test(dataUrl) ? dataUrl.replace(DATA_URL, '') : '');
}

const image = z
  .string()
  .max(LIMITS.pictureCharacters, { error: `a picture is at most ${LIMITS.pictureCharacters} characters`, abort: true })
  .superRefine((url, context) => {
    const header = imageHeader(imageBytes(url));
    if (!header || Math.min(header.width, header.height) < 1)
      context.addIssue('expected a PNG or JPEG, as "data:image/png;base64,…"');
    else if (Math.max(header.width, header.height) > LIMITS.picturePixels)
      context.addIssue(`a picture is at most ${LIMITS.picturePixels} pixels a side`);
  });

const side = z.number().min(10).max(LIMITS.arenaSideMm);

export const picture = z.strictObject({
  image,
  /** Its middle. Its top edge lies towards +y. */
  position: z.tuple([coordinate, coordinate]).default([0, 0]),
  size: z.tuple([side, side]),
});

export type Picture = z.output<typeof picture>;
