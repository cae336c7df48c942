// The JSON in a replay. Anyone may have made the file, so all of it has a schema.
import { arenaSchema, isSeason, LIMITS, robotSchema } from '@inktrack/formats';
import * as z from 'zod';
import { noteSchema, tableStateSchema } from '../fll/schemas.ts';
import type { MatchEvent, Stage } from '../frame.ts';
import { MODE_NAMES, OUT_CAUSES, type RobotResult } from '../match.ts';

/** A match is stopped by its host, and interrupted by a crash of the server or a full disk. */
const ENDINGS = ['finished', 'stopped', 'interrupted'] as const;
export type Ending = (typeof ENDINGS)[number];

export interface ReplayHead {
  stage: Stage;
  /** In ms since 1970, for a match that a server recorded. */
  startedAt?: number;
}

/** It has no error or print-out, since those show a pupil's code. */
export type ReplayStanding = Omit<RobotResult, 'name' | 'error'>;

export interface Outcome {
  ending: Ending;
  /** One for each seat, if the match finished. Otherwise none. */
  standings: ReplayStanding[];
  /** Of every tick's state, unless it was interrupted. */
  hash?: string;
}

const below = (count: number) =>
  z
    .int()
    .min(0)
    .max(count - 1);

export const headSchema: z.ZodType<ReplayHead> = z.object({
  startedAt: z.number().min(0).max(1e14).optional(),
  stage: z
    .object({
      mode: z.enum(MODE_NAMES),
      arena: arenaSchema,
      robots: z.array(robotSchema).max(LIMITS.robots),
      seats: z
        .array(
          z.object({ name: z.string().max(1000), color: z.string().regex(/^#[0-9a-f]{6}$/), robot: z.int().min(0) }),
        )
        .min(1)
        .max(LIMITS.robots),
      seconds: z.number().min(0).max(LIMITS.matchSeconds),
      closesAtSeconds: z.number().optional(),
    })
    .refine(({ seats, robots }) => seats.every(({ robot }) => robot < robots.length))
    .refine(({ mode, arena }) => mode !== 'fll' || isSeason(arena)),
});

export function eventsSchema(seats: number, frames: number): z.ZodType<{ frame: number; event: MatchEvent }[]> {
  const common = { tick: z.int(), seat: below(seats) };
  const event = z.discriminatedUnion('kind', [
    z.object({
      kind: z.literal('out'),
      ...common,
      cause: z.enum(OUT_CAUSES),
      inkOf: below(seats).optional(),
      place: z.int(),
      at: z.tuple([z.number(), z.number(), z.number()]),
    }),
    z.object({ kind: z.literal('robot'), ...common, robot: robotSchema }),
    z.object({ kind: z.literal('table'), ...common, table: tableStateSchema }),
    z.object({ kind: z.literal('note'), ...common, note: noteSchema }),
  ]);
  return z.array(z.object({ frame: below(frames), event }));
}

/** `lastTick` shows whether blocks are missing from the end. */
export const endSchema: z.ZodType<Outcome & { lastTick: number }> = z.object({
  ending: z.enum(ENDINGS),
  lastTick: z.int(),
  hash: z.string().max(64).optional(),
  standings: z
    .array(
      z.object({
        status: z.enum(['running', 'done', 'error']),
        x: z.number(),
        y: z.number(),
        heading: z.number(),
        travelled: z.number(),
        ink: z.number(),
        place: z.int(),
        score: z.number(),
        outAt: z.number().nullable(),
        outCause: z.enum(OUT_CAUSES).nullable(),
      }),
    )
    .max(LIMITS.robots),
});
