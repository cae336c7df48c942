// Triangles in an arena's file: an imported model, or shapes that were joined or cut.
import type { Vec3 } from '@inktrack/geometry';
import * as z from 'zod';
import { base64Of, bytesOfBase64 } from './binary.ts';
import { id } from './document.ts';
import { LIMITS } from './limits.ts';

const STEPS = 65_535;

/** Corners are x, y, z and so on. Triangles run anticlockwise as seen from outside. */
export interface Triangles {
  corners: ArrayLike<number>;
  indices: ArrayLike<number>;
  /** Red, green and blue from 0 to 255, for each triangle. */
  colors?: ArrayLike<number>;
}

const packed = (mostBytes: number) => z.base64().max(4 * Math.ceil(mostBytes / 3));

const fields = z.strictObject({
  id,
  /** Three 16-bit numbers for each corner, from one side of its box to the other. All numbers are little-endian. */
  corners: packed(18 * LIMITS.meshTriangles),
  /** Three 32-bit numbers for each triangle. */
  indices: packed(12 * LIMITS.meshTriangles),
  /** Three bytes for each triangle. Without them, it has its shape's colour. */
  colors: packed(3 * LIMITS.meshTriangles).optional(),
});

export type Mesh = z.output<typeof fields>;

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

function faultOf({ corners, indices, colors }: Triangles): string | undefined {
  if (indices.length === 0 || (indices.length % 3) + (corners.length % 3) > 0)
    return 'expected whole corners and triangles';
  if (colors && colors.length !== indices.length) return 'expected one colour for each triangle';
  for (let i = 0; i < indices.length; i++)
    if (3 * indices[i] >= corners.length) return `there is no corner ${indices[i]}`;
  return undefined;
}

export const mesh = fields.superRefine((each, context) => {
  const fault = faultOf(unpackMesh(each));
  if (fault) context.addIssue(fault);
});
