// What stands in an arena, as its file gives it: single objects, and models with named, moving parts.
import * as z from 'zod';
import { color, degrees, id, title } from './document.ts';
import { LIMITS } from './limits.ts';

export const coordinate = z.number().min(-LIMITS.arenaSideMm).max(LIMITS.arenaSideMm);
const extent = z.number().min(LIMITS.thinnestMm).max(LIMITS.arenaSideMm);
const grams = z.number().min(1).max(50_000);
export const outline = z
  .array(z.tuple([coordinate, coordinate]))
  .min(3)
  .max(LIMITS.outlinePoints);

const simpleShape = z.strictObject({
  /** Each fills the box of its `size`. A ramp rises along its own +y, and a cylinder stands upright. */
  type: z.enum(['box', 'ramp', 'cylinder', 'sphere', 'mesh']),
  /** The middle of its underside, about which it turns. */
  position: z.tuple([coordinate, coordinate, coordinate]),
  size: z.tuple([extent, extent, extent]),
  heading: degrees.default(0),
  pitch: degrees.optional(),
  roll: degrees.optional(),
  color: color.default('#9aa5b8'),
  name: title.optional(),
  /** The id of one of the arena's meshes. */
  mesh: id.optional(),
  /** What robots meet: by default the shape itself. A mesh that moves is never more exact than its hull. */
  collision: z.enum(['exact', 'hull', 'box', 'none']).optional(),
});

/** One of the shapes that a mesh was made from, relative to the mesh's pose and at the size it had then. */
const ingredient = simpleShape.extend({ cut: z.boolean().optional() });

const shape = simpleShape.extend({
  /** So that the builder can take it apart again. Only the mesh is simulated. */
  madeOf: z
    .strictObject({ size: simpleShape.shape.size, shapes: z.array(ingredient).min(1).max(LIMITS.shapesInBody) })
    .optional(),
});

/** With a weight, the object is a prop that robots can move. */
export const arenaObject = shape.extend({
  id: id.optional(),
  grams: grams.optional(),
  magnetic: z.boolean().optional(),
});

/** A named part of the floor, with all that is above it. With a colour, it is painted on the floor. */
export const zone = z.strictObject({ id, name: title, points: outline, color: color.optional() });

const joint = z.strictObject({
  /** A hinge counts degrees, anticlockwise as seen from its axis's tip. A slider counts mm along its axis. */
  type: z.enum(['hinge', 'slider']),
  axis: z.union([
    z.enum(['x', 'y', 'z']),
    z
      .tuple([coordinate, coordinate, coordinate])
      .refine((axis) => axis.some((part) => Math.abs(part) > 1e-6), 'an axis needs a direction'),
  ]),
  /** A point on the axis. */
  position: z.tuple([coordinate, coordinate, coordinate]),
  limits: z.tuple([z.number().min(-2000).max(0), z.number().min(0).max(2000)]).optional(),
  /** The id of an earlier body of the model, which carries this one. Without it, the ground does. */
  parent: id.optional(),
  /** It passes through the fixed shapes and other bodies of its own model. */
  swingsClear: z.boolean().optional(),
  /** What it takes to move it: N·mm for a hinge, and N for a slider. */
  friction: z.number().min(0).max(1000).default(0),
  /** A counterweight takes its weight, so that it stays where it is left. */
  balanced: z.boolean().default(false),
});

/** Havok's end stops work within half a turn. */
const WIDEST_SWING_DEG = 170;

const body = z.strictObject({
  id,
  name: title,
  grams,
  magnetic: z.boolean().optional(),
  shapes: z.array(shape).min(1).max(LIMITS.shapesInBody),
  /** Without one, the body is loose. */
  joint: joint
    .refine(
      ({ type, limits = [] }) => type === 'slider' || limits.every((limit) => Math.abs(limit) <= WIDEST_SWING_DEG),
      `a hinge turns at most ${WIDEST_SWING_DEG} degrees each way`,
    )
    .optional(),
});

/** Everything in it is placed relative to its `position` and `heading`, so it moves as one. */
export const model = z.strictObject({
  id,
  name: title,
  position: z.tuple([coordinate, coordinate]),
  heading: degrees.default(0),
  fixed: z.array(shape).max(LIMITS.shapesInBody).default([]),
  bodies: z
    .array(body)
    .max(LIMITS.props)
    .refine(
      (bodies) =>
        bodies.every(({ joint }, i) => !joint?.parent || bodies.slice(0, i).some(({ id }) => id === joint.parent)),
      "a joint's parent must be an earlier body of its model",
    )
    .default([]),
  zones: z.array(zone).max(LIMITS.zones).default([]),
});

export const SCENERY_WORDS = [...shape.shape.type.options, ...joint.shape.type.options];

export type Shape = z.output<typeof shape>;
export type ArenaObject = z.output<typeof arenaObject>;
export type ModelBody = z.output<typeof body>;
export type Zone = z.output<typeof zone>;
export type ModelJoint = z.output<typeof joint>;
export type Model = z.output<typeof model>;
export type ModelDraft = z.input<typeof model>;
