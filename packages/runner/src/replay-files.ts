import { closeSync, openSync, readFileSync, readSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError, LIMITS } from '@inktrack/formats';
import { isReplay, Replay, ReplayError } from '@inktrack/protocol/replay';
import { reaching } from './read-text.ts';

const WRITE_FAILURES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  ENOENT: 'its folder does not exist',
  EACCES: 'this user may not write there',
};

export function loadReplay(path: string): Replay {
  const bytes = reaching(path, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError(`${path} is not a file.`);
    if (stats.size > LIMITS.replayBytes) throw new ReplayError('tooLarge', path);
    return readFileSync(path);
  });
  return Replay.read(bytes, path);
}

/** Turns a failure to write a path into an error for the user. */
export function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new InputError(`${path} cannot be written: ${WRITE_FAILURES[String(error.code)] ?? error.code}.`);
  }
}

function mayReplace(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0) return stats?.isFile() ?? true;
  const start = new Uint8Array(8);
  const file = openSync(path, 'r');
  readSync(file, start);
  closeSync(file);
  return isReplay(start);
}

/** Saves what `produce` writes. An earlier replay is replaced only once the new one is whole, and any other file never. */
export async function savingReplay<T>(
  path: string,
  produce: (write: (bytes: Uint8Array) => void) => Promise<T>,
): Promise<T> {
  if (!writing(path, () => mayReplace(path)))
    throw new InputError(`${path} exists, and is not a replay. Name another file.`);
  const unfinished = `${path}.${process.pid}.part`;
  const file = writing(path, () => openSync(unfinished, 'w'));
  try {
    const result = await produce((bytes) => writing(path, () => writeFileSync(file, bytes))).finally(() =>
      closeSync(file),
    );
    writing(path, () => renameSync(unfinished, path));
    return result;
  } finally {
    rmSync(unfinished, { force: true });
  }
}
