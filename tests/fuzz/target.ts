import assert from 'node:assert';
import { InputError } from '@inktrack/formats';
import type { Dice } from './dice.ts';

export interface Target<Parsed = unknown> {
  /** One input. It depends on nothing but the dice. */
  make(dice: Dice): Uint8Array | string;
  /** May refuse the input, with an error that `isRefusal` knows. */
  parse(input: Buffer): Parsed | Promise<Parsed>;
  /** Does with an accepted input what the product would. Anything that it throws is a failure. */
  use(parsed: Parsed): unknown;
  /** By default, an `InputError`. */
  isRefusal?(error: unknown): boolean;
  close?(): Promise<void>;
}

/** The engine's own words, which tell a user nothing, even inside an `InputError`. */
const UNCLEAR =
  /Cannot read prop|is not a function|is not iterable|call stack|Invalid (typed )?array length|outside the bounds/;

export const isClearError = (error: unknown): boolean => error instanceof InputError && !UNCLEAR.test(error.message);

/** For a use that may itself refuse, as a match does a start outside its arena. */
export async function unlessRefused<Result>(attempt: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt();
  } catch (error) {
    if (!isClearError(error)) throw error;
    return undefined;
  }
}

export function assertFinite(value: unknown, path: string): void {
  if (typeof value === 'number') assert(Number.isFinite(value), `${path} is ${value}`);
  else if (typeof value === 'object' && value !== null)
    for (const [key, inner] of Object.entries(value)) assertFinite(inner, `${path}.${key}`);
}
