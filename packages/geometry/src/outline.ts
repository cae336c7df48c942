// Flat shapes as seen from above, each given by its corners in order.
import { cosDeg, sinDeg } from './repeatable.ts';

export type Point = [x: number, y: number];

/** A place on the floor. Its heading turns clockwise from +y. */
export interface Place {
  x: number;
  y: number;
  heading: number;
}

/** Positive if `c` lies to the left of the way from `a` to `b`. */
const sideOf = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Where points that are given relative to a place lie. */
export function placed(points: Point[], { x, y, heading }: Place): Point[] {
  const [cosine, sine] = [cosDeg(heading), sinDeg(heading)];
  return points.map(([right, ahead]) => [x + right * cosine + ahead * sine, y - right * sine + ahead * cosine]);
}

export function boundsOf(points: Point[]): { least: Point; most: Point } {
  const least: Point = [Infinity, Infinity];
  const most: Point = [-Infinity, -Infinity];
  for (const point of points)
    for (const axis of [0, 1]) {
      least[axis] = Math.min(least[axis], point[axis]);
      most[axis] = Math.max(most[axis], point[axis]);
    }
  return { least, most };
}

/** The smallest convex outline around some points, anticlockwise. */
export function hullOf(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (row: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of row) {
      while (chain.length > 1 && sideOf(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

export function surrounds(outline: Point[], x: number, y: number): boolean {
  let isInside = false;
  for (let i = 0, before = outline.length - 1; i < outline.length; before = i++) {
    const a = outline[before];
    const b = outline[i];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside;
  }
  return isInside;
}

function edgesCross(first: Point[], second: Point[]): boolean {
  return first.some((a, i) => {
    const b = first[(i + 1) % first.length];
    return second.some((c, j) => {
      const d = second[(j + 1) % second.length];
      return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
    });
  });
}

/** Whether all of `inner` lies in `outer`. Neither need be convex. */
export function encloses(outer: Point[], inner: Point[]): boolean {
  return inner.every(([x, y]) => surrounds(outer, x, y)) && !edgesCross(outer, inner);
}

export function overlaps(first: Point[], second: Point[]): boolean {
  return (
    first.some(([x, y]) => surrounds(second, x, y)) ||
    second.some(([x, y]) => surrounds(first, x, y)) ||
    edgesCross(first, second)
  );
}

/** Positive if its corners run anticlockwise. */
export function areaOf(outline: Point[]): number {
  return outline.reduce((sum, point, i) => sum + sideOf(outline[0], point, outline[(i + 1) % outline.length]), 0) / 2;
}

export const crossesItself = (outline: Point[]): boolean => edgesCross(outline, outline);

/** Cuts an anticlockwise outline into triangles, each given by the places of its corners. */
export function trianglesIn(outline: Point[]): [number, number, number][] {
  const left = [...outline.keys()];
  const triangles: [number, number, number][] = [];
  const around = (i: number): [number, number, number] => [left.at(i - 1) ?? 0, left[i], left[(i + 1) % left.length]];
  const isEar = (i: number): boolean => {
    const corners = around(i);
    const [a, b, c] = corners.map((index) => outline[index]);
    const isWithin = (point: Point): boolean =>
      sideOf(a, b, point) >= 0 && sideOf(b, c, point) >= 0 && sideOf(c, a, point) >= 0;
    return sideOf(a, b, c) > 0 && !left.some((index) => !corners.includes(index) && isWithin(outline[index]));
  };
  while (left.length > 2) {
    const ear = left.findIndex((_, i) => isEar(i));
    // With no ear, what is left has no area.
    if (ear < 0) break;
    triangles.push(around(ear));
    left.splice(ear, 1);
  }
  return triangles;
}
