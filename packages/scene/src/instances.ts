import '@babylonjs/core/Meshes/thinInstanceMesh.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { type Pose, rotate, type Vec3 } from '@inktrack/geometry';

const UNSCALED: Vec3 = [1, 1, 1];

/** Many copies of a mesh in one draw call. Place every copy anew each frame, between `begin` and `end`. */
export class Instances {
  private readonly matrices: Float32Array;
  private readonly tints: Float32Array;
  private count = 0;

  constructor(
    readonly mesh: Mesh,
    capacity: number,
  ) {
    this.matrices = new Float32Array(16 * capacity);
    this.tints = new Float32Array(4 * capacity);
    mesh.thinInstanceSetBuffer('matrix', this.matrices, 16, false);
    mesh.thinInstanceSetBuffer('tint', this.tints, 4, false);
  }

  begin(): void {
    this.count = 0;
  }

  place({ position, rotation }: Pose, tint: Vec3, [width, depth, height]: Vec3 = UNSCALED): void {
    const start = 16 * this.count;
    this.matrices.set(rotate(rotation, [width, 0, 0]), start);
    this.matrices.set(rotate(rotation, [0, depth, 0]), start + 4);
    this.matrices.set(rotate(rotation, [0, 0, height]), start + 8);
    this.matrices.set(position, start + 12);
    this.matrices[start + 15] = 1;
    this.tints.set(tint, 4 * this.count++);
  }

  end(): void {
    const { mesh, count } = this;
    mesh.isVisible = count > 0;
    if (count === 0) return;
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated('matrix');
    mesh.thinInstanceBufferUpdated('tint');
  }
}
