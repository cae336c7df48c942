import type { HP_BodyId, HP_ShapeId } from '@babylonjs/havok';
import { type Pose, type Rgb, rotate } from '@inktrack/geometry';
import { POSE_LENGTH } from '@inktrack/protocol';
import { MM_PER_UNIT } from './havok.ts';

/** Where a pose matrix keeps its x, y and z axes, and its position. */
export const RIGHT = 0;
export const AHEAD = 3;
export const UP = 6;
export const AT = 9;

/** Not a typed array, which takes twice as much of the processor's cache. */
export type Matrix = number[];

export function poseMatrix({ position, rotation }: Pose): Matrix {
  return [...rotate(rotation, [1, 0, 0]), ...rotate(rotation, [0, 1, 0]), ...rotate(rotation, [0, 0, 1]), ...position];
}

export function copyInto(target: number[], source: number[]): void {
  for (let i = 0; i < source.length; i++) target[i] = source[i];
}

/** A rigid body, with a copy of its pose in mm as of the last step. */
export class Body {
  readonly matrix: Matrix;
  /** What a colour sensor sees on it. */
  color: Rgb = 0x808080;
  /** The surface on its top, if it takes ink. */
  surface: number | undefined;
  private readonly rotation: number[];

  constructor(
    readonly id: HP_BodyId,
    public shape: HP_ShapeId,
    readonly bufferOffset: number,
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

  /**
   * Position and quaternion. Of a rotation's two quaternions it gives the one nearer the last, so frames stay small.
   * It leaves `room` for more values, since an array that grows takes three times the memory.
   */
  track(room = 0): number[] {
    const row = this.scaledRotation();
    const last = this.rotation;
    const agreement = row[0] * last[0] + row[1] * last[1] + row[2] * last[2] + row[3] * last[3];
    const norm = Math.sqrt(row[0] * row[0] + row[1] * row[1] + row[2] * row[2] + row[3] * row[3]);
    const track = new Array<number>(POSE_LENGTH + room);
    for (let i = 0; i < 3; i++) track[i] = this.matrix[AT + i];
    for (let i = 0; i < 4; i++) {
      last[i] = row[i] / (agreement < 0 ? -norm : norm);
      track[3 + i] = last[i];
    }
    return track;
  }

  private scaledRotation(): number[] {
    const { 0: xx, 1: xy, 2: xz, 3: yx, 4: yy, 5: yz, 6: zx, 7: zy, 8: zz } = this.matrix;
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
