import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';

/** A pupil's Python files by path, and the one that runs. */
export interface Program {
  entry: string;
  files: Record<string, string>;
}

export function singleFileProgram(source: string, fileName = 'main.py'): Program {
  return { entry: fileName, files: { [fileName]: source } };
}

export function checkProgramSize(name: string, files: number, bytes: number): void {
  if (files > LIMITS.programFiles) throw new InputError(`${name} has more than ${LIMITS.programFiles} files.`);
  if (bytes > LIMITS.programBytes) throw new InputError(`${name} is larger than ${LIMITS.programBytes / 1e6} MB.`);
}
