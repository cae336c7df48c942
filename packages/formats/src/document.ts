import * as z from 'zod';
// Through `z.core` it would bring all of zod's languages into the bundles.
import { toDotPath } from 'zod/v4/core';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';

export const color = z
  .string()
  .regex(/^#[0-9a-fA-F]{6}$/, 'expected a colour such as "#ff8800"')
  .toLowerCase();
export const degrees = z.number().min(-360).max(360);
export const title = z.string().min(1).max(60);
/** What one part of a file calls another by. */
export const id = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9-]{0,29}$/, 'expected up to 30 letters, digits and dashes, such as "left-home"');

const header = z.object({ format: z.string(), version: z.int().min(1) });

/** Schemas recurse, so a file nested thousands deep must be refused before one sees it. */
export function isNestedBeyond(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => isNestedBeyond(child, depth - 1));
}

export function hasMoreValues(content: unknown, most: number): boolean {
  const values = [content];
  for (const value of values)
    for (const inner of typeof value === 'object' && value !== null ? Object.values(value) : [])
      if (values.push(inner) > most) return true;
  return false;
}

export function parseJson(text: string, fileName: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineAt = (position: string): number => text.slice(0, Number(position)).split('\n').length;
    const cause = (error instanceof Error ? error.message : String(error))
      .replace(/in JSON at position (\d+).*/, (_, position) => `on line ${lineAt(position)}`)
      .replace(/\s+/g, ' ');
    throw new InputError(`${fileName} is not valid JSON: ${cause}`);
  }
}

/** Lets a file say "Box" or "colorsensor": the value of a `type` or `theme` may be in any letter case. */
function respell(value: unknown, words: readonly string[], key = ''): unknown {
  if (typeof value === 'string' && (key === 'type' || key === 'theme')) {
    return words.find((word) => word.toLowerCase() === value.trim().toLowerCase()) ?? value;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => respell(item, words));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, respell(item, words, name)]));
}

function describe({ path, message }: z.core.$ZodIssue): string {
  return path.length > 0 ? `${toDotPath(path)}: ${message}` : message;
}

/** Zod lists every fault, at a kilobyte each. `abortEarly` is how its own `validate` stops at the first. */
const FIRST_FAULT_ONLY = { reportInput: false, abortEarly: true };
const MOST_VALUES_TO_EXPLAIN = 20_000;

/** What a schema makes of content that may be large. It throws a `ZodError`, or a `RangeError` for a great many faults. */
export const conforming = <T>(schema: z.ZodType<T>, content: unknown): T => schema.parse(content, FIRST_FAULT_ONLY);

/** What a schema makes of a file's content, or an error that names the first fields at fault. */
export function checked<T>(schema: z.ZodType<T>, content: unknown, fileName: string): T {
  try {
    return hasMoreValues(content, MOST_VALUES_TO_EXPLAIN) ? conforming(schema, content) : schema.parse(content);
  } catch (error) {
    // Values that are only out of range do not stop Zod, whose stack overflows as it gathers some 100,000 of them.
    if (error instanceof RangeError) throw new InputError(`${fileName} has too many wrong values to list.`);
    if (!(error instanceof z.ZodError)) throw error;
    throw new InputError(`${fileName}: ${error.issues.slice(0, 3).map(describe).join('; ')}`);
  }
}

interface DocumentFormat<T> {
  format: string;
  version: number;
  schema: z.ZodType<T>;
  /** The values that a `type` or `theme` can have. */
  words: readonly string[];
}

/** Reads a versioned JSON file, or says what is wrong with it. */
export function parseDocument<T>(
  text: string,
  fileName: string,
  { format, version, schema, words }: DocumentFormat<T>,
): T {
  const json = parseJson(text, fileName);
  const found = header.safeParse(json).data;
  if (!found && ['bodyHeight', 'worldName'].some((key) => key in Object(json))) {
    throw new InputError(`${fileName} is a GearsBot file. Open it in the robot workshop or the arena builder first.`);
  }
  if (found?.format !== format) {
    throw new InputError(`${fileName} must begin with "format": "${format}" and a "version" number.`);
  }
  if (found.version > version) {
    throw new InputError(`${fileName} has version ${found.version}, which needs a newer Inktrack.`);
  }
  // Each level of parts is an object in a list, under the file's object and above a position.
  if (isNestedBeyond(json, 2 * LIMITS.nesting + 2)) {
    throw new InputError(`${fileName} is nested more than ${LIMITS.nesting} levels deep.`);
  }
  // An editor may name the file's JSON Schema in it.
  const { $schema: _, ...fields } = Object(json);
  return checked(schema, respell(fields, words), fileName);
}
