// Reads what the GearsBot simulator saves: robots, custom worlds and zip packages.
import {
  type Arena,
  InputError,
  isPython,
  LIMITS,
  looksLikeZip,
  openFiles,
  type Program,
  type Robot,
  readZip,
  type StoredFile,
} from '@inktrack/formats';
import type { NamedFile } from './files.ts';
import { kindOfJson, readJson } from './gearsbot/document.ts';
import { isPackage, robotOfPackage } from './gearsbot/package.ts';
import { Report } from './gearsbot/report.ts';
import { importRobot } from './gearsbot/robot.ts';
import { importWorld } from './gearsbot/world.ts';

export type { PackagedRobot } from './gearsbot/package.ts';
export { type NamedFile, robotOfPackage };

export interface Imported {
  robot?: Robot;
  arena?: Arena;
  program?: Program;
  /** What was changed or left out, in sentences for the user. */
  notCarried: string[];
  /** The names of images and models that the file needs, and that were not among the assets. */
  missingAssets: string[];
}

function filesIn({ name, bytes }: NamedFile): StoredFile[] {
  if (bytes.length > LIMITS.archiveBytes)
    throw new InputError(`${name} is larger than ${LIMITS.archiveBytes / 1e6} MB.`);
  return readZip(bytes, name);
}

/** Goes by what the file holds, and not by its name. It never throws. */
export function isGearsBot(file: NamedFile): boolean {
  try {
    return looksLikeZip(file.bytes) ? isPackage(filesIn(file)) : kindOfJson(readJson(file)) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function importPackage(file: NamedFile): Imported {
  const files = filesIn(file);
  const packaged = robotOfPackage(files, file.name);
  if (!packaged) throw new InputError(`${file.name} is not a GearsBot package: it has no gearsRobot.json.`);
  if (!files.some(({ path }) => isPython(path.toLowerCase()))) return { ...packaged, missingAssets: [] };
  const project = openFiles(files, file.name);
  return { ...packaged, program: project.gather(project.findEntries()[0]).program, missingAssets: [] };
}

/** The images and models that a file names are looked for among `assets`, by name. Nothing is ever fetched. */
export async function importFile(file: NamedFile, assets: NamedFile[]): Promise<Imported> {
  if (looksLikeZip(file.bytes)) return importPackage(file);
  const [content, report] = [readJson(file), new Report()];
  const kind = kindOfJson(content);
  if (!kind)
    throw new InputError(`${file.name} is not a GearsBot robot or world: it has no "bodyHeight" or "worldName".`);
  const made =
    kind === 'robot'
      ? { robot: importRobot(content, file.name, report) }
      : { arena: await importWorld(content, file.name, assets, report) };
  return { ...made, notCarried: report.notCarried, missingAssets: [...report.missingAssets] };
}
