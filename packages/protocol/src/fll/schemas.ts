// The checks on what a client or a replay file says about a round.
import { LIMITS, startSchema } from '@inktrack/formats';
import * as z from 'zod';
import {
  type Handling,
  LONGEST_REASON,
  type Note,
  type Preparation,
  type Ruling,
  TABLE_REFUSALS,
  type TableState,
} from './round.ts';

const name = z.string().max(100);
const things = z.array(name).max(LIMITS.props);
const attachments = z.array(name).max(LIMITS.attachments);
const value = z.int().min(0).max(LIMITS.lineValues);
const reason = z.string().trim().min(1).max(LONGEST_REASON);
const put = z.array(z.object({ thing: name, place: startSchema })).max(LIMITS.props);

export const handlingSchema: z.ZodType<Handling> = z.discriminatedUnion('act', [
  z.object({ act: z.literal('place'), place: startSchema }),
  z.object({ act: z.literal('wear'), attachments }),
  z.object({ act: z.literal('load'), thing: name }),
  z.object({ act: z.literal('put'), thing: name, place: startSchema }),
  z.object({ act: z.literal('fetch') }),
]);

export const rulingSchema: z.ZodType<Ruling> = z.discriminatedUnion('act', [
  z.object({ act: z.literal(['pause', 'resume', 'confirm']) }),
  z.object({ act: z.literal('correct'), line: name, value: value.nullable(), reason }),
]);

export const preparationSchema: z.ZodType<Preparation> = z.object({ put, cargo: things });

export const noteSchema: z.ZodType<Note> = z.discriminatedUnion('what', [
  z.object({ what: z.literal('launch'), entry: z.string().max(LIMITS.pathBytes).optional() }),
  z.object({ what: z.literal('interruption'), tokens: value, forfeited: things }),
  z.object({ what: z.literal('refused'), why: z.enum(TABLE_REFUSALS) }),
  z.object({ what: z.literal('buzzer') }),
  z.object({ what: z.literal('ruling'), by: name, ruling: rulingSchema }),
]);

export const tableStateSchema: z.ZodType<TableState> = z.object({
  facts: z.string().max(LIMITS.facts),
  passesInspection: z.boolean(),
  tokens: value,
  corrections: z.array(z.object({ line: name, value, reason, by: name })).max(LIMITS.missions * LIMITS.linesInMission),
  phase: z.enum(['playing', 'paused', 'review', 'confirmed']),
  inspection: z.object({ passes: z.boolean(), fits: z.boolean(), size: z.tuple([z.number(), z.number(), z.number()]) }),
  launches: z.int().min(0),
  isHome: z.boolean(),
  canLaunch: z.boolean(),
  isRunning: z.boolean(),
  place: startSchema,
  worn: attachments,
  atHand: things,
  cargo: things,
  put,
  forfeited: things,
});
