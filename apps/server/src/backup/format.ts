// A backup is gzipped lines of JSON. docs/operating.md describes them.
import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { sep } from 'node:path';
import { pipeline } from 'node:stream';
import { constants, createGunzip, gunzipSync } from 'node:zlib';
import { InputError } from '@inktrack/formats';
import * as z from 'zod';
import { MIGRATION_NAMES, TABLE_NAMES } from './database.ts';

export const FORMAT = 'inktrack-backup';
export const VERSION = 1;
/** The folders of the data folder that hold a teacher's own files. */
export const OWN_FOLDER = /^(arenas|lessons)$/i;

const OPENING = `{"format":"${FORMAT}"`;
/** The largest row is a match's export, of 100 MB. */
const LONGEST_LINE_BYTES = 400_000_000;
const NEWLINE = 10;

const bytes = z.strictObject({ bytes: z.string() });
const cell = z.union([z.string(), z.number(), z.null(), bytes]);
const fileName = z.string().refine((name) => !/^\.{0,2}$|[/\0]/.test(name) && !name.includes(sep));
const header = z.object({ format: z.literal(FORMAT), version: z.number(), madeAt: z.string(), migration: z.string() });
const entry = z.union([
  z.array(cell),
  bytes,
  z.strictObject({ table: z.enum(TABLE_NAMES), columns: z.array(z.string().regex(/^\w+$/)).min(2) }),
  z.strictObject({ file: z.tuple([z.string().regex(OWN_FOLDER), fileName], fileName) }),
  z.strictObject({ end: z.object({ rows: z.number(), files: z.number() }) }),
]);

export type Cell = z.infer<typeof cell>;
export type Header = z.infer<typeof header>;
/** An array is a row of the last `table`, and `bytes` are a piece of the last `file`. */
export type Entry = z.infer<typeof entry>;

export interface Counts {
  rows: number;
  files: number;
}

export function beginsAsBackup(path: string): boolean {
  const start = Buffer.alloc(1024);
  const file = openSync(path, 'r');
  try {
    const length = readSync(file, start);
    return gunzipSync(start.subarray(0, length), { finishFlush: constants.Z_SYNC_FLUSH })
      .toString()
      .startsWith(OPENING);
  } catch {
    return false;
  } finally {
    closeSync(file);
  }
}

async function* valuesIn(path: string): AsyncGenerator<unknown> {
  let pieces: Buffer[] = [];
  let length = 0;
  for await (const chunk of pipeline(createReadStream(path), createGunzip({ chunkSize: 1 << 18 }), () => {})) {
    let from = 0;
    for (let to = chunk.indexOf(NEWLINE); to >= 0; to = chunk.indexOf(NEWLINE, from)) {
      yield JSON.parse(Buffer.concat([...pieces, chunk.subarray(from, to)]).toString());
      [pieces, length, from] = [[], 0, to + 1];
    }
    pieces.push(chunk.subarray(from));
    length += chunk.length - from;
    if (length > LONGEST_LINE_BYTES) throw new Error('A line is too long.');
  }
}

function checkedHeader(path: string, value: unknown): Header {
  const newer = new InputError(`${path} was made by a newer Inktrack, so update this one.`);
  if (header.pick({ version: true }).parse(value).version > VERSION) throw newer;
  const result = header.parse(value);
  if (!MIGRATION_NAMES.includes(result.migration)) throw newer;
  return result;
}

/** Gives the header, and then each entry. It throws, at the latest after the last, unless the file is whole. */
export async function* readBackup(path: string): AsyncGenerator<Header | Entry> {
  const seen: Counts = { rows: 0, files: 0 };
  let part: 'nothing' | 'header' | 'table' | 'file' | 'end' = 'nothing';
  let width = 0;
  try {
    for await (const value of valuesIn(path)) {
      if (part === 'nothing') {
        part = 'header';
        yield checkedHeader(path, value);
        continue;
      }
      const next = entry.parse(value);
      let isInPlace: boolean = part !== 'end';
      if (Array.isArray(next)) {
        isInPlace = part === 'table' && next.length === width;
        seen.rows++;
      } else if ('bytes' in next) isInPlace = part === 'file';
      else if ('table' in next) [part, width] = ['table', next.columns.length];
      else if ('file' in next) [part, seen.files] = ['file', seen.files + 1];
      else {
        isInPlace &&= next.end.rows === seen.rows && next.end.files === seen.files;
        part = 'end';
      }
      if (!isInPlace) throw new Error('A line is out of place.');
      yield next;
    }
    if (part !== 'end') throw new Error('It has no end.');
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${path} is damaged or cut off.`);
  }
}
