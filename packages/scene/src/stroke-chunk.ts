import { Buffer } from '@babylonjs/core/Buffers/buffer.js';
import type { Material } from '@babylonjs/core/Materials/material.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import type { Rgb, Vec3 } from '@inktrack/geometry';
import { makeMesh } from './mesh-kit.ts';

/** A vertex holds its segment's start and radius, its end and colour, and the surface's normal. */
const Field = { start: 0, radius: 3, end: 4, color: 7, up: 8 } as const;
const VERTEX_FLOATS = 11;
const SEGMENT_FLOATS = 4 * VERTEX_FLOATS;
/** With more changes than this, one upload from the first of them on is quicker than one for each. */
const FEW_CHANGES = 128;

const CORNERS = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0];
const TRIANGLES = [0, 1, 2, 0, 2, 3];

function quads(count: number): { positions: Float32Array; indices: Uint32Array } {
  const positions = new Float32Array(12 * count);
  const indices = new Uint32Array(6 * count);
  for (let i = 0; i < positions.length; i++) positions[i] = CORNERS[i % 12];
  for (let i = 0; i < indices.length; i++) indices[i] = 4 * Math.floor(i / 6) + TRIANGLES[i % 6];
  return { positions, indices };
}

export interface StrokeLook {
  /** The seat whose ink it is. */
  owner: number;
  up: Vec3;
  radius: number;
  color: Rgb;
}

/** Room for many segments of anyone's strokes, allocated once. Later segments are drawn over earlier ones. */
export class StrokeChunk {
  /** The strokes, and then their halo if they have one. */
  readonly meshes: Mesh[];
  private readonly vertices: Float32Array;
  private readonly owners: (number | undefined)[] = [];
  private readonly buffer: Buffer;
  private readonly changed = new Set<number>();

  constructor(
    private readonly capacity: number,
    layers: { material: Material; order: number }[],
  ) {
    this.vertices = new Float32Array(SEGMENT_FLOATS * capacity);
    const shape = quads(capacity);
    this.buffer = new Buffer(layers[0].material.getScene().getEngine(), this.vertices, true, VERTEX_FLOATS);
    this.meshes = layers.map(({ material, order }) => {
      const mesh = makeMesh('strokes', material, shape);
      mesh.setVerticesBuffer(this.buffer.createVertexBuffer('start', Field.start, 4));
      mesh.setVerticesBuffer(this.buffer.createVertexBuffer('end', Field.end, 4));
      mesh.setVerticesBuffer(this.buffer.createVertexBuffer('up', Field.up, 3));
      // Babylon sorts by bounds, and a submesh that draws only part of its mesh has none of its own.
      mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
      mesh.alphaIndex = order;
      return mesh;
    });
  }

  get isFull(): boolean {
    return this.owners.length === this.capacity;
  }

  /** Adds a segment with both ends at this point, and returns its slot. */
  append({ owner, up, radius, color }: StrokeLook, point: Vec3): number {
    const slot = this.owners.push(owner) - 1;
    this.write(slot, Field.start, [...point, radius, ...point, color, ...up]);
    return slot;
  }

  moveEnd(slot: number, point: Vec3): void {
    this.write(slot, Field.end, point);
  }

  /** Shrinks an owner's segments to nothing. Returns whether anyone's are left. */
  erase(owner: number): boolean {
    this.owners.forEach((each, slot) => {
      if (each !== owner) return;
      this.owners[slot] = undefined;
      this.write(slot, Field.radius, [0]);
    });
    return this.owners.some((each) => each !== undefined);
  }

  /** Sends the changed segments to the GPU. */
  upload(): void {
    if (this.changed.size === 0) return;
    const send = (from: number, to: number): void =>
      this.buffer.updateDirectly(
        this.vertices.subarray(from * SEGMENT_FLOATS, to * SEGMENT_FLOATS),
        from * SEGMENT_FLOATS,
        4 * (to - from),
      );
    if (this.changed.size > FEW_CHANGES)
      send(
        [...this.changed].reduce((a, b) => Math.min(a, b)),
        this.owners.length,
      );
    else for (const slot of this.changed) send(slot, slot + 1);
    this.changed.clear();
    for (const mesh of this.meshes) mesh.subMeshes[0].indexCount = 6 * this.owners.length;
  }

  /** After the browser has lost and restored its graphics, everything must be sent again. */
  uploadAll(): void {
    this.buffer.update(this.vertices);
  }

  dispose(): void {
    for (const mesh of this.meshes) mesh.dispose();
    this.buffer.dispose();
  }

  private write(slot: number, field: number, values: number[]): void {
    for (let corner = 0; corner < 4; corner++)
      this.vertices.set(values, slot * SEGMENT_FLOATS + corner * VERTEX_FLOATS + field);
    this.changed.add(slot);
  }
}
