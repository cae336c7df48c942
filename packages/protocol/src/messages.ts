// What clients send. All of it is untrusted, so each message has a schema. Pages import only the types.
import { LIMITS, PORTS, robotPlanSchema, startSchema } from '@inktrack/formats';
import * as z from 'zod';
import { MOST_CALLS_PER_MESSAGE } from './device-calls.ts';
import { HUB_BUTTONS } from './hub.ts';
import { ROOM_MODES, SPEEDS } from './match.ts';
import { remoteCall } from './remote-call.ts';
import { type Corrections, STANDARD_CHOICE } from './robot-choice.ts';
import { BOT_LEVELS, DRIVERS, MOST_RIVALS } from './room.ts';

/** Control characters and direction overrides could hide a name or garble its neighbours. */
export const printableName = (mostLetters: number) =>
  z
    .string()
    .max(200)
    .transform((name) =>
      name
        .normalize()
        .replace(/\s+/g, ' ')
        .replace(/[\p{Cc}\p{Cs}\u200b\u2060\p{Bidi_Control}]/gu, '')
        .trim(),
    )
    .refine((name) => /[\p{L}\p{N}\p{S}]/u.test(name) && [...name].length <= mostLetters);

export const nickname = printableName(LIMITS.nameLength);

/** A browser makes its own, and keeps it. It stands in for an account. */
export const deviceSecret = z.string().regex(/^[\w-]{22,64}$/);

export const joinOptions = z.object({
  /** With a name comes a seat; without one, the client watches. */
  name: z.string().max(200).optional(),
  token: z.string().max(64).optional(),
  /** Without it, the room's matches appear in no library of this client's. A pupil's key may take its place. */
  device: deviceSecret.optional(),
  /** Makes a new room its creator's workbench. */
  bench: z.boolean().optional(),
});
export type JoinOptions = z.input<typeof joinOptions>;

/** A record has no `max`, and Zod's stack overflows on some 100,000 faults. So one look at all its values comes first. */
export const filesOf = <Content>(content: z.ZodType<Content>) =>
  z
    .unknown()
    .refine((files) => Object.values(Object(files)).every((each) => z.validate(content, each)))
    .pipe(z.record(z.string(), content));

/** The server checks its size, and then its paths. */
const program = z.object({ entry: z.string(), files: filesOf(z.string()) });

const port = z.enum(PORTS);
const { hub, wheelMotor, diameter, track, gearRatio, top, front, devices } = robotPlanSchema.shape;
export const corrections: z.ZodType<Corrections> = z
  .object({
    hub,
    wheelMotor,
    diameter,
    track,
    gearRatio,
    wheelPorts: z.object({ left: port, right: port }).refine(({ left, right }) => left !== right),
    mirrored: z.object({ left: z.boolean(), right: z.boolean() }),
    hubSides: z.object({ top, front }).refine((sides) => sides.top.at(-1) !== sides.front.at(-1)),
    // The length comes first, so that a long list is refused without a look at each item.
    devices: z
      .array(z.unknown())
      .max(PORTS.length)
      .pipe(z.array(z.union([devices.element, z.object({ kind: z.literal('nothing'), port })]))),
  })
  .partial();
const fileName = z.string().max(300);
const ownRobot = z.object({ id: z.string().max(64), name: fileName, text: z.string().max(LIMITS.broughtRobotBytes) });
const robotChoice = z.object({ fitted: z.boolean(), corrections, own: ownRobot.nullish() });

const stick = z.number().min(-1).max(1);
const nothing = z.object({});

export const CLIENT_MESSAGES = {
  // Anyone
  takeSeat: z.object({ name: z.string().max(200) }),
  // For a fresh keyframe.
  rejoin: nothing,
  // Players
  leaveSeat: nothing,
  // Without a program, the seat's own starts afresh on the chosen robot.
  // With `waits`, a workbench shows the robot at its start, and does not run.
  program: z
    .object({ program: program.optional(), robot: robotChoice.default(STANDARD_CHOICE), waits: z.boolean().optional() })
    .strict(),
  button: z.object({ button: z.enum(HUB_BUTTONS), down: z.boolean() }),
  driver: z.object({ driver: z.enum(DRIVERS) }),
  inspect: z.object({ values: z.boolean(), beams: z.boolean() }),
  calls: z.object({
    run: z.int(),
    batch: z.int(),
    calls: z.array(z.unknown()).max(MOST_CALLS_PER_MESSAGE).pipe(z.array(remoteCall)),
  }),
  ended: z.object({ run: z.int(), failed: z.boolean().optional() }),
  steer: z.object({ forward: stick, turn: stick, pen: z.boolean() }),
  // The host
  configure: z.object({ mode: z.enum(ROOM_MODES), arena: z.string().max(300) }),
  // From then on the room has it as `OWN_ARENA`. A room with a lobby also turns to practice in it.
  bringArena: z.object({ name: fileName, text: z.string() }),
  addBots: z.object({ level: z.enum(BOT_LEVELS), count: z.int().min(1).max(LIMITS.robots) }),
  removeBots: nothing,
  remove: z.object({ seatId: z.string().max(16) }),
  start: nothing,
  toLobby: nothing,
  allowBrowser: z.object({ allowed: z.boolean() }),
  // The owner of a workbench, where `program` and `start` also begin a run
  setUp: z.object({
    arena: z.string().max(300),
    start: startSchema.nullable(),
    rivals: z.array(z.enum(BOT_LEVELS)).max(MOST_RIVALS),
    seed: z.int().min(0).max(0xffff_ffff),
    scored: z.boolean().optional(),
  }),
  halt: nothing,
  pace: z.object({ speed: z.literal(SPEEDS), paused: z.boolean() }),
  step: nothing,
  eraseInk: nothing,
};

export type ClientMessages = { [Type in keyof typeof CLIENT_MESSAGES]: z.output<(typeof CLIENT_MESSAGES)[Type]> };
