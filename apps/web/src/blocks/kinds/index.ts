import type { Kind } from './kind.ts';
import { FUNCTION_KINDS, LANGUAGE_KINDS } from './language.ts';
import { ROBOT_KINDS } from './robot.ts';

/** The blocks whose shape comes from their slots, in the toolbox's order. */
export const OWN_KINDS = { ...ROBOT_KINDS, ...LANGUAGE_KINDS };
export type OwnType = keyof typeof OWN_KINDS;

/** Every block that can go inside or under another. */
export const KINDS: Record<string, Kind> = { ...OWN_KINDS, ...FUNCTION_KINDS };

export const START = 'when_run';
/** The blocks that define a function, and whether it gives a value. */
export const DEFINITIONS = new Map([
  ['procedures_defnoreturn', false],
  ['procedures_defreturn', true],
]);

export const LARGEST_NUMBER = 1e9;
