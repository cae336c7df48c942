// What pages send to a meet. All of it is untrusted.
import { LIMITS, startSchema } from '@inktrack/formats';
import * as z from 'zod';
import { HUB_BUTTONS } from '../hub.ts';
import { corrections, deviceSecret, filesOf, printableName } from '../messages.ts';
import { noiseSchema } from '../noise.ts';
import { MEET_LIMITS } from './meet.ts';
import { handlingSchema, rulingSchema } from './schemas.ts';
import { MOST_TRIALS } from './trials.ts';

const meetName = printableName(40);
const teamName = printableName(30);

/** `POST /api/meets`. Without `teams` it gets one. `password` is the server's, if it has one. */
export const newMeet = z.object({
  name: meetName,
  teams: z.array(teamName).max(MEET_LIMITS.teams).default([]),
  password: z.string().max(200).optional(),
});

/** A page joins with `client.joinOrCreate(MEET_ROOM_TYPE, options)`. */
export const meetOptions = z.object({
  /** The referees' key, a team's code, or the meet's id for a spectator. */
  door: z.string().max(100),
  /** Everyone but a spectator needs one. */
  name: z.string().max(200).optional(),
  token: z.string().max(64).optional(),
  device: deviceSecret.optional(),
});
export type MeetOptions = z.input<typeof meetOptions>;

const id = z.string().max(32);
const path = z.string().max(LIMITS.pathBytes);
const coordinate = z.number().min(-LIMITS.arenaSideMm).max(LIMITS.arenaSideMm);
const nothing = z.object({});
const file = { name: z.string().max(LIMITS.pathBytes), text: z.string() };
const button = z.enum(HUB_BUTTONS);

export const MEET_MESSAGES = {
  // Anyone
  look: z.object({ team: id }),
  // For a fresh keyframe.
  rejoin: nothing,

  // A team member or a referee
  rename: z.object({ name: z.string().max(200) }),

  // A team
  point: z.object({
    pointer: z.union([z.object({ x: coordinate, y: coordinate }), z.object({ path, line: z.int().min(1) })]).nullable(),
  }),
  /** It is dropped unless `base` is the latest revision. Its author has then been sent the later ones, and merges them. */
  edit: z.object({ base: z.int(), entry: path, files: filesOf(z.string().nullable()) }),
  /** Gets control at once if nobody who is here has it, and otherwise asks for it. */
  askControl: nothing,
  /** From the one who has it, or a referee at that table. With null, nobody has it. */
  giveControl: z.object({ to: id.nullable() }),
  savePosition: z.object({
    name: printableName(LIMITS.nameLength),
    place: startSchema,
    worn: z.array(z.string().max(100)).max(LIMITS.attachments),
  }),
  deletePosition: z.object({ name: z.string().max(200) }),

  // Whoever has control
  handle: z.object({ handling: handlingSchema }),
  /** Before the clock runs, this arms the launch, and null disarms it. On a practice table it also starts the countdown. */
  launch: z.object({ entry: path.nullable() }),
  button: z.object({ button, down: z.boolean() }),
  /** The next three only while the table is ready. */
  robot: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('standard') }),
    z.object({ kind: z.literal('fitted'), entry: path, corrections }),
    z.object({ kind: z.literal('file'), ...file }),
  ]),
  noise: z.object({ noise: noiseSchema.nullable() }),
  /** From where the robot stands, with the team's noise or else the usual. The buttons are pressed one a second. */
  trials: z.object({
    entry: path,
    count: z.int().min(2).max(MOST_TRIALS),
    presses: z.array(button).max(MEET_LIMITS.presses),
  }),
  stopTrials: nothing,

  // In practice, whoever has control or a referee. In a scrimmage, a referee, and for all its tables.
  start: nothing,
  /** Plays the rest of the round as fast as it will go. */
  skip: nothing,
  /** Ends a practice round, confirmed or not, and sets the table up for the next. */
  reset: nothing,
  /** See `TableView.mayRule`. In a scrimmage a pause holds all its tables. */
  rule: z.object({ ruling: rulingSchema }),

  // Referees
  sit: z.object({ team: id.nullable() }),
  addTeam: z.object({ name: teamName }),
  renameTeam: z.object({ team: id, name: teamName }),
  removeTeam: z.object({ team: id }),
  /** Gives a team a new code, and sends away all who came with the old one. */
  newCode: z.object({ team: id }),
  /** Without a file, our own season. It is refused while a round is under way. */
  season: z.object({ file: z.object(file).nullable() }),
  /** Calls these teams to their tables for the next round. Their practice rounds end. */
  call: z.object({ teams: z.array(id).min(1).max(MEET_LIMITS.teams), noise: noiseSchema.nullable() }),
  /** Ends the scrimmage round. What has not been confirmed does not count. */
  dismiss: nothing,
  dropResult: z.object({ team: id, round: z.int() }),
  /** With its projects and its replays. */
  deleteMeet: nothing,
};

export type MeetMessages = { [Type in keyof typeof MEET_MESSAGES]: z.output<(typeof MEET_MESSAGES)[Type]> };
