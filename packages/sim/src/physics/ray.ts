import { type Pose, rotate, transform, type Vec3 } from '@inktrack/geometry';
import type { Beam } from '@inktrack/protocol';
import { AHEAD, AT, type Body, RIGHT, UP } from './body.ts';

/** A ray in the world, in mm, and what it last hit. */
export class Ray {
  readonly from: Vec3 = [0, 0, 0];
  readonly direction: Vec3 = [0, 0, 0];
  readonly normal: Vec3 = [0, 0, 0];
  distanceMm = 0;

  /** One coordinate of the point that was hit. */
  hit(axis: number): number {
    return this.from[axis] + this.distanceMm * this.direction[axis];
  }
}

export function beamAlong(kind: Beam['kind'], { from, direction }: Ray, mm: number, hits: boolean): Beam {
  const at = (along: number): Vec3 => {
    const [x, y, z] = [0, 1, 2].map((i) => Math.round(from[i] + along * direction[i]));
    return [x, y, z];
  };
  return { kind, from: at(0), to: at(mm), hits };
}

/** A point and a direction fixed to a body. */
export class Mount {
  /** The point, and then the direction. */
  private readonly local: number[];

  /** `from` and `direction` are relative to the part whose pose on the body is given. */
  constructor(
    readonly body: Body,
    part: Pose,
    from: Vec3,
    direction: Vec3,
  ) {
    this.local = transform(part, from).concat(rotate(part.rotation, direction));
  }

  aim({ from, direction }: Ray): void {
    const { 0: x, 1: y, 2: z, 3: dx, 4: dy, 5: dz } = this.local;
    const { matrix } = this.body;
    for (let i = 0; i < 3; i++) {
      const right = matrix[RIGHT + i];
      const ahead = matrix[AHEAD + i];
      const up = matrix[UP + i];
      from[i] = matrix[AT + i] + right * x + ahead * y + up * z;
      direction[i] = right * dx + ahead * dy + up * dz;
    }
  }
}
