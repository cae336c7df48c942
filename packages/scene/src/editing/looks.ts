// Turns what an editor wants shown into triangles and lines, once for each look.
import { type PaintedLine, type PlacedPart, poseOf, type Solid } from '@inktrack/formats';
import {
  cosDeg,
  inverse,
  type Point,
  type Pose,
  sinDeg,
  transformAll,
  trianglesIn,
  type Vec3,
} from '@inktrack/geometry';
import { channels, MeshKit } from '../mesh-kit.ts';
import { drawPart } from '../part-looks.ts';

export interface Wire {
  points: Vec3[];
  color: string;
}

/** All in the world's coordinates. It must not change: the same object is never built twice. */
export interface Look {
  solids?: Solid[];
  parts?: PlacedPart[];
  /** The solids and parts are pale, and seen through. */
  isFaint?: boolean;
  lines?: PaintedLine[];
  /** Flat on the floor, or at `z`. */
  areas?: { points: Point[]; color: string; opacity?: number; z?: number }[];
  /** One pixel wide. */
  wires?: Wire[];
}

export interface Bounds {
  least: Vec3;
  most: Vec3;
}

/** Every three corners are a triangle, or every two a piece of wire. */
export interface Corners {
  positions: Float32Array;
  normals?: Float32Array;
  colors: Float32Array;
}

export const LAYERS = ['solid', 'faint', 'flat', 'wire'] as const;
export type Layer = (typeof LAYERS)[number];

export interface Baked extends Partial<Record<Layer, Corners>> {
  bounds: Bounds;
}

/** For the parts that take a player's colour. */
const PLAYER = channels('#2f8fff');
const PAINT_MM = 0.3;
const DOT = Array.from({ length: 13 }, (_, i): Point => [cosDeg(30 * i), sinDeg(30 * i)]);

function bodyOf({ solids = [], parts = [] }: Look): Corners | undefined {
  const kit = new MeshKit();
  for (const solid of solids) kit.at(poseOf(solid)).solid(solid, solid.color);
  for (const { part, pose } of parts) drawPart(kit.at(pose), part);
  if (kit.isEmpty) return undefined;
  const { data } = kit;
  const [positions, normals, colors] = [3, 3, 4].map((each) => new Float32Array(each * data.indices.length));
  data.indices.forEach((from, to) => {
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * to + axis] = data.positions[3 * from + axis];
      normals[3 * to + axis] = data.normals[3 * from + axis];
      colors[4 * to + axis] = data.colors[4 * from + axis] * (data.colors[4 * from + 3] ? 1 : PLAYER[axis]);
    }
    colors[4 * to + 3] = 1;
  });
  return { positions, normals, colors };
}

function cornersOf(runs: { points: Vec3[]; color: string; opacity?: number }[]): Corners | undefined {
  const positions = Float32Array.from(runs.flatMap(({ points }) => points.flat()));
  const colors = runs.flatMap(({ points, color, opacity = 1 }) => {
    const rgba = [...channels(color), opacity];
    return points.flatMap(() => rgba);
  });
  return positions.length > 0 ? { positions, colors: Float32Array.from(colors) } : undefined;
}

function bandOf({ points, width }: PaintedLine): Vec3[] {
  const radius = width / 2;
  return points.flatMap(([x, y], i) => {
    const near = ([dx, dy]: Point): Vec3 => [x + radius * dx, y + radius * dy, PAINT_MM];
    const dot = DOT.slice(1).flatMap((edge, step) => [near([0, 0]), near(DOT[step]), near(edge)]);
    if (i === 0) return dot;
    const [dx, dy] = [points[i - 1][0] - x, points[i - 1][1] - y].map((mm) => mm / radius);
    const length = Math.hypot(dx, dy) || 1;
    const [sx, sy] = [-dy / length, dx / length];
    const [a, b, c, d] = [near([sx, sy]), near([-sx, -sy]), near([dx - sx, dy - sy]), near([dx + sx, dy + sy])];
    return [...dot, a, b, c, a, c, d];
  });
}

function flatOf({ lines = [], areas = [] }: Look): Corners | undefined {
  return cornersOf([
    ...areas.map(({ points, z = 0, ...paint }) => ({
      ...paint,
      points: trianglesIn(points).flatMap((corners) => corners.map((i): Vec3 => [...points[i], z + PAINT_MM])),
    })),
    ...lines.map((line) => ({ color: line.color, points: bandOf(line) })),
  ]);
}

export function boundsOfPoints(points: Vec3[]): Bounds {
  if (points.length === 0) return { least: [0, 0, 0], most: [0, 0, 0] };
  const bounds: Bounds = { least: [...points[0]], most: [...points[0]] };
  for (const point of points)
    for (let axis = 0; axis < 3; axis++) {
      bounds.least[axis] = Math.min(bounds.least[axis], point[axis]);
      bounds.most[axis] = Math.max(bounds.most[axis], point[axis]);
    }
  return bounds;
}

export const joinBounds = (all: Bounds[]): Bounds => boundsOfPoints(all.flatMap(({ least, most }) => [least, most]));

function pointsIn(layers: Partial<Record<Layer, Corners>>): Vec3[] {
  return LAYERS.flatMap((layer) => {
    const at = layers[layer]?.positions ?? [];
    return Array.from({ length: at.length / 3 }, (_, i): Vec3 => [at[3 * i], at[3 * i + 1], at[3 * i + 2]]);
  });
}

const known = new WeakMap<Look, Baked>();

export function bake(look: Look): Baked {
  let baked = known.get(look);
  if (!baked) {
    const pieces = (look.wires ?? []).map(({ points, color }) => ({
      color,
      points: points.slice(1).flatMap((point, i) => [points[i], point]),
    }));
    const layers = { [look.isFaint ? 'faint' : 'solid']: bodyOf(look), flat: flatOf(look), wire: cornersOf(pieces) };
    baked = { ...layers, bounds: boundsOfPoints(pointsIn(layers)) };
    known.set(look, baked);
  }
  return baked;
}

/** In the world, or as seen from a pose. */
export function boundsOfLook(look: Look, from?: Pose): Bounds {
  const baked = bake(look);
  return from ? boundsOfPoints(transformAll(inverse(from), pointsIn(baked))) : baked.bounds;
}
