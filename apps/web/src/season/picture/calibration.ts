// From two points on a picture to its true size. Points are in pixels of the picture as it is turned, with y down.
import { LIMITS, TABLE } from '@inktrack/formats';
import { clamp, type Point } from '@inktrack/geometry';

export const MM_PER_PIXEL = 2;

export type Pair = [Point, Point];

export interface Calibration {
  /** Quarter turns clockwise, from 0 to 3, and the picture's size after them. */
  turns: number;
  pixels: Point;
  /** By the mat's size between `corners`, or by the distance between `ends`. Either way, `corners` crop it. */
  method: 'corners' | 'distance';
  corners: Pair;
  matMm: Point;
  ends: Pair;
  distanceMm: number;
}

export function calibrationOf([width, height]: Point, matMm: Point = [...TABLE.mat]): Calibration {
  return {
    turns: 0,
    pixels: [width, height],
    method: 'corners',
    corners: [
      [0, 0],
      [width, height],
    ],
    matMm,
    ends: [
      [width / 4, height / 2],
      [(3 * width) / 4, height / 2],
    ],
    distanceMm: matMm[0] / 2,
  };
}

/** A quarter turn clockwise. The points stay on what they mark. */
export function turned(calibration: Calibration): Calibration {
  const { turns, pixels, corners, ends } = calibration;
  const turn = ([x, y]: Point): Point => [pixels[1] - y, x];
  return {
    ...calibration,
    turns: (turns + 1) % 4,
    pixels: [pixels[1], pixels[0]],
    corners: [turn(corners[0]), turn(corners[1])],
    ends: [turn(ends[0]), turn(ends[1])],
  };
}

export function withPoint(
  calibration: Calibration,
  pair: 'corners' | 'ends',
  index: number,
  [x, y]: Point,
): Calibration {
  const [first, second] = calibration[pair];
  const point: Point = [clamp(x, 0, calibration.pixels[0]), clamp(y, 0, calibration.pixels[1])];
  return { ...calibration, [pair]: index === 0 ? [point, second] : [first, point] };
}

/** The matrix that takes the picture as it came to the picture as it is turned. */
export function turning({
  turns,
  pixels: [width, height],
}: Calibration): [number, number, number, number, number, number] {
  if (turns === 0) return [1, 0, 0, 1, 0, 0];
  if (turns === 1) return [0, 1, -1, 0, width, 0];
  return turns === 2 ? [-1, 0, 0, -1, width, height] : [0, -1, 1, 0, 0, height];
}

export function cropOf({ corners: [a, b] }: Calibration): { x: number; y: number; width: number; height: number } {
  const [width, height] = [Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])];
  return { x: Math.min(a[0], b[0]), y: Math.min(a[1], b[1]), width, height };
}

/** The true size of what is kept, in mm. Undefined if the points are too close, or give a size that no arena takes. */
export function sizeOf(calibration: Calibration): Point | undefined {
  const { method, matMm, ends, distanceMm } = calibration;
  const { width, height } = cropOf(calibration);
  const scale = distanceMm / Math.hypot(ends[0][0] - ends[1][0], ends[0][1] - ends[1][1]);
  const size: Point = method === 'corners' ? matMm : [Math.round(width * scale), Math.round(height * scale)];
  const isUsable = Math.min(width, height) >= 1 && size.every((side) => side >= 10 && side <= LIMITS.arenaSideMm);
  return isUsable ? size : undefined;
}

/** How much more one side is stretched than the other: 0 for a picture that keeps its shape. */
export function stretchOf(calibration: Calibration, [widthMm, depthMm]: Point): number {
  const { width, height } = cropOf(calibration);
  const ratio = widthMm / width / (depthMm / height);
  return Math.max(ratio, 1 / ratio) - 1;
}

export function storedPixels(size: Point, mmPerPixel = MM_PER_PIXEL): Point {
  const step = Math.max(mmPerPixel, Math.max(...size) / LIMITS.picturePixels);
  return [Math.max(1, Math.round(size[0] / step)), Math.max(1, Math.round(size[1] / step))];
}
