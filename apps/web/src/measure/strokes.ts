// Cuts a trail into strokes: the lines and curves between its corners.
import type { Vec3 } from '@inktrack/geometry';

/** A robot that turns on the spot leaves a knot of points this small. */
const KNOT_MM = 4;
const SHARP_DEG = 35;
/** A stored curve strays at most half a millimetre from the true one, so a bend that would stray more is a corner. */
const BULGE_MM = 1.5;

export interface Stroke {
  points: Vec3[];
  lengthMm: number;
  /** How far the pen turned to draw the next stroke, to the right. */
  turnDeg?: number;
}

export const distance = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
export const headingOf = (from: Vec3, to: Vec3): number =>
  (Math.atan2(to[0] - from[0], to[1] - from[1]) * 180) / Math.PI;

/** From -180 to 180, and positive to the right. */
export const turnBetween = (before: number, after: number): number => 180 - ((540 - after + before) % 360);

/** Each knot becomes the point in its middle. */
function untangled(points: Vec3[]): Vec3[] {
  const knots: Vec3[][] = [];
  for (const point of points) {
    const knot = knots.at(-1);
    if (knot && distance(knot[0], point) < KNOT_MM) knot.push(point);
    else knots.push([point]);
  }
  return knots.map((knot, i) =>
    i === 0 ? knot[0] : i === knots.length - 1 ? knot[knot.length - 1] : knot[(knot.length - 1) >> 1],
  );
}

function isCorner(before: Vec3, at: Vec3, after: Vec3): boolean {
  const degrees = Math.abs(turnBetween(headingOf(before, at), headingOf(at, after)));
  const shorterMm = Math.min(distance(before, at), distance(at, after));
  return degrees > SHARP_DEG || (shorterMm * degrees * Math.PI) / 180 / 8 > BULGE_MM;
}

/** Takes the trails of one pen, in order. A stroke's next may be on the next trail, as after a change of colour. */
export function strokesOf(trails: Vec3[][]): Stroke[] {
  const strokes: Stroke[] = [];
  for (const points of trails.map(untangled)) {
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      const last = strokes.at(-1);
      if (last && i > 1 && !isCorner(points[i - 2], from, to)) {
        last.points.push(to);
        last.lengthMm += distance(from, to);
        continue;
      }
      if (last) last.turnDeg = turnBetween(endHeading(last), headingOf(from, to));
      strokes.push({ points: [from, to], lengthMm: distance(from, to) });
    }
  }
  return strokes;
}

export const endHeading = ({ points }: Stroke): number =>
  headingOf(points[points.length - 2], points[points.length - 1]);
