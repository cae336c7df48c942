// The room that things take up, for deciding what is in a zone and what can be put where.
import {
  boundsOf,
  compose,
  cosDeg,
  hullOf,
  NO_ROTATION,
  overlaps,
  type Place,
  type Point,
  type Pose,
  rotationFromAngles,
  sinDeg,
  transformAll,
  type Vec3,
} from '@inktrack/geometry';
import { housingOf, type Link, type PlacedPart } from './layout.ts';
import { cornersOf, poseOf, type Solid } from './solids.ts';

/** The corners of each convex piece of something. */
export type Pieces = Vec3[][];

const RIM_POINTS = 16;
/** Things may be put down this far into each other. The physics parts them gently. */
const GIVE_MM = 0.5;

export const poseAt = ({ x, y, heading }: Place, z = 0): Pose => ({
  position: [x, y, z],
  rotation: rotationFromAngles(heading),
});

export function boxCorners(centre: Vec3, size: Vec3): Vec3[] {
  const end = (corner: number, axis: number): number => centre[axis] + ((corner >> axis) & 1 ? 0.5 : -0.5) * size[axis];
  return Array.from({ length: 8 }, (_, corner): Vec3 => [end(corner, 0), end(corner, 1), end(corner, 2)]);
}

function cornersOfPart({ part }: PlacedPart): Vec3[] {
  const housing = housingOf(part);
  if (housing) return boxCorners(housing.centre, housing.size);
  if (part.type === 'caster') return boxCorners([0, 0, 0], [part.diameter, part.diameter, part.diameter]);
  if (part.type !== 'wheel') return [];
  return Array.from({ length: 2 * RIM_POINTS }, (_, i): Vec3 => {
    const degrees = (360 * i) / RIM_POINTS;
    const [x, radius] = [(i < RIM_POINTS ? -0.5 : 0.5) * part.width, part.diameter / 2];
    return [x, radius * cosDeg(degrees), radius * sinDeg(degrees)];
  });
}

/** Where each link of a robot is, given its chassis and its joints' angles. A slider's is that of its pinion. */
export function linkPoses(links: Link[], chassis: Pose, anglesDeg: number[] = []): Pose[] {
  const poses = [chassis];
  for (const [i, { joint }] of links.entries()) {
    if (!joint) continue;
    const degrees = anglesDeg[i - 1] ?? 0;
    const turn: Pose =
      joint.part.type === 'slider'
        ? { position: [(degrees * joint.part.mmPerTurn) / 360, 0, 0], rotation: NO_ROTATION }
        : { position: [0, 0, 0], rotation: rotationFromAngles(0, degrees) };
    poses.push(compose(compose(poses[joint.parent], joint.pivot), turn));
  }
  return poses;
}

export function piecesOfRobot(links: Link[], chassis: Pose, anglesDeg?: number[]): Pieces {
  const poses = linkPoses(links, chassis, anglesDeg);
  return links
    .flatMap(({ parts }, i) => parts.map((each) => transformAll(compose(poses[i], each.pose), cornersOfPart(each))))
    .filter((piece) => piece.length > 0);
}

export function piecesOfShapes(shapes: Solid[], pose: Pose): Pieces {
  return shapes.map((shape) => transformAll(compose(pose, poseOf(shape)), cornersOf(shape)));
}

/** The convex outline of these corners, as seen from above. */
export const shadowOf = (corners: Vec3[]): Point[] => hullOf(corners.map(([x, y]): Point => [x, y]));

export const bottomOf = (corners: Vec3[]): number => corners.reduce((z, corner) => Math.min(z, corner[2]), Infinity);
export const topOf = (corners: Vec3[]): number => corners.reduce((z, corner) => Math.max(z, corner[2]), -Infinity);

function shrunk(outline: Point[]): Point[] {
  const middle = [0, 1].map((axis) => outline.reduce((sum, point) => sum + point[axis], 0) / outline.length);
  return outline.map(([x, y]) => [x + GIVE_MM * Math.sign(middle[0] - x), y + GIVE_MM * Math.sign(middle[1] - y)]);
}

export interface Extent {
  shadow: Point[];
  least: Point;
  most: Point;
  bottom: number;
  top: number;
}

/** Most pieces never move, and are asked about again and again. */
const extents = new WeakMap<Vec3[], Extent>();

export function extentOf(piece: Vec3[]): Extent {
  let extent = extents.get(piece);
  if (!extent) {
    const shadow = shadowOf(piece);
    extent = { shadow, ...boundsOf(shadow), bottom: bottomOf(piece), top: topOf(piece) };
    extents.set(piece, extent);
  }
  return extent;
}

function areNear(a: Extent, b: Extent): boolean {
  const isLevel = a.bottom + GIVE_MM < b.top && b.bottom + GIVE_MM < a.top;
  return (
    isLevel && a.least[0] < b.most[0] && b.least[0] < a.most[0] && a.least[1] < b.most[1] && b.least[1] < a.most[1]
  );
}

/** Whether two things are in each other's way. Each piece counts as upright, so a tilted one takes more room than it has. */
export function collide(first: Pieces, second: Pieces): boolean {
  const whole = extentOf(first.flat());
  const own = first.map(extentOf);
  return second
    .map(extentOf)
    .some(
      (other) =>
        areNear(whole, other) &&
        own.some((piece) => areNear(piece, other) && overlaps(shrunk(piece.shadow), other.shadow)),
    );
}
