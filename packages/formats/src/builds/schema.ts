// Builds stay editable in an arena's file, and are turned into shapes, lines and models when it is used.
import { areaOf, crossesItself } from '@inktrack/geometry';
import * as z from 'zod';
import { color, degrees, id, title } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { arenaObject, coordinate, outline } from '../scenery.ts';

const point = z.tuple([coordinate, coordinate]);
const length = z.number().min(1).max(LIMITS.arenaSideMm);
const level = z.number().min(0).max(LIMITS.arenaSideMm);
const named = { name: title.optional() };

const segment = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('line'), to: point }),
  z.strictObject({ type: z.literal('arc'), through: point, to: point }),
  z.strictObject({ type: z.literal('bezier'), controls: z.tuple([point, point]), to: point }),
]);

const path = z.strictObject({
  start: point,
  segments: z.array(segment).min(1).max(LIMITS.outlinePoints),
  closed: z.boolean().default(false),
});

/** `at` is how far along the path its middle lies. With a `height` it is a doorway, and the wall goes on above. */
const opening = z.strictObject({ at: z.number().min(0), width: length, height: length.optional() });
const openings = z.array(opening).max(50).default([]);

const line = z.strictObject({
  type: z.literal('line'),
  ...named,
  path,
  width: z.number().min(1).max(200).default(20),
  color: color.default('#000000'),
  openings,
});

const wall = z.strictObject({
  type: z.literal('wall'),
  ...named,
  path,
  /** How high its foot stands. */
  base: level.default(0),
  height: length.default(80),
  thickness: z.number().min(2).max(500).default(24),
  color: color.default('#9aa5b8'),
  openings,
});

const deck = z.strictObject({
  type: z.literal('deck'),
  ...named,
  points: outline.refine(
    (points) => Math.abs(areaOf(points)) >= 1 && !crossesItself(points),
    'an outline needs an area, and must not cross itself',
  ),
  /** Of its top. */
  height: length,
  thickness: length.default(12),
  legs: z.boolean().default(true),
  color: color.default('#d9c7a3'),
});

/** A panel on a hinge at its left or right edge, or along its top. `position` is on the ground, under its middle. */
const gate = z.strictObject({
  type: z.literal('gate'),
  /** Conditions call its panel `ID.panel`. */
  id,
  name: title.default('Gate'),
  position: z.tuple([coordinate, coordinate, level]),
  heading: degrees.default(0),
  /** The panel's width and height. */
  size: z.tuple([z.number().min(20).max(2000), z.number().min(20).max(2000)]),
  /** The width of the posts, and of the beam across them. */
  frame: z.number().min(4).max(200).default(24),
  beam: z.boolean().default(false),
  hinge: z.enum(['left', 'right', 'top']).default('left'),
  /** How far it opens towards -y and towards +y. */
  swing: z.tuple([z.number().min(0).max(170), z.number().min(0).max(170)]).default([90, 90]),
  color: color.default('#2f6fe0'),
  frameColor: color.default('#566070'),
});

const row = z.strictObject({
  type: z.literal('row'),
  ...named,
  /** The first copy. */
  object: arenaObject,
  count: z.int().min(1).max(LIMITS.arenaObjects),
  /** Whether the next three lead from each copy to the next, or from the first to the last. */
  per: z.enum(['step', 'total']).default('step'),
  offset: z.tuple([coordinate, coordinate, coordinate]),
  /** Heading, pitch and roll. */
  turn: z.tuple([degrees, degrees, degrees]).default([0, 0, 0]),
  scale: z.number().min(0.05).max(20).default(1),
});

const cover = z.strictObject({
  type: z.literal('cover'),
  ...named,
  /** Each copy stands on a face, and its position and turn count from there. */
  object: arenaObject,
  /** The id of one of the arena's objects. */
  target: id,
  faces: z.enum(['all', 'top', 'sides']).default('top'),
  /** Of a grid on each face. Without it, each face has one copy in its middle. */
  spacing: z.number().min(4).max(LIMITS.arenaSideMm).optional(),
});

export const build = z.discriminatedUnion('type', [line, wall, deck, gate, row, cover]);

export const BUILD_WORDS = [...build.options, ...segment.options].map(({ shape }) => shape.type.value);

export type Build = z.output<typeof build>;
export type BuildOf<Type extends Build['type']> = Extract<Build, { type: Type }>;
export type Opening = z.output<typeof opening>;
