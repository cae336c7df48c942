// The rules of an FLL round on one table. An arena that has them is a season.
import * as z from 'zod';
import { id } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { sheetSchema } from './sheet.ts';

const zones = z.array(id).min(1).max(8);

export const gameSchema = z.strictObject({
  seconds: z.number().min(1).max(LIMITS.matchSeconds).default(150),
  /** Zones where the robot and loose things may be handled, and those that it may be launched from. */
  homes: zones,
  launchAreas: zones,
  inspectionHeightMm: z.number().min(1).max(2000).default(305),
  /** Whether technicians may carry the robot and things from one home to the other. */
  carryBetweenHomes: z.boolean().default(true),
  /** Whether lines that take a team on the other table can score. */
  opponent: z.boolean().default(false),
  sheet: sheetSchema,
});

export type Game = z.output<typeof gameSchema>;
