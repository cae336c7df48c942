import { cosDeg, sinDeg } from './repeatable.ts';

/** x points right, y ahead and z up. */
export type Vec3 = [x: number, y: number, z: number];
export type Quat = [x: number, y: number, z: number, w: number];

export interface Pose {
  position: Vec3;
  rotation: Quat;
}

export const NO_ROTATION: Quat = [0, 0, 0, 1];
export const ORIGIN: Pose = { position: [0, 0, 0], rotation: NO_ROTATION };

export function add(a: Vec3, b: Vec3): Vec3 {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function scale(v: Vec3, factor: number): Vec3 {
  return [v[0] * factor, v[1] * factor, v[2] * factor];
}

/** The rotation that applies `inner` first and `outer` second. */
function multiply(outer: Quat, inner: Quat): Quat {
  const [ax, ay, az, aw] = outer;
  const [bx, by, bz, bw] = inner;
  return [
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by - ax * bz + ay * bw + az * bx,
    aw * bz + ax * by - ay * bx + az * bw,
    aw * bw - ax * bx - ay * by - az * bz,
  ];
}

export function rotate(q: Quat, v: Vec3): Vec3 {
  const [x, y, z] = multiply(multiply(q, [v[0], v[1], v[2], 0]), [-q[0], -q[1], -q[2], q[3]]);
  return [x, y, z];
}

/** Heading turns clockwise seen from above, pitch lifts the nose, and roll lowers the right side. */
export function rotationFromAngles(headingDeg: number, pitchDeg = 0, rollDeg = 0): Quat {
  const heading: Quat = [0, 0, -sinDeg(headingDeg / 2), cosDeg(headingDeg / 2)];
  const pitch: Quat = [sinDeg(pitchDeg / 2), 0, 0, cosDeg(pitchDeg / 2)];
  const roll: Quat = [0, sinDeg(rollDeg / 2), 0, cosDeg(rollDeg / 2)];
  return multiply(multiply(heading, pitch), roll);
}

export function transform(pose: Pose, point: Vec3): Vec3 {
  return add(pose.position, rotate(pose.rotation, point));
}

/** As `transform`, but far quicker for many points. */
export function transformAll({ position, rotation }: Pose, points: Vec3[]): Vec3[] {
  const [right, ahead, up] = [rotate(rotation, [1, 0, 0]), rotate(rotation, [0, 1, 0]), rotate(rotation, [0, 0, 1])];
  const along = (i: number, point: Vec3): number =>
    position[i] + point[0] * right[i] + point[1] * ahead[i] + point[2] * up[i];
  return points.map((point) => [along(0, point), along(1, point), along(2, point)]);
}

/** Where `inner`, given relative to `outer`, lies in the space that `outer` is given in. */
export function compose(outer: Pose, inner: Pose): Pose {
  return { position: transform(outer, inner.position), rotation: multiply(outer.rotation, inner.rotation) };
}
