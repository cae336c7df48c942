import * as z from 'zod';
import { color, degrees, parseDocument, title } from './document.ts';
import { FARTHEST_END_STOP_DEG, HUB_MODELS, MOTOR_MODELS, PORTS, SENSOR_KINDS } from './hardware.ts';
import { LIMITS } from './limits.ts';
import { PLAN_RANGES, robotPlanSchema } from './robot-plan.ts';

const offset = z.number().min(-1000).max(1000);
const extent = z.number().min(2).max(1000);
const port = z.string().toUpperCase().pipe(z.enum(PORTS));

/** Where a part sits on its parent. */
const placed = {
  position: z.tuple([offset, offset, offset]),
  heading: degrees.default(0),
  pitch: degrees.default(0),
  roll: degrees.default(0),
};

/** Without a `motor` it has a medium one, and without a `gearRatio` (motor turns for one of the part) no gears. */
const motorised = {
  port,
  mirrored: z.boolean().default(false),
  motor: z.enum(MOTOR_MODELS).optional(),
  gearRatio: z.number().min(PLAN_RANGES.gearRatio[0]).max(PLAN_RANGES.gearRatio[1]).optional(),
};

const block = z.strictObject({
  type: z.literal('block'),
  ...placed,
  size: z.tuple([extent, extent, extent]),
  grams: z.number().min(1).max(5000).default(20),
  /** Without one, the block takes the player's colour. */
  color: color.optional(),
});

const hinge = z.strictObject({
  type: z.literal('hinge'),
  ...placed,
  ...motorised,
  limits: z
    .tuple([z.number().min(-FARTHEST_END_STOP_DEG).max(0), z.number().min(0).max(FARTHEST_END_STOP_DEG)])
    .optional(),
});

const wheel = z.strictObject({
  type: z.literal('wheel'),
  ...placed,
  ...motorised,
  diameter: z.number().min(20).max(200),
  width: z.number().min(4).max(100).default(14),
});

const caster = z.strictObject({ type: z.literal('caster'), ...placed, diameter: z.number().min(8).max(100) });
const hub = z.strictObject({ type: z.literal('hub'), ...placed, model: z.enum(HUB_MODELS).optional() });
const pen = z.strictObject({ type: z.literal('pen'), ...placed });
const sensor = z.strictObject({ type: z.literal(SENSOR_KINDS), ...placed, port });

const leaves = [wheel, caster, hub, pen, sensor] as const;

/** Blocks and hinges carry further parts, which are placed relative to them. */
export type Part = z.output<(typeof leaves)[number]> | (z.output<typeof block | typeof hinge> & { parts: Part[] });

const carried: z.ZodType<Part[]> = z.lazy(() => z.array(part));
const part: z.ZodType<Part> = z.discriminatedUnion('type', [
  block.extend({ parts: carried.default([]) }),
  hinge.extend({ parts: carried }),
  ...leaves,
]);

export type PartOf<Type extends Part['type']> = Extract<Part, { type: Type }>;

function flatten(parts: Part[]): Part[] {
  return parts.flatMap((each) => ('parts' in each ? [each, ...flatten(each.parts)] : [each]));
}

function findFault(parts: Part[]): string | undefined {
  if (parts.length > LIMITS.parts) return `a robot has at most ${LIMITS.parts} parts`;
  const count = (type: Part['type']): number => parts.filter((each) => each.type === type).length;
  if (count('pen') > LIMITS.pens) return `a robot has at most ${LIMITS.pens} pens`;
  const ports = parts.flatMap((each) => ('port' in each ? [each.port] : []));
  const clash = ports.find((each, i) => ports.indexOf(each) !== i);
  return clash && `port ${clash} is used twice`;
}

export const robotSchema = z
  .strictObject({
    format: z.literal('inktrack-robot'),
    // Version 2 only adds to version 1.
    version: z.literal([1, 2]),
    name: title,
    /** What a fitted robot was built from, so that it can be corrected later. */
    plan: robotPlanSchema.optional(),
    parts: z.array(part).min(1),
  })
  .superRefine((robot, context) => {
    const message = robot.parts.some((each) => each.type === 'block' || each.type === 'hub')
      ? findFault(flatten(robot.parts))
      : 'a robot needs a block or a hub for its body';
    if (message) context.addIssue({ code: 'custom', path: ['parts'], message });
  });

export type Robot = z.output<typeof robotSchema>;

export function parseRobot(text: string, fileName: string): Robot {
  const words = [block, hinge, ...leaves].flatMap(({ shape }) => [...shape.type.values]);
  return parseDocument(text, fileName, { format: 'inktrack-robot', version: 2, schema: robotSchema, words });
}
