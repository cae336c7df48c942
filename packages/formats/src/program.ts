import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';

/** A pupil's Python and data files by path, and the one that runs. */
export interface Program {
  entry: string;
  files: Record<string, string>;
}

export function singleFileProgram(source: string, fileName = 'main.py'): Program {
  return { entry: fileName, files: { [fileName]: source } };
}

export const textBytes = (text: string): number => new TextEncoder().encode(text).length;

export function programBytes({ files }: Program): number {
  return Object.values(files).reduce((sum, text) => sum + textBytes(text), 0);
}

export function isTooLarge(program: Program): boolean {
  return Object.keys(program.files).length > LIMITS.programFiles || programBytes(program) > LIMITS.programBytes;
}

export function checkProgramSize(name: string, files: number, bytes: number): void {
  if (files > LIMITS.programFiles) throw new InputError(`${name} has more than ${LIMITS.programFiles} files.`);
  if (bytes > LIMITS.programBytes) throw new InputError(`${name} is larger than ${LIMITS.programBytes / 1e6} MB.`);
}
