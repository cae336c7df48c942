// Turns a glTF model into coloured triangles.
import { InputError, LIMITS, type Triangles } from '@inktrack/formats';
import { blue, green, red } from '@inktrack/geometry';
import type { NamedFile } from '../files.ts';
import { ModelFile } from './model-file.ts';
import { Painter } from './paint.ts';
import { inFrame, isMirrored, type Placed, placePrimitives } from './placing.ts';
import type { Primitive } from './schema.ts';
import { type Surface, simplified, welded } from './simplify.ts';

export type { NamedFile };

export interface GltfOptions {
  /** glTF's own unit is the metre, which is 1000. */
  mmPerUnit: number;
  /** With `plain`, the triangles have no colours. */
  materials: 'model' | 'plain';
  mostTriangles: number;
}

export interface GltfModel {
  triangles: Triangles;
  /** What was changed or left out, in sentences for the user. */
  remarks: string[];
  /** The names of textures that were not among the siblings. */
  missingTextures: string[];
}

const MODE = { triangles: 4, strip: 5, fan: 6 };
/** Beyond this, 32-bit numbers overflow as triangles are compared. */
const FARTHEST_MM = 1e12;

const hasFaces = ({ primitive: { mode, attributes } }: Placed): boolean =>
  mode >= MODE.triangles && attributes.POSITION !== undefined;

function countIn(file: ModelFile, { mode, indices, attributes }: Primitive): number {
  const { count } = file.item(file.gltf.accessors, indices ?? attributes.POSITION, 'accessor');
  return mode === MODE.triangles ? Math.floor(count / 3) : Math.max(0, count - 2);
}

function placesInList(mode: number, i: number): number[] {
  if (mode === MODE.strip) return [i, i + 1 + (i % 2), i + 2 - (i % 2)];
  return mode === MODE.fan ? [i + 1, i + 2, 0] : [3 * i, 3 * i + 1, 3 * i + 2];
}

function surfaceOf(file: ModelFile, placed: Placed[], painter: Painter | undefined): Surface {
  const total = placed.reduce((sum, { primitive }) => sum + countIn(file, primitive), 0);
  if (total > LIMITS.modelTriangles)
    throw new InputError(`${file.name} has more than ${LIMITS.modelTriangles} triangles. Simplify it first.`);
  const [corners, colors] = [new Float32Array(9 * total), new Uint32Array(total)];
  let done = 0;
  for (const { primitive, frame } of placed) {
    const { count, values } = file.table(primitive.attributes.POSITION, [3]);
    const order = primitive.indices === undefined ? undefined : file.table(primitive.indices, [1]).values;
    const [shade, mirrored] = [painter?.shadeOf(primitive), isMirrored(frame)];
    for (let i = 0, last = countIn(file, primitive); i < last; i++, done++) {
      const own = placesInList(primitive.mode, i).map((place) => (order ? order[place] : place));
      if (mirrored) own.reverse();
      for (const [k, corner] of own.entries()) {
        if (!(corner >= 0 && corner < count)) throw file.damaged(`it has no corner ${corner}`);
        const point = inFrame(frame, [values[3 * corner], values[3 * corner + 1], values[3 * corner + 2]]);
        corners.set(point, 9 * done + 3 * k);
      }
      colors[done] = shade?.(own) ?? 0;
    }
  }
  if (!corners.every((value) => Math.abs(value) < FARTHEST_MM)) throw file.damaged('a corner has no proper place');
  return { corners, indices: new Uint32Array(3 * total).map((_, i) => i), colors };
}

/** Reads a .glb or .gltf file. The files that it names must be among `siblings`, since nothing is ever fetched. */
export async function readGltf(
  source: NamedFile,
  siblings: NamedFile[],
  { mmPerUnit, materials, mostTriangles }: GltfOptions,
): Promise<GltfModel> {
  if (!(mmPerUnit > 0 && mostTriangles >= 1))
    throw new InputError('A model needs a scale above 0, and some triangles.');
  const file = new ModelFile(source, siblings);
  const placed = placePrimitives(file, mmPerUnit);
  const painter = materials === 'model' ? new Painter(file) : undefined;
  const whole = await welded(surfaceOf(file, placed.filter(hasFaces), painter));
  if (whole.colors.length === 0) throw new InputError(`${file.name} has no surfaces in it.`);
  const most = Math.floor(Math.min(mostTriangles, LIMITS.meshTriangles));
  const { corners, indices, colors } = whole.colors.length > most ? await simplified(whole, most) : whole;
  if (colors.length === 0)
    throw new InputError(`Nothing is left of ${file.name} with only ${most} triangles. Allow more.`);

  const remarks = [
    colors.length < whole.colors.length &&
      `It was simplified from ${whole.colors.length} to ${colors.length} triangles.`,
    !placed.every(hasFaces) && 'Its lines and points were left out.',
    file.gltf.animations.length > 0 && 'Its animations were left out.',
    file.gltf.extensionsUsed.includes('EXT_mesh_gpu_instancing') &&
      'Of its instanced parts, only one copy each was kept.',
    ...(painter?.remarks ?? []),
  ].filter((remark) => remark !== false);
  const bytes = painter && Uint8Array.from([...colors].flatMap((color) => [red(color), green(color), blue(color)]));
  return { triangles: { corners, indices, colors: bytes }, remarks, missingTextures: [...(painter?.missing ?? [])] };
}
