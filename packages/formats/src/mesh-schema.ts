// Apart from mesh.ts, so that a page that only draws meshes does not load zod.
import * as z from 'zod';
import { id } from './document.ts';
import { LIMITS } from './limits.ts';
import { type Triangles, unpackMesh } from './mesh.ts';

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
