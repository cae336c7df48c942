import { length2 } from '@inktrack/geometry';
import * as z from 'zod';
import { color, degrees, parseDocument, title } from './document.ts';
import { type Game, gameSchema } from './fll/game.ts';
import { FACT_TYPES } from './fll/sheet.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { faultsOfNames } from './names.ts';
import { picture } from './picture.ts';
import { arenaObject, coordinate, model, outline, SCENERY_WORDS, zone } from './scenery.ts';

const side = z.number().min(300).max(LIMITS.arenaSideMm);

const paintedLine = z.strictObject({
  color,
  width: z.number().min(1).max(200),
  points: z.array(z.tuple([coordinate, coordinate])).min(2),
});

export const startSchema = z.strictObject({ x: coordinate, y: coordinate, heading: degrees.default(0) });

export type PaintedLine = z.output<typeof paintedLine>;
export type Start = z.output<typeof startSchema>;

function lengthOf({ points }: PaintedLine): number {
  return points.slice(1).reduce((sum, [x, y], i) => sum + length2(x - points[i][0], y - points[i][1]), 0);
}

const arenaFields = z.strictObject({
  format: z.literal('inktrack-arena'),
  // Version 2 only adds to version 1: everything from `picture` down.
  version: z.literal([1, 2]),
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
  objects: z.array(arenaObject).max(LIMITS.arenaObjects).default([]),
  starts: z.array(startSchema).max(LIMITS.robots).default([]),
  /** The radius at which Tron's boundary or sumo's ring starts. */
  boundary: z.number().min(200).max(LIMITS.arenaSideMm).optional(),
  picture: picture.optional(),
  /** Painted over the picture and under the lines, in this order. */
  fills: z
    .array(z.strictObject({ color, points: outline }))
    .max(LIMITS.fills)
    .optional(),
  zones: z.array(zone).max(LIMITS.zones).optional(),
  models: z.array(model).max(LIMITS.models).optional(),
  game: gameSchema.optional(),
});

export type Arena = z.output<typeof arenaFields>;
export type Season = Arena & { game: Game };

export const isSeason = (arena: Arena): arena is Season => arena.game !== undefined;

function faultOfCounts({ objects, models = [], zones = [] }: Arena): { path: string[]; message: string } | undefined {
  const bodies = models.flatMap((each) => each.bodies);
  const shapes = [...models.map(({ fixed }) => fixed), ...bodies.map((body) => body.shapes)].flat();
  if (objects.filter(({ grams }) => grams).length + bodies.length > LIMITS.props)
    return { path: ['objects'], message: `at most ${LIMITS.props} objects can have a weight` };
  if (objects.length + shapes.length > LIMITS.arenaObjects)
    return { path: ['models'], message: `an arena has at most ${LIMITS.arenaObjects} objects and shapes` };
  if (zones.length + models.flatMap((each) => each.zones).length > LIMITS.zones)
    return { path: ['zones'], message: `an arena has at most ${LIMITS.zones} zones` };
  return undefined;
}

export const arenaSchema = arenaFields.superRefine((arena, context) => {
  const tooMany = faultOfCounts(arena);
  for (const fault of tooMany ? [tooMany] : faultsOfNames(arena)) context.addIssue({ code: 'custom', ...fault });
});

export function parseArena(text: string, fileName: string): Arena {
  const words = [...SCENERY_WORDS, ...FACT_TYPES, ...arenaFields.shape.theme.unwrap().options];
  return parseDocument(text, fileName, { format: 'inktrack-arena', version: 2, schema: arenaSchema, words });
}

export function parseSeason(text: string, fileName: string): Season {
  const arena = parseArena(text, fileName);
  if (!isSeason(arena))
    throw new InputError(`${fileName} is an arena with no "game", so no FLL round can be played in it.`);
  return arena;
}
