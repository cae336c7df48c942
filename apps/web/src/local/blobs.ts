import { CAMERA_PIXELS } from '@inktrack/protocol';

/** A program's memory holds no more than this. */
const MOST_BLOBS = 100;

export type Blob = Record<'pixels' | 'cx' | 'cy' | 'x' | 'y' | 'width' | 'height', number>;

/** In whole degrees and percent, as the camera's `get_hsv` gives them. */
function hsvOf(red: number, green: number, blue: number): [number, number, number] {
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  const value = Math.round((100 * most) / 255);
  if (spread === 0) return [0, 0, value];
  const turn = most === red ? green - blue : most === green ? 2 * spread + blue - red : 4 * spread + red - green;
  return [(Math.round((60 * turn) / spread) + 360) % 360, Math.round((100 * spread) / most), value];
}

/** Red lies on both sides of hue 0, so a range of hues may run from 340 to 20, or from -20. */
function isWithin([hue, saturation, value]: number[], limits: number[]): boolean {
  const turned = (degrees: number): number => ((degrees % 360) + 360) % 360;
  const hasHue = limits[1] - limits[0] >= 360 || turned(hue - limits[0]) <= turned(limits[1] - limits[0]);
  return hasHue && saturation >= limits[2] && saturation <= limits[3] && value >= limits[4] && value <= limits[5];
}

function blobOf(places: number[]): Blob {
  const [xs, ys] = [
    places.map((place) => place % CAMERA_PIXELS),
    places.map((place) => Math.floor(place / CAMERA_PIXELS)),
  ];
  const mean = (values: number[]): number => Math.round((10 * values.reduce((a, b) => a + b)) / values.length) / 10;
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return {
    pixels: places.length,
    cx: mean(xs),
    cy: mean(ys),
    x,
    y,
    width: Math.max(...xs) - x + 1,
    height: Math.max(...ys) - y + 1,
  };
}

/** The largest first. `limits` are the least and most hue, saturation and value. Pixels join by their sides. */
export function findBlobs(rgba: Uint8ClampedArray, limits: number[], leastPixels: number): Blob[] {
  const left = new Set<number>();
  for (let i = 0; i < rgba.length; i += 4)
    if (isWithin(hsvOf(rgba[i], rgba[i + 1], rgba[i + 2]), limits)) left.add(i / 4);
  const blobs: Blob[] = [];
  for (const seed of left) {
    left.delete(seed);
    const places = [seed];
    for (const place of places) {
      const x = place % CAMERA_PIXELS;
      const beside = [
        place - CAMERA_PIXELS,
        place + CAMERA_PIXELS,
        x > 0 ? place - 1 : -1,
        x < CAMERA_PIXELS - 1 ? place + 1 : -1,
      ];
      for (const other of beside) if (left.delete(other)) places.push(other);
    }
    if (places.length >= leastPixels) blobs.push(blobOf(places));
  }
  return blobs.sort((a, b) => b.pixels - a.pixels).slice(0, MOST_BLOBS);
}
