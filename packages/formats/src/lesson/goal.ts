import { length2 } from '@inktrack/geometry';
import * as z from 'zod';
import { degrees } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { LESSON_LIMITS } from './limits.ts';

export type Point = [x: number, y: number];

const coordinate = z.number().min(-LIMITS.arenaSideMm).max(LIMITS.arenaSideMm);
const point = z.tuple([coordinate, coordinate]);
const within = (usualMm: number) => z.number().min(5).max(2000).default(usualMm);
const seconds = z.number().min(0.1).max(LESSON_LIMITS.seconds);

const lengthOf = (points: Point[]): number =>
  points.slice(1).reduce((sum, [x, y], i) => sum + length2(x - points[i][0], y - points[i][1]), 0);

const shape = z
  .array(point)
  .min(2)
  .max(LESSON_LIMITS.shapePoints)
  .refine((points) => lengthOf(points) <= LESSON_LIMITS.shapeLengthMm, {
    message: `a shape is at most ${LESSON_LIMITS.shapeLengthMm} mm long`,
  });

export const goalSchema = z
  .strictObject({
    visit: z.strictObject({ places: z.array(point).min(1).max(LESSON_LIMITS.places), within: within(60) }),
    draw: z.strictObject({ points: shape, within: within(25) }),
    /** `line` counts the arena's painted lines from 1. */
    stayNear: z
      .strictObject({ points: shape.optional(), line: z.int().min(1).optional(), within: within(60) })
      .refine(({ points, line }) => !points !== !line, 'expected either points or line'),
    travel: z.number().min(1).max(1_000_000),
    endAt: z.strictObject({ place: point, within: within(50) }),
    face: z.strictObject({ heading: degrees, within: z.number().min(1).max(90).default(10) }),
    rest: seconds,
    print: z.union([
      z.string().trim().min(1).max(200),
      z.strictObject({ number: z.number(), within: z.number().min(0).default(0) }),
    ]),
    survive: seconds,
    win: z.literal(true),
    seconds,
  })
  .partial()
  .refine(({ seconds: _, ...others }) => Object.keys(others).length > 0, 'expected something to do, such as endAt');

/** A run passes at the first moment when all of these hold. */
export type Goal = Omit<z.output<typeof goalSchema>, 'stayNear'> & { stayNear?: { points: Point[]; within: number } };
