import {
  type Arena,
  bottomOf,
  contentsOf,
  cornersOf,
  fixedObjects,
  isUpright,
  poseOf,
  type Solid,
  shadowOf,
  surfacesOf,
} from '@inktrack/formats';
import { add, clamp, scale, transformAll, type Vec3 } from '@inktrack/geometry';
import { pointsInArena, type Trail } from '@inktrack/protocol';
import type { Lens, Pixel } from '@inktrack/scene';
import { type Stroke, strokesOf } from './strokes.ts';

export type SnapKind = 'ink' | 'robot' | 'wall' | 'floor';

export interface Snap {
  at: Vec3;
  kind: SnapKind;
}

/** A wall is seen by its top, and measured at its foot, which is `dropMm` lower. A point has the same two ends. */
interface Edge {
  kind: SnapKind;
  from: Vec3;
  to: Vec3;
  dropMm: number;
  stroke?: Stroke;
}

/** What can be measured. */
export interface Targets {
  points: Edge[];
  edges: Edge[];
}

type Sight = Pick<Lens, 'project' | 'pick'>;

const along = ({ from, to }: Edge, share: number): Vec3 => add(scale(from, 1 - share), scale(to, share));
const dot = (kind: SnapKind, at: Vec3, dropMm = 0): Edge => ({ kind, from: at, to: at, dropMm });

/** The outline of the ground that it covers, at the level of its lowest point. A mesh counts as its box. */
function feetOf(object: Solid): Vec3[] {
  const corners = transformAll(poseOf(object), cornersOf(object));
  if (object.outline) return corners.slice(0, object.outline.length);
  const level = bottomOf(corners);
  return shadowOf(corners).map(([x, y]) => [x, y, level]);
}

/** `runs` has the trails of each run, or of any that should not be taken as following on from each other. */
export function targetsIn(arena: Arena, runs: Trail[][], robots: Vec3[]): Targets {
  const surfaces = surfacesOf(arena);
  const drawn = runs.flatMap((trails) =>
    [...new Set(trails.map(({ seat }) => seat))].map((seat) =>
      trails.filter((trail) => trail.seat === seat).map((trail) => pointsInArena(trail, surfaces)),
    ),
  );
  const painted = contentsOf(arena).lines.map(({ points }) => [points.map(([x, y]): Vec3 => [x, y, 0])]);
  const targets: Targets = { points: robots.map((at) => dot('robot', at)), edges: [] };
  for (const stroke of [...drawn, ...painted].flatMap(strokesOf)) {
    const { points } = stroke;
    targets.points.push(dot('ink', points[0]), dot('ink', points[points.length - 1]));
    for (let i = 1; i < points.length; i++)
      targets.edges.push({ kind: 'ink', from: points[i - 1], to: points[i], dropMm: 0, stroke });
  }
  for (const object of fixedObjects(arena)) {
    const feet = feetOf(object);
    const hasFlatTop = isUpright(object) && ['box', 'prism', 'cylinder'].includes(object.type);
    const isRound = object.type === 'cylinder' || object.type === 'sphere';
    for (const dropMm of hasFlatTop ? [0, object.size[2]] : [0]) {
      const corners = feet.map((foot) => add(foot, [0, 0, dropMm]));
      const points = isRound ? [add(object.position, [0, 0, dropMm])] : corners;
      targets.points.push(...points.map((point) => dot('wall', point, dropMm)));
      targets.edges.push(
        ...corners.map((from, i): Edge => ({ kind: 'wall', from, to: corners[(i + 1) % corners.length], dropMm })),
      );
    }
  }
  return targets;
}

/** The first of the nearest, and how far along it, if any is within reach. */
function nearest(
  edges: Edge[],
  lens: Sight,
  { x, y }: Pixel,
  reach: number,
): { edge: Edge; share: number } | undefined {
  let best: { edge: Edge; share: number } | undefined;
  let least = reach;
  for (const edge of edges) {
    const [from, to] = [lens.project(edge.from), lens.project(edge.to)];
    if (!from || !to) continue;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const pixels = Math.hypot(from.x + share * dx - x, from.y + share * dy - y);
    // A later one must be clearly nearer, so that a robot wins over the end of its own ink.
    if (pixels > least - 0.5) continue;
    least = pixels;
    best = { edge, share };
  }
  return best;
}

/** Where a line from this point meets the edge at a right angle. */
function footOn(edge: Edge, [x, y]: Vec3): Edge {
  const [dx, dy] = [edge.to[0] - edge.from[0], edge.to[1] - edge.from[1]];
  const share = clamp(((x - edge.from[0]) * dx + (y - edge.from[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return dot(edge.kind, along(edge, share), edge.dropMm);
}

/** Corners and robots come first, then the spot square across from the `previous` point, then any line, then the floor. */
export function snapTo(targets: Targets, lens: Sight, pixel: Pixel, reach: number, previous?: Vec3): Snap | undefined {
  const onEdge = nearest(targets.edges, lens, pixel, reach);
  const square = onEdge && previous && nearest([footOn(onEdge.edge, previous)], lens, pixel, 2 * reach);
  const found = nearest(targets.points, lens, pixel, reach) ?? square ?? onEdge;
  if (found) return { kind: found.edge.kind, at: add(along(found.edge, found.share), [0, 0, -found.edge.dropMm]) };
  const at = lens.pick(pixel);
  return at && { kind: 'floor', at };
}

export function strokeAt({ edges }: Targets, lens: Sight, pixel: Pixel, reach: number): Stroke | undefined {
  return nearest(
    edges.filter(({ stroke }) => stroke),
    lens,
    pixel,
    reach,
  )?.edge.stroke;
}
