// Triangles in an arena's file: an imported model, or shapes that were joined or cut.
import type { Vec3 } from '@inktrack/geometry';
import { base64Of, bytesOfBase64 } from './binary.ts';
import { LIMITS } from './limits.ts';
import type { Mesh } from './mesh-schema.ts';

export type { Mesh };

const STEPS = 65_535;

/** Corners are x, y, z and so on. Triangles run anticlockwise as seen from outside. */
export interface Triangles {
  corners: ArrayLike<number>;
  indices: ArrayLike<number>;
  /** Red, green and blue from 0 to 255, for each triangle. */
  colors?: ArrayLike<number>;
}

const unpacked = new WeakMap<Mesh, Triangles>();

/** It fills the box of a shape whose size is 1, 1, 1. */
export function unpackMesh(mesh: Mesh): Triangles {
  let triangles = unpacked.get(mesh);
  if (!triangles) {
    const [corners, indices] = [mesh.corners, mesh.indices].map((text) => new DataView(bytesOfBase64(text).buffer));
    triangles = {
      corners: Float32Array.from(
        { length: corners.byteLength >> 1 },
        (_, i) => corners.getUint16(2 * i, true) / STEPS - (i % 3 < 2 ? 0.5 : 0),
      ),
      indices: Uint32Array.from({ length: indices.byteLength >> 2 }, (_, i) => indices.getUint32(4 * i, true)),
      colors: mesh.colors === undefined ? undefined : bytesOfBase64(mesh.colors),
    };
    unpacked.set(mesh, triangles);
  }
  return triangles;
}

/** Takes triangles in mm. A shape with the `position` and `size` that come back has them just where they were. */
export function packMesh(
  id: string,
  { corners, indices, colors }: Triangles,
): { mesh: Mesh; position: Vec3; size: Vec3 } {
  const [least, most] = [
    [Infinity, Infinity, Infinity],
    [-Infinity, -Infinity, -Infinity],
  ];
  for (let i = 0; i < corners.length; i++) {
    least[i % 3] = Math.min(least[i % 3], corners[i]);
    most[i % 3] = Math.max(most[i % 3], corners[i]);
  }
  const [x, y, height] = most.map((value, axis) => Math.max(value - least[axis], LIMITS.thinnestMm));
  const size: Vec3 = [x, y, height];
  const [steps, places] = [2 * corners.length, 4 * indices.length].map((bytes) => new DataView(new ArrayBuffer(bytes)));
  for (let i = 0; i < corners.length; i++)
    steps.setUint16(2 * i, Math.round((STEPS * (corners[i] - least[i % 3])) / size[i % 3]), true);
  for (let i = 0; i < indices.length; i++) places.setUint32(4 * i, indices[i], true);
  const mesh: Mesh = {
    id,
    corners: base64Of(new Uint8Array(steps.buffer)),
    indices: base64Of(new Uint8Array(places.buffer)),
  };
  if (colors) mesh.colors = base64Of(Uint8Array.from(colors));
  return { mesh, position: [least[0] + x / 2, least[1] + y / 2, least[2]], size };
}
