// GearsBot's numbers, colours and axes. It works in cm, with y up and z ahead.
import {
  type Angles,
  anglesOf,
  compose,
  NO_ROTATION,
  ORIGIN,
  type Pose,
  rotationFromAngles,
  type Vec3,
} from '@inktrack/geometry';
import * as z from 'zod';

export const MM_PER_CM = 10;
export const DEGREES_PER_RADIAN = 180 / Math.PI;
const LARGEST = 1e7;

/** Its forms save some numbers as text. */
const fromText = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : value;

export const number = z.preprocess(fromText, z.number().min(-LARGEST).max(LARGEST));

const isBlank = (value: unknown): boolean =>
  typeof value === 'string' ? value.trim() === '' : value === undefined || value === null;

/** A field that is absent, null or empty has its usual value. */
export const or = <Schema extends z.ZodType>(schema: Schema, usual: unknown) =>
  z.preprocess((value) => (isBlank(value) ? usual : value), schema);

export const maybe = <Schema extends z.ZodType>(schema: Schema) => or(schema.optional(), undefined);
export const mm = (usualCm: number) => or(number, usualCm).transform((cm) => MM_PER_CM * cm);
export const flag = (usual: boolean) => or(z.union([z.boolean(), z.stringbool()]), usual);
export const text = (usual = '') => or(z.string(), usual);

/** A shorter list is filled up from the usual one. */
export const triple = (usual: Vec3) =>
  or(z.array(maybe(number)), []).transform(([x, y, z]): Vec3 => [x ?? usual[0], y ?? usual[1], z ?? usual[2]]);

/** It has 3, 4, 6 or 8 digits. Transparency is dropped. */
export const color = (usual: string) =>
  z
    .union([z.string(), z.number()])
    .transform((value) => String(value).trim().replace('#', '').toLowerCase())
    .pipe(z.string().regex(/^([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/))
    .transform((digits) => `#${(digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).slice(0, 6)}`)
    .catch(usual);

export const shift = (x: number, y: number, z: number): Pose => ({ position: [x, y, z], rotation: NO_ROTATION });

export const turn = (heading: number, pitch = 0, roll = 0): Pose => ({
  position: [0, 0, 0],
  rotation: rotationFromAngles(heading, pitch, roll),
});

/** Each pose is relative to the one before. */
export const chain = (...poses: Pose[]): Pose => poses.reduce(compose, ORIGIN);

/** Turns about a thing's own axes, as GearsBot names them, in this order. */
export function turnsOf([x, y, z]: Vec3, order: 'xyz' | 'yxz'): Pose {
  const [aboutX, aboutY, aboutZ] = [turn(0, -x), turn(y), turn(0, 0, -z)];
  return order === 'xyz' ? chain(aboutX, aboutY, aboutZ) : chain(aboutY, aboutX, aboutZ);
}

/** Adding zero turns -0 into 0. */
export const rounded = (value: number, steps = 100): number => Math.round(value * steps) / steps + 0;
export const roundedAll = ([x, y, z]: Vec3, steps?: number): Vec3 => [
  rounded(x, steps),
  rounded(y, steps),
  rounded(z, steps),
];

/** A pose as our files give it. */
export function placeOf({ position, rotation }: Pose): Angles & { position: Vec3 } {
  const angles = anglesOf(rotation);
  const [heading, pitch, roll] = roundedAll([angles.heading, angles.pitch, angles.roll]);
  return { position: roundedAll(position), heading, pitch, roll };
}
