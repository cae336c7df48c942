// The glTF models that a world's objects name.
import { InputError, LIMITS, type Mesh, packMesh } from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';
import { bytesAt, fileNameIn, isDataUrl, MissingFile, type NamedFile } from '../files.ts';
import type { Report } from './report.ts';
import type { WorldObject } from './world-file.ts';

/** Each is read at this scale, and its objects stretch it. */
export const MM_PER_UNIT = 1000;
/** The rest of an arena's triangles are left for its other shapes. */
const SHARE_OF_TRIANGLES = 0.5;
const FEWEST_TRIANGLES = 12;

export type Meshes = Map<string, { mesh: Mesh; size: Vec3 }>;

const everyObject = (objects: WorldObject[]): WorldObject[] =>
  objects.flatMap((object) => [object, ...everyObject(object.objects)]);

/** By their URLs. One that is missing or cannot be read is reported, and is not among them. */
export async function readMeshes(objects: WorldObject[], assets: NamedFile[], report: Report): Promise<Meshes> {
  const urls = everyObject(objects).flatMap(({ type, modelURL }) => (type === 'model' && modelURL ? [modelURL] : []));
  const share = (SHARE_OF_TRIANGLES * LIMITS.arenaTriangles) / urls.length;
  const options = {
    mmPerUnit: MM_PER_UNIT,
    materials: 'model',
    mostTriangles: Math.max(FEWEST_TRIANGLES, share),
  } as const;
  const meshes: Meshes = new Map();
  let tried = 0;
  for (const url of new Set(urls)) {
    const [name, bytes] = [isDataUrl(url) ? 'A model' : fileNameIn(url), bytesAt(url, assets)];
    if (!bytes) report.missingAssets.add(name);
    else if (++tried > LIMITS.meshes) report.note(`An arena has ${LIMITS.meshes} different models at most`, name);
    else
      try {
        const { readGltf } = await import('../gltf/index.ts');
        const { triangles, remarks, missingTextures } = await readGltf({ name, bytes }, assets, options);
        meshes.set(url, packMesh(`model-${meshes.size + 1}`, triangles));
        for (const texture of missingTextures) report.missingAssets.add(texture);
        if (remarks.length > 0) report.note(`${name}: ${remarks.join(' ').slice(0, -1)}`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (error instanceof MissingFile) report.missingAssets.add(error.wanted);
        else report.note(error.message.replace(/\.$/, ''));
      }
  }
  return meshes;
}
