// Finds where each of a model's meshes stands.
import { InputError, LIMITS } from '@inktrack/formats';
import { add, cross, dot, type Quat, rotate, scale, type Vec3 } from '@inktrack/geometry';
import type { ModelFile } from './model-file.ts';
import type { GltfNode, Primitive } from './schema.ts';

/** Where x, y and z go, and then the origin. */
export type Frame = [Vec3, Vec3, Vec3, Vec3];

export interface Placed {
  primitive: Primitive;
  frame: Frame;
}

function turned([x, y, z]: Frame, point: Vec3): Vec3 {
  const along = (i: number): number => x[i] * point[0] + y[i] * point[1] + z[i] * point[2];
  return [along(0), along(1), along(2)];
}

export const inFrame = (frame: Frame, point: Vec3): Vec3 => add(frame[3], turned(frame, point));
export const isMirrored = ([x, y, z]: Frame): boolean => dot(cross(x, y), z) < 0;

function frameOf({ matrix, translation, rotation, scale: [x, y, z] }: GltfNode): Frame {
  if (matrix) {
    const column = (i: number): Vec3 => [matrix[4 * i], matrix[4 * i + 1], matrix[4 * i + 2]];
    return [column(0), column(1), column(2), column(3)];
  }
  const length = Math.hypot(...rotation);
  const turn: Quat =
    length > 0
      ? [rotation[0] / length, rotation[1] / length, rotation[2] / length, rotation[3] / length]
      : [0, 0, 0, 1];
  return [rotate(turn, [x, 0, 0]), rotate(turn, [0, y, 0]), rotate(turn, [0, 0, z]), translation];
}

function rootsOf({ gltf: { scene, scenes, nodes } }: ModelFile): number[] {
  if (scene < scenes.length) return scenes[scene].nodes;
  const carried = new Set(nodes.flatMap(({ children }) => children));
  return [...nodes.keys()].filter((index) => !carried.has(index));
}

/** In our axes and mm. glTF has y up and a model's front at +z, so that front comes to face the viewer. */
export function placePrimitives(file: ModelFile, mmPerUnit: number): Placed[] {
  const whole: Frame = [
    scale([1, 0, 0], mmPerUnit),
    scale([0, 0, 1], mmPerUnit),
    scale([0, -1, 0], mmPerUnit),
    [0, 0, 0],
  ];
  const waiting = rootsOf(file).map((index) => ({ index, outer: whole }));
  const seen = new Set<number>();
  const placed: Placed[] = [];
  for (const { index, outer } of waiting) {
    if (seen.has(index)) throw file.damaged(`node ${index} is inside itself, or in two places`);
    seen.add(index);
    const node = file.item(file.gltf.nodes, index, 'node');
    const [x, y, z, origin] = frameOf(node);
    const frame: Frame = [turned(outer, x), turned(outer, y), turned(outer, z), inFrame(outer, origin)];
    for (const child of node.children) waiting.push({ index: child, outer: frame });
    const primitives = node.mesh === undefined ? [] : file.item(file.gltf.meshes, node.mesh, 'mesh').primitives;
    // A mesh on a skeleton takes no notice of its node's place.
    for (const primitive of primitives) placed.push({ primitive, frame: node.skin === undefined ? frame : whole });
    if (Math.max(seen.size, placed.length) > LIMITS.modelNodes)
      throw new InputError(`${file.name} has more than ${LIMITS.modelNodes} parts. Join them first.`);
  }
  return placed;
}
