import * as z from 'zod';
import { contentsOf } from './builds/contents.ts';
import { BUILD_WORDS, build } from './builds/schema.ts';
import { color, degrees, parseDocument, title } from './document.ts';
import { type Game, gameSchema } from './fll/game.ts';
import { FACT_TYPES } from './fll/sheet.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { mesh } from './mesh-schema.ts';
import { faultsOfNames } from './names.ts';
import { picture } from './picture.ts';
import { arenaObject, coordinate, model, outline, SCENERY_WORDS, zone } from './scenery.ts';

const side = z.number().min(300).max(LIMITS.arenaSideMm);

const paintedLine = z.strictObject({
  color,
  width: z.number().min(1).max(200),
  points: z.array(z.tuple([coordinate, coordinate])).min(2),
});

export const startSchema = z.strictObject({
  x: coordinate,
  y: coordinate,
  heading: degrees.default(0),
  /** The level to look for the ground from, such as a deck's top. */
  z: coordinate.optional(),
});

export type PaintedLine = z.output<typeof paintedLine>;
export type Start = z.output<typeof startSchema>;

const arenaFields = z.strictObject({
  format: z.literal('inktrack-arena'),
  // Version 2 only adds to version 1: everything from `picture` down.
  version: z.literal([1, 2]),
  name: title,
  size: z.tuple([side, side]),
  floor: color.default('#ffffff'),
  theme: z.enum(['bright', 'glow']).default('bright'),
  lines: z.array(paintedLine).max(LIMITS.paintedPoints).default([]),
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
  builds: z.array(build).max(LIMITS.builds).optional(),
  meshes: z.array(mesh).max(LIMITS.meshes).optional(),
  game: gameSchema.optional(),
});

export type Arena = z.output<typeof arenaFields>;
export type Season = Arena & { game: Game };

export const isSeason = (arena: Arena): arena is Season => arena.game !== undefined;

// A field that is out of range could make the builds run away, so they are only carried out for an arena without one.
export const arenaSchema = arenaFields.superRefine(
  (arena, context) => {
    // The arena may yet be changed, so this must not be remembered for it.
    const draft = { ...arena };
    const { fault } = contentsOf(draft);
    for (const each of fault ? [fault] : faultsOfNames(draft)) context.addIssue({ code: 'custom', ...each });
  },
  { when: ({ issues }) => issues.length === 0 },
);

export function parseArena(text: string, fileName: string): Arena {
  const words = [...SCENERY_WORDS, ...BUILD_WORDS, ...FACT_TYPES, ...arenaFields.shape.theme.unwrap().options];
  return parseDocument(text, fileName, { format: 'inktrack-arena', version: 2, schema: arenaSchema, words });
}

export function parseSeason(text: string, fileName: string): Season {
  const arena = parseArena(text, fileName);
  if (!isSeason(arena))
    throw new InputError(`${fileName} is an arena with no "game", so no FLL round can be played in it.`);
  return arena;
}
