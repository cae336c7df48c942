import type { HP_BodyId, HP_ShapeId } from '@babylonjs/havok';
import { type Pose, type Rgb, rotate } from '@inktrack/geometry';
import { MM_PER_UNIT } from './havok.ts';

/** Where a pose matrix keeps its x, y and z axes, and its position. */
export const RIGHT = 0;
export const AHEAD = 3;
export const UP = 6;
export const AT = 9;

export function poseMatrix({ position, rotation }: Pose): Float64Array {
  return Float64Array.of(
    ...rotate(rotation, [1, 0, 0]),
    ...rotate(rotation, [0, 1, 0]),
    ...rotate(rotation, [0, 0, 1]),
    ...position,
  );
}

/** A rigid body, with a copy of its pose in mm as of the last step. */
export class Body {
  readonly matrix: Float64Array;
  /** What a colour sensor sees on it. */
  color: Rgb = 0x808080;
  /** The surface on its top, if it takes ink. */
  surface: number | undefined;
  private readonly rotation: number[];

  constructor(
    readonly id: HP_BodyId,
    public shape: HP_ShapeId,
    private readonly bufferOffset: number,
    pose: Pose,
  ) {
    this.matrix = poseMatrix(pose);
    this.rotation = [...pose.rotation];
  }

  /** Havok keeps a column-major 4x4 matrix for each body. */
  refresh(heap: Float32Array, buffer: number): void {
    const { matrix } = this;
    const start = buffer + this.bufferOffset;
    for (let i = 0; i < 3; i++) {
      matrix[RIGHT + i] = heap[start + i];
      matrix[AHEAD + i] = heap[start + 4 + i];
      matrix[UP + i] = heap[start + 8 + i];
      matrix[AT + i] = heap[start + 12 + i] * MM_PER_UNIT;
    }
  }

  /** Unlike `track`, it does not depend on when it was last asked. */
  pose(): Pose {
    const [x, y, z, w] = this.scaledRotation();
    const norm = Math.sqrt(x * x + y * y + z * z + w * w);
    const { matrix } = this;
    return {
      position: [matrix[AT], matrix[AT + 1], matrix[AT + 2]],
      rotation: [x / norm, y / norm, z / norm, w / norm],
    };
  }

  /** Position and quaternion. Of a rotation's two quaternions it gives the one nearer the last, so frames stay small. */
  track(): number[] {
    const row = this.scaledRotation();
    const last = this.rotation;
    const agreement = row[0] * last[0] + row[1] * last[1] + row[2] * last[2] + row[3] * last[3];
    const norm = Math.sqrt(row[0] * row[0] + row[1] * row[1] + row[2] * row[2] + row[3] * row[3]);
    for (let i = 0; i < 4; i++) last[i] = row[i] / (agreement < 0 ? -norm : norm);
    return [this.matrix[AT], this.matrix[AT + 1], this.matrix[AT + 2], last[0], last[1], last[2], last[3]];
  }

  private scaledRotation(): number[] {
    const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = this.matrix;
    // Each row is the quaternion times one of its own parts. The row of the largest part is the most exact.
    return xx + yy + zz > 0
      ? [yz - zy, zx - xz, xy - yx, 1 + xx + yy + zz]
      : zz >= xx && zz >= yy
        ? [zx + xz, zy + yz, 1 - xx - yy + zz, xy - yx]
        : xx >= yy
          ? [1 + xx - yy - zz, xy + yx, zx + xz, yz - zy]
          : [xy + yx, 1 - xx + yy - zz, zy + yz, zx - xz];
  }
}
