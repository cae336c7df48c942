import { length2 } from '@inktrack/geometry';
import * as z from 'zod';
import { color, degrees, parseDocument, title } from './document.ts';
import { LIMITS } from './limits.ts';

const coordinate = z.number().min(-LIMITS.arenaSideMm).max(LIMITS.arenaSideMm);
const extent = z.number().min(2).max(LIMITS.arenaSideMm);
const side = z.number().min(300).max(LIMITS.arenaSideMm);

const paintedLine = z.strictObject({
  color,
  width: z.number().min(1).max(200),
  points: z.array(z.tuple([coordinate, coordinate])).min(2),
});

const arenaObject = z.strictObject({
  /** A ramp rises along its own +y, from nothing to its full height. */
  type: z.enum(['box', 'ramp']),
  /** The middle of its underside. */
  position: z.tuple([coordinate, coordinate, z.number().min(0).max(LIMITS.arenaSideMm)]),
  size: z.tuple([extent, extent, extent]),
  heading: degrees.default(0),
  color: color.default('#9aa5b8'),
  /** With a weight, the object is a prop that robots can move. */
  grams: z.number().min(1).max(50_000).optional(),
});

export const startSchema = z.strictObject({ x: coordinate, y: coordinate, heading: degrees.default(0) });

export type PaintedLine = z.output<typeof paintedLine>;
export type ArenaObject = z.output<typeof arenaObject>;
export type Start = z.output<typeof startSchema>;

function lengthOf({ points }: PaintedLine): number {
  return points.slice(1).reduce((sum, [x, y], i) => sum + length2(x - points[i][0], y - points[i][1]), 0);
}

export const arenaSchema = z.strictObject({
  format: z.literal('inktrack-arena'),
  version: z.literal(1),
  name: title,
  size: z.tuple([side, side]),
  floor: color.default('#ffffff'),
  theme: z.enum(['bright', 'glow']).default('bright'),
  lines: z
    .array(paintedLine)
    .refine(
      (lines) => lines.reduce((sum, line) => sum + line.points.length, 0) <= LIMITS.paintedPoints,
      `lines have at most ${LIMITS.paintedPoints} points in all`,
    )
    .refine(
      (lines) => lines.reduce((sum, line) => sum + lengthOf(line), 0) <= LIMITS.paintedLengthMm,
      `lines are at most ${LIMITS.paintedLengthMm} mm long in all`,
    )
    .default([]),
  objects: z
    .array(arenaObject)
    .max(LIMITS.arenaObjects)
    .refine(
      (objects) => objects.filter(({ grams }) => grams).length <= LIMITS.props,
      `at most ${LIMITS.props} objects can have a weight`,
    )
    .default([]),
  starts: z.array(startSchema).max(LIMITS.robots).default([]),
  /** The radius at which Tron's boundary or sumo's ring starts. */
  boundary: z.number().min(200).max(LIMITS.arenaSideMm).optional(),
});

export type Arena = z.output<typeof arenaSchema>;

export function parseArena(text: string, fileName: string): Arena {
  const words = [...arenaObject.shape.type.options, ...arenaSchema.shape.theme.unwrap().options];
  return parseDocument(text, fileName, { format: 'inktrack-arena', version: 1, schema: arenaSchema, words });
}
