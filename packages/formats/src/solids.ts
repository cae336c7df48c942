// The geometry of each kind of shape, relative to its pose. Physics, drawing and the editors all build from this.
import {
  areaOf,
  boundsOf,
  cosDeg,
  type Point,
  type Pose,
  rotationFromAngles,
  sinDeg,
  trianglesIn,
  type Vec3,
} from '@inktrack/geometry';
import { type Mesh, type Triangles, unpackMesh } from './mesh.ts';
import type { Shape } from './scenery.ts';

/** A shape with all that it takes to build it. Walls and decks are made of prisms. */
export interface Solid extends Omit<Shape, 'type'> {
  type: Shape['type'] | 'prism';
  /** A prism's, anticlockwise and in mm from its position. */
  outline?: Point[];
  /** What `mesh` names. */
  data?: Mesh;
}

/** Flat faces, each given by the places of its corners, anticlockwise as seen from outside. */
export interface Polyhedron {
  corners: Vec3[];
  faces: number[][];
}

const ROUND = { sides: 24, rings: 12 };

export function poseOf({
  position,
  heading,
  pitch,
  roll,
}: Pick<Solid, 'position' | 'heading' | 'pitch' | 'roll'>): Pose {
  return { position, rotation: rotationFromAngles(heading, pitch, roll) };
}

export const isUpright = ({ pitch, roll }: Pick<Solid, 'pitch' | 'roll'>): boolean => !pitch && !roll;

const oval = (x: number, y: number): Point[] =>
  Array.from({ length: ROUND.sides }, (_, i) => [
    x * cosDeg((360 * i) / ROUND.sides),
    y * sinDeg((360 * i) / ROUND.sides),
  ]);

function prism(outline: Point[], height: number): Polyhedron {
  const { length } = outline;
  const below = [...outline.keys()];
  return {
    corners: [0, height].flatMap((z) => outline.map(([x, y]): Vec3 => [x, y, z])),
    faces: [
      below.toReversed(),
      below.map((i) => i + length),
      ...below.map((i) => [i, (i + 1) % length, ((i + 1) % length) + length, i + length]),
    ],
  };
}

function sphere([width, depth, height]: Vec3): Polyhedron {
  const { sides, rings } = ROUND;
  const inner = Array.from({ length: rings - 1 }, (_, ring) => {
    const [sine, cosine] = [sinDeg((180 * (ring + 1)) / rings), cosDeg((180 * (ring + 1)) / rings)];
    return oval((sine * width) / 2, (sine * depth) / 2).map(([x, y]): Vec3 => [x, y, ((1 - cosine) * height) / 2]);
  }).flat();
  const at = (ring: number, side: number): number =>
    ring === 0 ? 0 : ring === rings ? 1 : 2 + (ring - 1) * sides + (side % sides);
  const faces = Array.from({ length: rings * sides }, (_, i) => {
    const [ring, side] = [Math.floor(i / sides), i % sides];
    return [...new Set([at(ring, side), at(ring, side + 1), at(ring + 1, side + 1), at(ring + 1, side)])];
  });
  return { corners: [[0, 0, 0], [0, 0, height], ...inner], faces };
}

function boxy({ type, size: [width, depth, height] }: Solid): Polyhedron {
  const [x, y] = [width / 2, depth / 2];
  const box = prism(
    [
      [-x, -y],
      [x, -y],
      [x, y],
      [-x, y],
    ],
    height,
  );
  if (type !== 'ramp') return box;
  return {
    corners: box.corners.toSpliced(4, 2),
    faces: [
      [3, 2, 1, 0],
      [0, 1, 4, 5],
      [1, 2, 4],
      [2, 3, 5, 4],
      [3, 0, 5],
    ],
  };
}

function roughly(solid: Solid): Polyhedron {
  const { type, size, outline = [] } = solid;
  if (type === 'prism') return prism(outline, size[2]);
  if (type === 'cylinder') return prism(oval(size[0] / 2, size[1] / 2), size[2]);
  return type === 'sphere' ? sphere(size) : boxy(solid);
}

/** For a mesh, those of its box. */
export const cornersOf = (solid: Solid): Vec3[] => roughly(solid).corners;

export function polyhedronOf(solid: Solid): Polyhedron {
  if (!solid.data) return roughly(solid);
  const { corners, indices } = unpackMesh(solid.data);
  const [x, y, z] = solid.size;
  return {
    corners: Array.from({ length: corners.length / 3 }, (_, i) => [
      x * corners[3 * i],
      y * corners[3 * i + 1],
      z * corners[3 * i + 2],
    ]),
    faces: Array.from({ length: indices.length / 3 }, (_, i) => [
      indices[3 * i],
      indices[3 * i + 1],
      indices[3 * i + 2],
    ]),
  };
}

/** Its triangles share their corners, so any but a mesh's make a closed surface. */
export function trianglesOf(solid: Solid): Triangles {
  const { corners, faces } = polyhedronOf(solid);
  const { outline } = solid;
  const fans = (some: number[][]): number[] =>
    some.flatMap((face) => face.slice(2).flatMap((last, i) => [face[0], face[i + 1], last]));
  // A prism's ends need not be convex.
  const ends = outline
    ? trianglesIn(outline).flatMap(([a, b, c]) => [c, b, a, ...[a, b, c].map((i) => i + outline.length)])
    : [];
  return {
    corners: corners.flat(),
    indices: outline ? [...ends, ...fans(faces.slice(2))] : fans(faces),
    colors: solid.data && unpackMesh(solid.data).colors,
  };
}

export function triangleCountOf({ type, data, outline = [] }: Solid): number {
  const { sides, rings } = ROUND;
  if (data) return unpackMesh(data).indices.length / 3;
  return {
    box: 12,
    mesh: 12,
    ramp: 8,
    cylinder: 4 * sides - 4,
    sphere: 2 * sides * (rings - 1),
    prism: 4 * outline.length - 4,
  }[type];
}

/** An upright prism on an outline that is given in the arena's coordinates. */
export function prismOn(points: Point[], bottom: number, height: number, color: string): Solid {
  const { least, most } = boundsOf(points);
  const [x, y] = [(least[0] + most[0]) / 2, (least[1] + most[1]) / 2];
  const outline = (areaOf(points) < 0 ? points.toReversed() : points).map(
    (point): Point => [point[0] - x, point[1] - y],
  );
  return {
    type: 'prism',
    position: [x, y, bottom],
    size: [most[0] - least[0], most[1] - least[1], height],
    heading: 0,
    color,
    outline,
  };
}
