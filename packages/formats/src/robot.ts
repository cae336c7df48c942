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
  name: title.optional(),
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
  /** Each fills the box of its size. A cylinder stands upright. */
  shape: z.enum(['box', 'cylinder', 'sphere']).optional(),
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
  /** As behind a worm gear, it stays where it is while its motor rests. */
  selfLocking: z.boolean().optional(),
});

const slider = z.strictObject({
  type: z.literal('slider'),
  ...placed,
  ...motorised,
  /** Along its x axis, in mm from where it starts. */
  limits: z.tuple([z.number().min(-1000).max(0), z.number().min(0).max(1000)]),
  /** For each turn of the gear that drives it. */
  mmPerTurn: z.number().min(5).max(500).default(48),
});

/** Programs run it as a motor: the faster, the harder it pulls, and backwards it pushes. */
const magnet = z.strictObject({ type: z.literal('magnet'), ...placed, port });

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

const leaves = [wheel, caster, hub, pen, sensor, magnet] as const;

/** Blocks, hinges and sliders carry further parts, which are placed relative to them. */
export type Part =
  z.output<(typeof leaves)[number]> | (z.output<typeof block | typeof hinge | typeof slider> & { parts: Part[] });

const carried: z.ZodType<Part[]> = z.lazy(() => z.array(part));
const part: z.ZodType<Part> = z.discriminatedUnion('type', [
  block.extend({ parts: carried.default([]) }),
  hinge.extend({ parts: carried }),
  slider.extend({ parts: carried }),
  ...leaves,
]);

export type PartOf<Type extends Part['type']> = Extract<Part, { type: Type }>;

/** Each part, and after it all that it carries. */
export function allParts(parts: Part[]): Part[] {
  return parts.flatMap((each) => ('parts' in each ? [each, ...allParts(each.parts)] : [each]));
}

function findFault(parts: Part[]): string | undefined {
  if (parts.length > LIMITS.parts) return `a robot has at most ${LIMITS.parts} parts`;
  const count = (type: Part['type']): number => parts.filter((each) => each.type === type).length;
  if (count('pen') > LIMITS.pens) return `a robot has at most ${LIMITS.pens} pens`;
  const ports = parts.flatMap((each) => ('port' in each ? [each.port] : []));
  const clash = ports.find((each, i) => ports.indexOf(each) !== i);
  return clash && `port ${clash} is used twice`;
}

/** Parts that an FLL team puts on and takes off together. */
const attachment = z.strictObject({
  name: title,
  /** Whether the robot has it on, until someone says otherwise. */
  worn: z.boolean().default(false),
  /** These sit on the chassis. */
  parts: z.array(part).default([]),
  /** These ride on the hinge or slider that has this port, and are placed relative to it. */
  moving: z
    .array(z.strictObject({ port, parts: z.array(part) }))
    .max(PORTS.length)
    .default([]),
  /** Where the middle of a load's underside goes. */
  holds: placed.position.optional(),
});

export type Attachment = z.output<typeof attachment>;
export type AttachmentDraft = z.input<typeof attachment>;

const partsOf = ({ parts, moving }: Attachment): Part[] =>
  allParts([...parts, ...moving.flatMap((each) => each.parts)]);

/** Why a robot cannot have these on at once, if it cannot. */
export function clashOf(parts: Part[], worn: Attachment[]): string | undefined {
  return findFault([...allParts(parts), ...worn.flatMap(partsOf)]);
}

function faultOfAttachment(each: Attachment, all: Attachment[], parts: Part[]): string | undefined {
  const hinges = allParts(parts).flatMap((one) => (one.type === 'hinge' || one.type === 'slider' ? [one.port] : []));
  const lost = each.moving.find((one) => !hinges.includes(one.port));
  if (lost) return `the robot has no hinge or slider on port ${lost.port}`;
  if (all.find(({ name }) => name.toLowerCase() === each.name.toLowerCase()) !== each)
    return `there are two attachments called "${each.name}"`;
  return clashOf(parts, each.worn ? all.filter(({ worn }) => worn) : [each]);
}

const robotFields = z.strictObject({
  format: z.literal('inktrack-robot'),
  // Each version only adds to the one before.
  version: z.literal([1, 2, 3]),
  name: title,
  /** What a fitted robot was built from, so that it can be corrected later. */
  plan: robotPlanSchema.optional(),
  parts: z.array(part).min(1),
  attachments: z.array(attachment).max(LIMITS.attachments).optional(),
});

export const robotSchema = robotFields.superRefine((robot, context) => {
  const message = robot.parts.some((each) => each.type === 'block' || each.type === 'hub')
    ? findFault(allParts(robot.parts))
    : 'a robot needs a block or a hub for its body';
  if (message) context.addIssue({ code: 'custom', path: ['parts'], message });
  for (const [index, each] of (message ? [] : (robot.attachments ?? [])).entries()) {
    const fault = faultOfAttachment(each, robot.attachments ?? [], robot.parts);
    if (fault) context.addIssue({ code: 'custom', path: ['attachments', index], message: fault });
  }
});

export type Robot = z.output<typeof robotSchema>;

const ROBOT_FILE = {
  format: 'inktrack-robot',
  version: 3,
  words: [block, hinge, slider, ...leaves].flatMap(({ shape }) => [...shape.type.values]),
};

export function parseRobot(text: string, fileName: string): Robot {
  return parseDocument(text, fileName, { ...ROBOT_FILE, schema: robotSchema });
}

const unfinished = robotFields.extend({ parts: z.array(part) });

/** Each field must be right, but the whole need not work yet: it may lack a body, or use a port twice. */
export function parseUnfinishedRobot(text: string, fileName: string): Robot {
  return parseDocument(text, fileName, { ...ROBOT_FILE, schema: unfinished });
}
