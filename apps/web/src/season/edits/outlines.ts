// Changes to the outline of a zone.
import { boundsOf, type Point, surrounds } from '@inktrack/geometry';

/** Adding 0 turns -0 into 0. */
export const tenths = (mm: number): number => Math.round(mm * 10) / 10 + 0;

export const shifted = (points: Point[], [dx, dy]: Point): Point[] => points.map(([x, y]) => [x + dx, y + dy]);

export interface Box {
  middle: Point;
  size: Point;
}

export function boxOf(points: Point[]): Box {
  const { least, most } = boundsOf(points);
  return {
    middle: [(least[0] + most[0]) / 2, (least[1] + most[1]) / 2],
    size: [most[0] - least[0], most[1] - least[1]],
  };
}

/** Moves and stretches an outline to fill this box. */
export function fitted(points: Point[], to: Box): Point[] {
  const from = boxOf(points);
  const along = (point: Point, axis: number): number =>
    to.middle[axis] + (point[axis] - from.middle[axis]) * (to.size[axis] / (from.size[axis] || 1));
  return points.map((point) => [along(point, 0), along(point, 1)]);
}

export function areaOf(points: Point[]): number {
  const twice = points.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

/** A point in it, halfway up. The middle of its box can lie outside it. */
export function heartOf(points: Point[]): Point {
  const { middle, size } = boxOf(points);
  const across = Array.from({ length: 21 }, (_, i) => middle[0] + ((i - 10) * size[0]) / 21);
  const inside = across.filter((x) => surrounds(points, x, middle[1]));
  return [inside[Math.floor(inside.length / 2)] ?? middle[0], middle[1]];
}

function isRectangle(points: Point[]): boolean {
  const isStraight = ([x, y]: Point, i: number): boolean =>
    (x === points[(i + 1) % 4][0]) !== (y === points[(i + 1) % 4][1]);
  return points.length === 4 && points.every(isStraight) && areaOf(points) > 0;
}

/** A rectangle stays one. */
export function withCorner(points: Point[], index: number, to: Point): Point[] {
  if (!isRectangle(points)) return points.with(index, to);
  const [fromX, fromY] = points[index];
  return points.map(([x, y]) => [x === fromX ? to[0] : x, y === fromY ? to[1] : y]);
}

export function withCornerAfter(points: Point[], index: number): Point[] {
  const { middle } = boxOf([points[index], points[(index + 1) % points.length]]);
  return points.toSpliced(index + 1, 0, middle);
}
