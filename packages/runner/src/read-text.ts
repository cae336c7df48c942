import { readFileSync, statSync } from 'node:fs';
import { decodeText, InputError } from '@inktrack/formats';

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read',
  ELOOP: 'is a link that leads nowhere',
};

/** Turns a failure to reach a path into an error for the user. */
export function reaching<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new InputError(`${path} ${REASONS[String(error.code)] ?? `cannot be read (${error.code})`}.`);
  }
}

/** Refuses a file that is too large before reading any of it. */
export function readText(path: string, maxBytes: number): string {
  return reaching(path, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError(`${path} is not a file.`);
    if (stats.size > maxBytes) throw new InputError(`${path} is larger than ${maxBytes / 1e6} MB.`);
    return decodeText(readFileSync(path), path);
  });
}
