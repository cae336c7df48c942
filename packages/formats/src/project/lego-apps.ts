// A project of LEGO's apps is a zip. Its manifest gives its type, and a Python one has its source in a JSON file.
import * as z from 'zod';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { decodeText, tidyText } from '../text.ts';
import type { ReadFile, StoredFile } from './folder.ts';
import { nameOf } from './paths.ts';

const manifestSchema = z.object({ type: z.string() });
/** SPIKE says `main`, and Robot Inventor `program`. */
const bodySchema = z.object({ main: z.string().optional(), program: z.string().optional() });

const APP_FILES = ['projectbody.json', 'scratch.sb3'];

/** Whether these are the files of an app's project, as when it was renamed or unpacked. */
export const isAppProject = (names: string[]): boolean =>
  names.includes('manifest.json') && APP_FILES.some((name) => names.includes(name));

export function notPython(name: string): InputError {
  const app = /\.lmsp$/i.test(name) ? 'an EV3 Classroom' : /\.ev3.?$/i.test(name) ? 'an EV3 Lab' : 'a';
  return new InputError(
    `${name} is ${app} blocks project, and holds no Python. Inktrack runs Python: write the program with Pybricks or ev3dev2.`,
  );
}

function readJson(read: ReadFile | undefined, name: string): unknown {
  if (!read) return undefined;
  // JSON spells a line break with two letters.
  const bytes = read(2 * LIMITS.programBytes);
  if (!bytes) throw new InputError(`${name} is larger than ${LIMITS.programBytes / 1e6} MB.`);
  try {
    return JSON.parse(decodeText(bytes, name));
  } catch {
    return undefined;
  }
}

/** The Python in a `.llsp3`, `.llsp` or `.lms` project with these files. */
export function pythonOfApp(files: StoredFile[], name: string): string {
  const find = (wanted: string): ReadFile | undefined => files.find(({ path }) => nameOf(path) === wanted)?.read;
  const type = manifestSchema.safeParse(readJson(find('manifest.json'), name)).data?.type;
  if (type === 'word-blocks' || type === 'icon-blocks' || (type !== 'python' && find('scratch.sb3'))) {
    const blocks = type === 'icon-blocks' ? 'an icon-blocks' : 'a word-blocks';
    throw new InputError(
      `${name} is ${blocks} project, and holds no Python. Inktrack runs Python: in the LEGO app, make a new project and choose Python.`,
    );
  }
  const body = bodySchema.safeParse(readJson(find('projectbody.json'), name)).data;
  const source = body?.main ?? body?.program;
  if (source === undefined)
    throw new InputError(`${name} holds no program that can be read. Open it in the LEGO app, and save it again.`);
  return tidyText(source);
}
