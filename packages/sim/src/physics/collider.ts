import type { HP_ShapeId } from '@babylonjs/havok';
import { cornersOf, polyhedronOf, type Solid, trianglesOf } from '@inktrack/formats';
import {
  compose,
  cosDeg,
  hullOf,
  NO_ROTATION,
  type Pose,
  rotationFromAngles,
  sinDeg,
  transform,
  type Vec3,
} from '@inktrack/geometry';
import { Layer } from './havok.ts';
import type { Finish, Shapes } from './shapes.ts';

/** Nothing meets it, but a colour sensor's ray does. */
const DECOR = { layers: Layer.decor, meets: Layer.robot };
/** Havok makes no hull of points that lie in one plane. */
const LEAST_DEPTH_MM = 0.1;
const UPRIGHT = rotationFromAngles(0, 0, -90);

/** A hull takes long to make from many points. Up to this size, an egg of 62 is within 2 mm of the true one. */
const SMALL_EGG_MM = 60;

function roughEgg([width, depth, height]: Vec3): Vec3[] {
  const rings = Array.from({ length: 60 }, (_, i): Vec3 => {
    const [up, round] = [30 * (1 + Math.floor(i / 12)), 30 * i];
    return [
      (width * sinDeg(up) * cosDeg(round)) / 2,
      (depth * sinDeg(up) * sinDeg(round)) / 2,
      (height * (1 - cosDeg(up))) / 2,
    ];
  });
  return [[0, 0, 0], [0, 0, height], ...rings];
}

function hullCorners(solid: Solid, moves: boolean): Vec3[] {
  // A robot can be swapped in the middle of a match, so its eggs must be quick to make at any size.
  if (solid.type === 'sphere' && (moves || Math.max(...solid.size) <= SMALL_EGG_MM)) return roughEgg(solid.size);
  if (!solid.data) return cornersOf(solid);
  const { corners } = polyhedronOf(solid);
  const [x, y, z] = corners[0];
  return [...corners, [x + LEAST_DEPTH_MM, y, z], [x, y + LEAST_DEPTH_MM, z], [x, y, z + LEAST_DEPTH_MM]];
}

/** What robots meet of a shape that has this pose on its body. */
export function colliderOf(shapes: Shapes, solid: Solid, pose: Pose, usual: Finish, moves = false): HP_ShapeId {
  const { type, size, collision = 'exact', outline } = solid;
  const finish = collision === 'none' ? { ...usual, ...DECOR } : usual;
  const middle = compose(pose, { position: [0, 0, size[2] / 2], rotation: NO_ROTATION });
  const placed = (corners: Vec3[]): Vec3[] => corners.map((corner) => transform(pose, corner));
  if (type === 'box' || collision === 'box') return shapes.box(middle, size, finish);
  const isRound = size[0] === size[1];
  if (type === 'sphere' && isRound && size[0] === size[2]) return shapes.ball(middle.position, size[0] / 2, finish);
  if (type === 'cylinder' && isRound)
    return shapes.cylinder(compose(middle, { position: [0, 0, 0], rotation: UPRIGHT }), size[0] / 2, size[2], finish);
  const isHollow = outline ? hullOf(outline).length < outline.length : type === 'mesh' && collision !== 'hull';
  if (isHollow && !moves) return shapes.mesh(placed(polyhedronOf(solid).corners), trianglesOf(solid).indices, finish);
  return shapes.hull(placed(hullCorners(solid, moves)), finish);
}
