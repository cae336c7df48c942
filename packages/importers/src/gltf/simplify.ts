import { add, blue, dot, green, red, scale, subtract, unit, type Vec3 } from '@inktrack/geometry';
import { MeshoptSimplifier } from 'meshoptimizer/simplifier';

export interface Surface {
  corners: Float32Array;
  indices: Uint32Array;
  /** One for each triangle, as 0xRRGGBB. */
  colors: Uint32Array;
}

/** How much a border between colours counts, against the shape. */
const COLOR_WEIGHT = 0.5;
/** How many of the triangles round a corner are remembered. */
const NEIGHBOURS = 8;

const cornerAt = (corners: Float32Array, i: number): Vec3 => [corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]];

function middleOf(corners: Float32Array, indices: Uint32Array, triangle: number): Vec3 {
  const [a, b, c] = [0, 1, 2].map((i) => cornerAt(corners, indices[3 * triangle + i]));
  return scale(add(add(a, b), c), 1 / 3);
}

/** Makes one of all corners at the same place, and drops the triangles and corners that this leaves over. */
export async function welded({ corners, indices, colors }: Surface): Promise<Surface> {
  await MeshoptSimplifier.ready;
  const first = MeshoptSimplifier.generatePositionRemap(corners, 3);
  const places = new Int32Array(first.length).fill(-1);
  const kept = { corners: new Float32Array(corners.length), indices: indices.slice(), colors: colors.slice() };
  let [cornerCount, count] = [0, 0];
  for (let triangle = 0; triangle < colors.length; triangle++) {
    const own = [0, 1, 2].map((i) => first[indices[3 * triangle + i]]);
    if (own[0] === own[1] || own[1] === own[2] || own[2] === own[0]) continue;
    for (const [i, corner] of own.entries()) {
      if (places[corner] < 0) {
        kept.corners.set(cornerAt(corners, corner), 3 * cornerCount);
        places[corner] = cornerCount++;
      }
      kept.indices[3 * count + i] = places[corner];
    }
    kept.colors[count++] = colors[triangle];
  }
  return {
    corners: kept.corners.slice(0, 3 * cornerCount),
    indices: kept.indices.slice(0, 3 * count),
    colors: kept.colors.slice(0, count),
  };
}

/** The colour of the old triangle that left one of a new triangle's corners in the most similar direction. */
function recolor({ corners, indices, colors }: Surface, fewer: Uint32Array): Uint32Array {
  const around = new Map<number, number[]>(Array.from(fewer, (corner) => [corner, []]));
  for (let i = 0; i < indices.length; i++) {
    const triangles = around.get(indices[i]);
    if (triangles && triangles.length < NEIGHBOURS) triangles.push(Math.floor(i / 3));
  }
  return Uint32Array.from({ length: fewer.length / 3 }, (_, triangle) => {
    const middle = middleOf(corners, fewer, triangle);
    let best = { likeness: -2, color: 0 };
    for (const corner of fewer.subarray(3 * triangle, 3 * triangle + 3)) {
      const towards = (point: Vec3): Vec3 => unit(subtract(point, cornerAt(corners, corner)));
      for (const old of around.get(corner) ?? []) {
        const likeness = dot(towards(middle), towards(middleOf(corners, indices, old)));
        if (likeness > best.likeness) best = { likeness, color: colors[old] };
      }
    }
    return best.color;
  });
}

/** Takes a welded surface. */
export function simplified(surface: Surface, mostTriangles: number): Promise<Surface> {
  const { corners, indices, colors } = surface;
  const tints = new Float32Array(corners.length);
  for (let i = 0; i < indices.length; i++) {
    const color = colors[Math.floor(i / 3)];
    tints.set([red(color) / 255, green(color) / 255, blue(color) / 255], 3 * indices[i]);
  }
  const [most, weights] = [3 * mostTriangles, [COLOR_WEIGHT, COLOR_WEIGHT, COLOR_WEIGHT]];
  let [fewer] = MeshoptSimplifier.simplifyWithAttributes(indices, corners, 3, tints, 3, weights, null, most, 1);
  // A model of many separate pieces gets no simpler unless they may merge.
  if (fewer.length > most || fewer.length === 0)
    [fewer] = MeshoptSimplifier.simplifySloppy(indices, corners, 3, null, most, 1);
  return welded({ corners, indices: fewer, colors: recolor(surface, fewer) });
}
