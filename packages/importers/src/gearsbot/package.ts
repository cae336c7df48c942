// The zip that GearsBot saves for a player: a robot, its Python and its blocks.
import { InputError, isClutter, LIMITS, type Robot, type StoredFile } from '@inktrack/formats';
import * as z from 'zod';
import { kindOfJson, readJson } from './document.ts';
import { Report } from './report.ts';
import { importRobot } from './robot.ts';

const ROBOT_FILE = 'gearsRobot.json';

const meta = z.object({ name: z.string().catch(''), pythonModified: z.boolean().catch(false) });

export interface PackagedRobot {
  robot: Robot;
  notCarried: string[];
}

/** A package that was unpacked and zipped again has a folder around it. A robot deeper in a project is not its own. */
function findFile(files: StoredFile[], name: string): StoredFile | undefined {
  const own = files.filter(({ path }) => !path.split(/[\\/]/).some(isClutter));
  const folderOf = ({ path }: StoredFile): string => path.replace(/[^\\/]*$/, '');
  return own
    .filter((file) => file.path.slice(folderOf(file).length).toLowerCase() === name.toLowerCase())
    .slice(0, LIMITS.programFiles)
    .find((file) => own.every(({ path }) => path.startsWith(folderOf(file))));
}

export const isPackage = (files: StoredFile[]): boolean => findFile(files, ROBOT_FILE) !== undefined;

function jsonIn(file: StoredFile, name: string): unknown {
  const bytes = file.read(LIMITS.programBytes);
  if (!bytes) throw new InputError(`${name} is larger than ${LIMITS.programBytes / 1e6} MB.`);
  return readJson({ name, bytes });
}

/** It only holds a label, so a broken one does no harm. */
function metaOf(files: StoredFile[]): z.output<typeof meta> | undefined {
  const file = findFile(files, 'meta.json');
  try {
    return file && meta.safeParse(jsonIn(file, file.path)).data;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The robot among the files of a zip or folder called `name`. Undefined if they are not a GearsBot package. */
export function robotOfPackage(files: StoredFile[], name: string): PackagedRobot | undefined {
  const file = findFile(files, ROBOT_FILE);
  if (!file) return undefined;
  const label = `${name}/${file.path}`;
  const content = jsonIn(file, label);
  if (kindOfJson(content) !== 'robot')
    throw new InputError(`${label} is not a GearsBot robot: it has no "bodyHeight".`);
  const [report, about] = [new Report(), metaOf(files)];
  const robot = importRobot(content, label, report, about?.name);
  if (findFile(files, 'gearsBlocks.xml') && !about?.pythonModified)
    report.note('The blocks were left out. The Python that GearsBot made of them runs');
  return { robot, notCarried: report.notCarried };
}
