import type { Material } from '@babylonjs/core/Materials/material.js';
import { LIMITS, type Surface } from '@inktrack/formats';
import { type Pose, rotate, transform } from '@inktrack/geometry';
import type { InkOp } from '@inktrack/protocol';
import { LayerOrder } from './materials.ts';
import type { SensedMeshes } from './sensed-meshes.ts';
import { StrokeChunk, type StrokeLook } from './stroke-chunk.ts';

/** Each chunk holds twice as much as the last, so a little ink takes little memory, and much ink few draw calls. */
const CHUNK_SEGMENTS = { first: 4096, most: 32_768 };

interface OpenSegment {
  look: StrokeLook;
  surface: Pose;
  chunk: StrokeChunk;
  slot: number;
}

export interface StrokeLayer {
  material: Material;
  /** With it, the strokes glow. */
  halo?: Material;
  /** Without it, no sensor sees them. */
  sensed?: SensedMeshes;
  isInk?: boolean;
  surfaces: Surface[];
  order: number;
}

/** Draws ink by appending to chunks, which are never rebuilt. All pens share them, so later ink lies on top. */
export class Strokes {
  private chunks: StrokeChunk[] = [];
  private made = 0;
  private readonly open = new Map<number, OpenSegment>();

  constructor(private readonly layer: StrokeLayer) {}

  apply(op: InkOp): void {
    if (op.op === 'erase') {
      this.erase(op.seat);
    } else if (op.op === 'start') {
      const { pose } = this.layer.surfaces[op.surface];
      const look = {
        owner: Math.floor(op.pen / LIMITS.pens),
        up: rotate(pose.rotation, [0, 0, 1]),
        radius: op.widthMm / 2,
        color: op.color,
      };
      this.openSegment(op, look, pose);
    } else {
      const segment = this.open.get(op.pen);
      segment?.chunk.moveEnd(segment.slot, transform(segment.surface, [op.u, op.v, 0]));
      if (segment && op.op === 'corner') this.openSegment(op, segment.look, segment.surface);
      if (op.op === 'end') this.open.delete(op.pen);
    }
  }

  upload(): void {
    for (const chunk of this.chunks) chunk.upload();
  }

  setGlow(glows: boolean): void {
    for (const { meshes } of this.chunks) meshes[1]?.setEnabled(glows);
  }

  uploadAll(): void {
    for (const chunk of this.chunks) chunk.uploadAll();
  }

  clear(): void {
    for (const chunk of this.chunks.splice(0)) chunk.dispose();
    this.open.clear();
    this.made = 0;
  }

  private openSegment({ pen, u, v }: { pen: number; u: number; v: number }, look: StrokeLook, surface: Pose): void {
    const last = this.chunks.at(-1);
    const chunk = last && !last.isFull ? last : this.addChunk();
    this.open.set(pen, { look, surface, chunk, slot: chunk.append(look, transform(surface, [u, v, 0])) });
  }

  private addChunk(): StrokeChunk {
    const { material, halo, sensed, isInk, order } = this.layer;
    const glow = halo ? [{ material: halo, order: LayerOrder.halo }] : [];
    const capacity = Math.min(CHUNK_SEGMENTS.most, CHUNK_SEGMENTS.first * 2 ** this.made);
    const chunk = new StrokeChunk(capacity, [{ material, order: order + this.made++ }, ...glow]);
    sensed?.add(chunk.meshes[0], isInk);
    this.chunks.push(chunk);
    return chunk;
  }

  private erase(seat: number): void {
    const emptied = this.chunks.filter((chunk) => !chunk.erase(seat));
    for (const chunk of emptied) chunk.dispose();
    this.chunks = this.chunks.filter((chunk) => !emptied.includes(chunk));
  }
}
