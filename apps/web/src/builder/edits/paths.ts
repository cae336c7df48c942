// Changes to the path of a wall or a painted line.
import { distancesAlong, length2, type Path, type PathSegment, type Point, pointsAlong } from '@inktrack/geometry';
import { tenths } from '../../season/edits/outlines.ts';

/** How far a segment bulges when it is first bent, as a share of its length. */
const BULGE = 0.25;

/** Corner 0 is the start, and corner n ends segment n - 1. A bend is a segment's `through` or one of its `controls`. */
export type Spot = { corner: number } | { segment: number; bend: number };

export const cornersOfPath = ({ start, segments }: Path): Point[] => [start, ...segments.map(({ to }) => to)];

export const bendsOf = (segment: PathSegment): Point[] =>
  segment.type === 'line' ? [] : segment.type === 'arc' ? [segment.through] : segment.controls;

export const lengthOfPath = (path: Path): number => distancesAlong(pointsAlong(path)).at(-1) ?? 0;

const isSame = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

/** Whether its own last segment leads back to the start, so that this one can be curved too. */
export const isLoop = ({ start, segments }: Path): boolean =>
  segments.length > 1 && isSame(start, segments[segments.length - 1].to);

/** A share of the way from `a` to `b`, and a share of that length to the left of it. */
const beside = ([ax, ay]: Point, [bx, by]: Point, along: number, left = 0): Point => [
  tenths(ax + along * (bx - ax) - left * (by - ay)),
  tenths(ay + along * (by - ay) + left * (bx - ax)),
];

export function segmentOf(type: PathSegment['type'], from: Point, to: Point): PathSegment {
  if (type === 'line') return { type, to };
  if (type === 'arc') return { type, through: beside(from, to, 1 / 2, BULGE), to };
  return { type, controls: [beside(from, to, 1 / 3, BULGE), beside(from, to, 2 / 3, -BULGE)], to };
}

function mapSegment(segment: PathSegment, to: Point, bend: (point: Point, index: number) => Point): PathSegment {
  if (segment.type === 'line') return { ...segment, to };
  if (segment.type === 'arc') return { ...segment, to, through: bend(segment.through, 0) };
  return { ...segment, to, controls: [bend(segment.controls[0], 0), bend(segment.controls[1], 1)] };
}

export const mapPath = <Own extends Path>(path: Own, move: (point: Point) => Point): Own => ({
  ...path,
  start: move(path.start),
  segments: path.segments.map((segment) => mapSegment(segment, move(segment.to), move)),
});

export function withSpot<Own extends Path>(path: Own, spot: Spot, to: Point): Own {
  const { segments } = path;
  if ('segment' in spot) {
    const segment = segments[spot.segment];
    const bent = mapSegment(segment, segment.to, (point, index) => (index === spot.bend ? to : point));
    return { ...path, segments: segments.with(spot.segment, bent) };
  }
  const ends = [0, segments.length];
  const moved = isLoop(path) && ends.includes(spot.corner) ? ends : [spot.corner];
  return {
    ...path,
    start: moved.includes(0) ? to : path.start,
    segments: segments.map((segment, index) => (moved.includes(index + 1) ? { ...segment, to } : segment)),
  };
}

export function withSegmentType<Own extends Path>(path: Own, index: number, type: PathSegment['type']): Own {
  const corners = cornersOfPath(path);
  return { ...path, segments: path.segments.with(index, segmentOf(type, corners[index], corners[index + 1])) };
}

