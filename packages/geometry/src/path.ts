import type { Point } from './outline.ts';
import { atan2Deg, clamp, cosDeg, length2, RADIANS_PER_DEGREE, sinDeg } from './repeatable.ts';

/** Each begins where the one before it ends. */
export type PathSegment =
  | { type: 'line'; to: Point }
  | { type: 'arc'; through: Point; to: Point }
  | { type: 'bezier'; controls: [Point, Point]; to: Point };

export interface Path {
  start: Point;
  segments: PathSegment[];
  /** Adds a straight segment back to the start. */
  closed?: boolean;
}

/** How far a curve may lie from the straight pieces that stand for it. */
export const PATH_TOLERANCE_MM = 0.5;
const MOST_PIECES = 200;
/** Points nearer than this are one. */
const SAME_MM = 0.01;

const gap = (a: Point, b: Point): number => length2(b[0] - a[0], b[1] - a[1]);
const shares = (pieces: number): number[] => {
  const count = clamp(Math.ceil(pieces), 1, MOST_PIECES);
  return Array.from({ length: count - 1 }, (_, i) => (i + 1) / count);
};

/** Three points in a row make no arc. */
function alongArc(from: Point, through: Point, to: Point): Point[] {
  const [bx, by, cx, cy] = [through[0] - from[0], through[1] - from[1], to[0] - from[0], to[1] - from[1]];
  const cross = bx * cy - by * cx;
  if (Math.abs(cross) <= PATH_TOLERANCE_MM * gap(from, to)) return [];
  const [b, c] = [bx * bx + by * by, cx * cx + cy * cy];
  const [x, y] = [(cy * b - by * c) / (2 * cross), (bx * c - cx * b) / (2 * cross)];
  const radius = length2(x, y);
  const first = atan2Deg(-y, -x);
  const way = Math.sign(cross);
  const sweep = way * ((way * (atan2Deg(cy - y, cx - x) - first) + 720) % 360);
  const pieces = (Math.abs(sweep) * RADIANS_PER_DEGREE) / Math.sqrt((8 * PATH_TOLERANCE_MM) / radius);
  return shares(pieces).map((t) => [
    from[0] + x + radius * cosDeg(first + t * sweep),
    from[1] + y + radius * sinDeg(first + t * sweep),
  ]);
}

function alongBezier(a: Point, [b, c]: [Point, Point], d: Point): Point[] {
  const bend = (p: Point, q: Point, r: Point): number => length2(p[0] - 2 * q[0] + r[0], p[1] - 2 * q[1] + r[1]);
  const pieces = Math.sqrt((0.75 * Math.max(bend(a, b, c), bend(b, c, d))) / PATH_TOLERANCE_MM);
  return shares(pieces).map((t) => {
    const u = 1 - t;
    const at = (i: number): number => u * u * u * a[i] + 3 * u * u * t * b[i] + 3 * u * t * t * c[i] + t * t * t * d[i];
    return [at(0), at(1)];
  });
}

/** The corners of straight pieces that follow a path. A closed one ends with its start. */
export function pointsAlong({ start, segments, closed }: Path): Point[] {
  const points = [start];
  const reach = (point: Point): unknown => gap(points[points.length - 1], point) > SAME_MM && points.push(point);
  let from = start;
  for (const segment of segments) {
    if (segment.type === 'arc') alongArc(from, segment.through, segment.to).forEach(reach);
    if (segment.type === 'bezier') alongBezier(from, segment.controls, segment.to).forEach(reach);
    reach(segment.to);
    from = segment.to;
  }
  if (closed) reach(start);
  return points;
}

/** How far along the line through them each point lies. */
export function distancesAlong(points: Point[]): number[] {
  let sum = 0;
  return points.map((point, i) => {
    sum += i > 0 ? gap(points[i - 1], point) : 0;
    return sum;
  });
}
