// What clients send. All of it is untrusted, so each message has a schema. Pages import only the types.
import { LIMITS } from '@inktrack/formats';
import * as z from 'zod';
import { MODE_NAMES } from './match.ts';
import { BOT_LEVELS } from './room.ts';

/** Control characters and direction overrides could hide a name or garble its neighbours. */
export const nickname = z
  .string()
  .max(200)
  .transform((name) =>
    name
      .normalize()
      .replace(/\s+/g, ' ')
      .replace(/[\p{Cc}\p{Cs}\u200b\u2060\p{Bidi_Control}]/gu, '')
      .trim(),
  )
  .refine((name) => /[\p{L}\p{N}\p{S}]/u.test(name) && [...name].length <= LIMITS.nameLength);

export const joinOptions = z.object({
  /** With a name comes a seat; without one, the client watches. */
  name: z.string().max(200).optional(),
  token: z.string().max(64).optional(),
});
export type JoinOptions = z.input<typeof joinOptions>;

const stick = z.number().min(-1).max(1);
const nothing = z.object({});

export const CLIENT_MESSAGES = {
  // Anyone
  takeSeat: z.object({ name: z.string().max(200) }),
  // Players
  leaveSeat: nothing,
  program: z.object({ source: z.string(), fileName: z.string().regex(/^[^/\\\p{Cc}]{1,80}$/u) }),
  driver: z.object({ driver: z.enum(['program', 'hand']) }),
  steer: z.object({ forward: stick, turn: stick, pen: z.boolean() }),
  // The host
  configure: z.object({ mode: z.enum(MODE_NAMES), arena: z.string().max(300) }),
  addBots: z.object({ level: z.enum(BOT_LEVELS), count: z.int().min(1).max(LIMITS.robots) }),
  removeBots: nothing,
  remove: z.object({ seatId: z.string().max(16) }),
  start: nothing,
  toLobby: nothing,
};

export type ClientMessages = { [Type in keyof typeof CLIENT_MESSAGES]: z.output<(typeof CLIENT_MESSAGES)[Type]> };
