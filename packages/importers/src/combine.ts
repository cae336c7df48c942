// Joins and cuts shapes, with manifold-3d.
import { InputError, LIMITS, poseOf, type Solid, type Triangles, trianglesOf } from '@inktrack/formats';
import { blue, green, type Rgb, red, rgb, rgbFromHex, transformAll, type Vec3 } from '@inktrack/geometry';
import openManifold, { type Manifold, type ManifoldToplevel } from 'manifold-3d';

/** Turning a shape leaves rounding errors, so a cut that is flush with a face would leave a skin this thin. */
const SKIN_MM = 0.02;

let engine: Promise<ManifoldToplevel> | undefined;

async function openEngine(): Promise<ManifoldToplevel> {
  try {
    const opened = await openManifold();
    opened.setup();
    return opened;
  } catch {
    engine = undefined;
    throw new InputError(
      'The tool that joins and cuts shapes could not be loaded. Check the connection and try again.',
    );
  }
}

function cutter(solid: Solid, color: string): Solid {
  const [x, y, z] = solid.size.map((side) => side + 2 * SKIN_MM);
  return { ...solid, color, size: [x, y, z], data: solid.data && { ...solid.data, colors: undefined } };
}

/** Each face's id is its colour, which the faces that are made of it keep. */
function manifoldOf({ Manifold, Mesh }: ManifoldToplevel, solid: Solid, sunk = 0): Manifold {
  const { corners, indices, colors } = trianglesOf(solid);
  const points = Array.from(
    { length: corners.length / 3 },
    (_, i): Vec3 => [corners[3 * i], corners[3 * i + 1], corners[3 * i + 2] - sunk],
  );
  const colorOf = (i: number): Rgb =>
    colors ? rgb(colors[3 * i], colors[3 * i + 1], colors[3 * i + 2]) : rgbFromHex(solid.color);
  const mesh = new Mesh({
    numProp: 3,
    vertProperties: Float32Array.from(transformAll(poseOf(solid), points).flat()),
    triVerts: Uint32Array.from(indices),
    faceID: Uint32Array.from({ length: indices.length / 3 }, (_, i) => colorOf(i)),
  });
  mesh.merge();
  try {
    return new Manifold(mesh);
  } catch {
    const name = solid.name ? `"${solid.name}"` : 'One of the models';
    throw new InputError(`${name} has gaps in its surface, so it cannot be joined or cut. Use a closed model.`);
  }
}

function trianglesOfResult(result: Manifold): Triangles {
  if (result.isEmpty()) throw new InputError('Nothing would be left: the cut takes the whole shape away.');
  if (result.numTri() > LIMITS.meshTriangles)
    throw new InputError(`The result would have more than ${LIMITS.meshTriangles} triangles. Use fewer shapes.`);
  const { vertProperties, triVerts, faceID } = result.getMesh();
  const isPlain = faceID.every((color) => color === faceID[0]);
  return {
    corners: vertProperties,
    indices: triVerts,
    colors: isPlain ? undefined : [...faceID].flatMap((color) => [red(color), green(color), blue(color)]),
  };
}

/**
 * All of `join` as one, less all of `cut`, in the arena's coordinates. A cut face has the colour of the first shape.
 * A result of only one colour has no `colors`.
 */
export async function combine(join: Solid[], cut: Solid[]): Promise<Triangles> {
  if (join.length === 0) throw new InputError('There is no shape to cut from. At least one shape must stay solid.');
  engine ??= openEngine();
  const opened = await engine;
  // They live in the engine's own memory, which nothing collects.
  const made: Manifold[] = [];
  const kept = (manifold: Manifold): Manifold => {
    made.push(manifold);
    return manifold;
  };
  try {
    const whole = kept(opened.Manifold.union(join.map((solid) => kept(manifoldOf(opened, solid)))));
    const holes = cut.map((solid) => kept(manifoldOf(opened, cutter(solid, join[0].color), SKIN_MM)));
    return trianglesOfResult(kept(opened.Manifold.difference([whole, ...holes])));
  } finally {
    for (const manifold of made) manifold.delete();
  }
}
