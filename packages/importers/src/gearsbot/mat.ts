// Makes an arena's picture of a floor image.
import { base64Of, imageHeader, LIMITS } from '@inktrack/formats';
import { type Pixels, readImage } from '@inktrack/formats/pixels';
import type { Point } from '@inktrack/geometry';
import { encode } from 'jpeg-js';

const JPEG_QUALITIES = [90, 70];
const COARSER = 0.7;
/** Of the image's pixels, at most this many each way go into one of the picture's. */
const MOST_SAMPLES = 4;

interface Drawing {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** For each of `count` pixels in a line, those of the image that it covers. */
function coverage(count: number, pixels: number, repeats: number): number[][] {
  const step = (pixels * repeats) / count;
  const samples = Math.min(MOST_SAMPLES, Math.ceil(step));
  return Array.from({ length: count }, (_, i) =>
    Array.from({ length: samples }, (_, k) => Math.floor((i + (k + 0.5) / samples) * step) % pixels),
  );
}

/** On white, and repeated from the bottom left corner. */
function redraw(image: Pixels, [across, up]: Point, shrink: number): Drawing {
  const { channels, full, data } = image;
  const [width, height] = [image.width * across, image.height * up].map((side) =>
    Math.max(1, Math.round(side * shrink)),
  );
  const [columns, rows] = [coverage(width, image.width, across), coverage(height, image.height, up).reverse()];
  const drawn = new Uint8ClampedArray(4 * width * height).fill(255);
  const step = channels < 3 ? 0 : 1;
  for (let i = 0; i < width * height; i++) {
    const [ownRows, ownColumns] = [rows[Math.floor(i / width)], columns[i % width]];
    for (let part = 0; part < 3; part++) {
      let dark = 0;
      for (const row of ownRows)
        for (const column of ownColumns) {
          const at = channels * ((image.height - 1 - row) * image.width + column);
          dark += (full - data[at + part * step]) * (channels % 2 === 0 ? data[at + channels - 1] / full : 1);
        }
      drawn[4 * i + part] = 255 * (1 - dark / (full * ownRows.length * ownColumns.length));
    }
  }
  return { width, height, data: drawn };
}

/** The library needs Node's `Buffer`, and a browser has its own encoder. */
async function jpegOf(drawing: Drawing, quality: number): Promise<Uint8Array> {
  if (typeof OffscreenCanvas === 'undefined') return encode(drawing, quality).data;
  const canvas = new OffscreenCanvas(drawing.width, drawing.height);
  canvas.getContext('2d')?.putImageData(new ImageData(drawing.data, drawing.width), 0, 0);
  const blob = await canvas.convertToBlob({ type: 'image/jpeg', quality: quality / 100 });
  return new Uint8Array(await blob.arrayBuffer());
}

function dataUrlOf(bytes: Uint8Array): string | undefined {
  const head = `data:image/${imageHeader(bytes)?.type};base64,`;
  return head.length + 4 * Math.ceil(bytes.length / 3) <= LIMITS.pictureCharacters ? head + base64Of(bytes) : undefined;
}

/** A data URL within the limits: the image itself where that fits. `shrink` is 1 if it has lost no pixels. */
export async function matOf(
  bytes: Uint8Array,
  name: string,
  repeats: Point,
): Promise<{ image: string; shrink: number }> {
  const pixels = readImage(bytes, name);
  let shrink = Math.min(1, LIMITS.picturePixels / Math.max(pixels.width * repeats[0], pixels.height * repeats[1]));
  const asItIs = shrink === 1 && repeats.every((count) => count === 1) && dataUrlOf(bytes);
  if (asItIs) return { image: asItIs, shrink };
  for (; ; shrink *= COARSER) {
    const drawing = redraw(pixels, repeats, shrink);
    for (const quality of JPEG_QUALITIES) {
      const image = dataUrlOf(await jpegOf(drawing, quality));
      if (image) return { image, shrink };
    }
  }
}
