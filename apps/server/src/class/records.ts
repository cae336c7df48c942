// What is stored of a class. A class file holds the same records and anyone may have made one, so each has a schema.
import { arenaSchema, LIMITS, type Program, robotSchema } from '@inktrack/formats';
import {
  BOT_LEVELS,
  CLASS_LIMITS,
  CONTEST_MODES,
  type Contest,
  FORMAT_NAMES,
  filesOf,
  HEATS,
  nickname,
  OUT_CAUSES,
  printableName,
  SENSOR_NAMES,
  SHOWINGS,
  type TournamentEvent,
} from '@inktrack/protocol';
import * as z from 'zod';
import { hasSoundPaths } from '../drafts.ts';

export const CLASS_VERSION = 1;

export const className = printableName(CLASS_LIMITS.nameLength);
export const shortId = z.string().regex(/^[0-9a-f]{10}$/);
const longId = z.string().regex(/^[0-9a-f]{20}$/);
const time = z.number().min(0).max(1e14);
/** The length comes first, so that a long list is refused without a look at each item. */
export const listOf = <Item extends z.ZodType>(item: Item, most: number) =>
  z.array(z.unknown()).max(most).pipe(z.array(item));

export const programSchema: z.ZodType<Program> = z
  .object({ entry: z.string(), files: filesOf(z.string()) })
  .refine(hasSoundPaths);

export const contestRules = z.object({
  mode: z.enum(CONTEST_MODES),
  seconds: z.int().min(1).max(LIMITS.matchSeconds).nullable(),
  banned: listOf(z.enum(SENSOR_NAMES), SENSOR_NAMES.length),
  allowsHand: z.boolean(),
});
export const contestSchema: z.ZodType<Contest> = contestRules.extend({
  arena: arenaSchema.nullable(),
  robot: robotSchema.nullable(),
});
const title = z.string().max(1000);

const pass = z.object({ hash: z.string(), expiresAt: time }).nullable();

const pupil = z.object({
  id: shortId,
  name: nickname,
  hasJoined: z.boolean(),
  keyHash: z.string().nullable(),
  recovery: pass,
});

const verdict = z.object({
  error: z.string().max(10_000).nullable(),
  outCause: z.enum(OUT_CAUSES).nullable(),
  seconds: z.number(),
});

const player = z.object({
  id: shortId,
  name: nickname,
  isTeam: z.boolean(),
  pupils: listOf(pupil, CLASS_LIMITS.teamSize).refine(({ length }) => length > 0),
  invitation: pass,
  handIn: z.object({ at: time, verdict: verdict.nullable() }).nullable(),
});

export const classRecord = z.object({
  version: z.literal(CLASS_VERSION),
  id: longId,
  code: z.string().max(20),
  name: className,
  hostKeyHash: z.string(),
  isLocked: z.boolean(),
  isFrozen: z.boolean(),
  handouts: z.object({
    starter: z.object({ name: title, at: time }).nullable(),
    lesson: z.object({ id: title, title }).nullable(),
    arena: title.nullable(),
  }),
  players: listOf(player, CLASS_LIMITS.pupils),
});

export const tournamentRules = z.object({
  format: z.enum(FORMAT_NAMES),
  seed: z.int().min(0).max(0xffff_ffff),
  heatSize: z.int().min(HEATS.leastSize).max(LIMITS.robots),
  legs: z.int().min(1).max(HEATS.mostLegs),
});

const MOST_ENTRANTS = CLASS_LIMITS.pupils + CLASS_LIMITS.bots;
/** A player's id, or a bot's. */
export const entrantId = z.string().regex(/^([0-9a-f]{10}|bot\d{1,2})$/);

export const tournamentRecord = z.object({
  version: z.literal(CLASS_VERSION),
  id: longId,
  number: z.int().min(1),
  startedAt: time,
  plan: tournamentRules.extend({
    entrants: listOf(entrantId, MOST_ENTRANTS).refine((ids) => new Set(ids).size === ids.length),
  }),
  /** `bot1` is the first. */
  bots: listOf(z.enum(BOT_LEVELS), CLASS_LIMITS.bots),
  contest: contestRules.extend({ arena: title.nullable(), robot: title.nullable() }),
  shown: z.enum(SHOWINGS),
  state: z.enum(['running', 'paused', 'over', 'stopped']),
  /** Kept once it has ended, so that a list of tournaments need not replay each one's events. */
  ending: z.object({ played: z.int(), total: z.int(), champions: listOf(entrantId, MOST_ENTRANTS) }).nullable(),
});

export const tournamentEvent: z.ZodType<TournamentEvent> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('result'),
    bout: z.string().max(20),
    places: listOf(z.int().min(1).max(LIMITS.robots), LIMITS.robots),
    failed: listOf(z.boolean(), LIMITS.robots),
    matchId: longId.nullable(),
  }),
  z.object({ kind: z.literal('withdraw'), entrant: entrantId }),
  z.object({ kind: z.literal('challenge'), entrant: entrantId, rivals: listOf(entrantId, 10) }),
]);

export type ClassRecord = z.output<typeof classRecord>;
export type PlayerRecord = z.output<typeof player>;
export type PupilRecord = z.output<typeof pupil>;
export type Pass = z.output<typeof pass>;
export type TournamentRecord = z.output<typeof tournamentRecord>;

/** The names of a class's files. */
export const FILES = {
  contest: 'contest',
  starter: 'starter',
  arena: 'arena',
  handIn: (playerId: string) => `hand-in/${playerId}`,
  rulesOf: (tournamentId: string) => `tournament/${tournamentId}/contest`,
  entry: (tournamentId: string, playerId: string) => `tournament/${tournamentId}/entry/${playerId}`,
};

/** These stand in for a browser's hash as the owners of matches and saved work. A hash has no colon. */
export const hostOwner = (classId: string): string => `host:${classId}`;
export const playerOwner = (classId: string, playerId: string): string => `player:${classId}:${playerId}`;