/** Puts a corner in the middle of a segment, which keeps its shape. */
export function withSegmentSplit<Own extends Path>(path: Own, index: number): Own {
  const [from, segment] = [cornersOfPath(path)[index], path.segments[index]];
  const half = (a: Point, b: Point): Point => beside(a, b, 1 / 2);
  let halves: PathSegment[] = [{ type: 'line', to: half(from, segment.to) }, segment];
  if (segment.type === 'bezier') {
    const [b, c] = segment.controls;
    const [ab, bc, cd] = [half(from, b), half(b, c), half(c, segment.to)];
    const [near, far] = [half(ab, bc), half(bc, cd)];
    halves = [
      { type: 'bezier', controls: [ab, near], to: half(near, far) },
      { ...segment, controls: [far, cd] },
    ];
  } else if (segment.type === 'arc') {
    const middleOf = (a: Point, b: Point, across: Point): Point => {
      // An arc bulges by half its chord times the tangent of half the angle that the chord makes at any other point.
      const [p, q] = [a, b].map(([x, y]) => [x - across[0], y - across[1]]);
      return beside(a, b, 1 / 2, -Math.tan(Math.atan2(p[0] * q[1] - p[1] * q[0], p[0] * q[0] + p[1] * q[1]) / 2) / 2);
    };
    halves = [
      { type: 'arc', through: middleOf(from, segment.through, segment.to), to: segment.through },
      { ...segment, through: middleOf(segment.through, segment.to, from) },
    ];
  }
  return { ...path, segments: path.segments.toSpliced(index, 1, ...halves) };
}

/** The segments on each side of it become one. */
export function withoutCorner<Own extends Path>(path: Own, corner: number): Own {
  const { segments } = path;
  if (segments.length <= (isLoop(path) ? 2 : 1)) return path;
  if (corner > 0) return { ...path, segments: segments.toSpliced(corner - 1, 1) };
  const moved = withSpot(path, { corner }, segments[0].to);
  return { ...moved, segments: moved.segments.slice(1) };
}

/** Goes on in the direction in which the path ends. */
export function withSegmentAdded<Own extends Path>(path: Own, lengthMm: number): Own {
  const points = pointsAlong({ ...path, closed: false });
  const last = points[points.length - 1];
  const before = points.at(-2) ?? [last[0] - 1, last[1]];
  const to = beside(before, last, 1 + lengthMm / length2(last[0] - before[0], last[1] - before[1]));
  return { ...path, segments: [...path.segments, { type: 'line', to }] };
}

export function withClosing<Own extends Path>(path: Own, closed: boolean): Own {
  const { start, segments } = path;
  if (!closed) return { ...path, closed, segments: isLoop(path) ? segments.slice(0, -1) : segments };
  return { ...path, closed, segments: isLoop(path) ? segments : [...segments, { type: 'line', to: start }] };
}

/** The point this far along a path, or its end. */
export function pointAt(path: Path, distance: number): Point {
  const points = pointsAlong(path);
  const distances = distancesAlong(points);
  const next = distances.findIndex((each) => each > distance);
  if (next < 1) return points[points.length - 1];
  const share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
  return beside(points[next - 1], points[next], share);
}

/** How far along a path it comes nearest to a point. */
export function distanceNearest(path: Path, [x, y]: Point): number {
  const points = pointsAlong(path);
  const distances = distancesAlong(points);
  let best = { gap: Infinity, distance: 0 };
  for (const [i, [bx, by]] of points.slice(1).entries()) {
    const [[ax, ay], length] = [points[i], distances[i + 1] - distances[i]];
    const along = Math.min(length, Math.max(0, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length));
    const gap = length2(ax + (along * (bx - ax)) / length - x, ay + (along * (by - ay)) / length - y);
    if (gap < best.gap) best = { gap, distance: distances[i] + along };
  }
  return tenths(best.distance);
}

/** How far along a path the middle of its longest stretch without an opening lies. */
export function roomForOpening(path: Path, openings: { at: number }[]): number {
  const marks = [0, ...openings.map(({ at }) => at), lengthOfPath(path)].sort((a, b) => a - b);
  const gaps = marks.slice(1).map((mark, i) => mark - marks[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  const middle = marks[widest] + gaps[widest] / 2;
  // Halfway round a closed path is often a corner.
  const first = lengthOfPath({ start: path.start, segments: path.segments.slice(0, 1) });
  return Math.round(openings.length === 0 ? first / 2 : middle);
}
