import { type Arena, InputError, type Program, type Robot } from '@inktrack/formats';
import type { NamedFile } from './files.ts';

export type { NamedFile };

export interface Imported {
  robot?: Robot;
  arena?: Arena;
  program?: Program;
  notCarried: string[];
  missingAssets: string[];
}

export const isGearsBot = (_file: NamedFile): boolean => false;

export async function importFile(file: NamedFile, _assets: NamedFile[]): Promise<Imported> {
  throw new InputError(`${file.name} is not a GearsBot file.`);
}
