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

/** A file's content, or undefined if it is too large. Then none of it is read. */
export function readBytes(path: string, maxBytes: number): Uint8Array | undefined {
  return reaching(path, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError(`${path} is not a file.`);
    return stats.size > maxBytes ? undefined : readFileSync(path);
  });
}

export function readText(path: string, maxBytes: number): string {
  const bytes = readBytes(path, maxBytes);
  if (!bytes) throw new InputError(`${path} is larger than ${maxBytes / 1e6} MB.`);
  return decodeText(bytes, path);
}
