// Reads a replay from the user's own disk. No server is asked.
import { InputError, isClutter, kindOf, LIMITS, readZip, type StoredFile } from '@inktrack/formats';
import { isReplay, REPLAY_EXTENSION, Replay, ReplayError } from '@inktrack/protocol/replay';
import type { PickedFile } from '../files/picked.ts';
import { text } from '../text.ts';

const SIGNATURE_BYTES = 16;

async function bytesOf({ path, open }: PickedFile, most: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await (await open()).slice(0, most).arrayBuffer());
  } catch {
    throw new InputError(text.cannotRead(path));
  }
}

const hasReplayName = ({ path }: { path: string }): boolean => path.toLowerCase().endsWith(REPLAY_EXTENSION);

/** Mail and school drives hand files back in a zip. One that holds anything else is a project. */
async function zippedReplays(file: PickedFile): Promise<StoredFile[]> {
  if (kindOf(file.path) !== 'zip') return [];
  const bytes = await bytesOf(file, LIMITS.archiveBytes + 1);
  if (bytes.length > LIMITS.archiveBytes) return [];
  const inside = readZip(bytes, file.path).filter(({ path }) => !path.split('/').some(isClutter));
  return inside.every(hasReplayName) ? inside : [];
}

/** A file that has lost its ending is known by its first bytes. */
export async function isReplayFile(files: PickedFile[]): Promise<boolean> {
  if (files.length !== 1) return files.length > 1 && files.every(hasReplayName);
  const [file] = files;
  return (
    hasReplayName(file) || isReplay(await bytesOf(file, SIGNATURE_BYTES)) || (await zippedReplays(file)).length > 0
  );
}

async function unwrap(file: PickedFile): Promise<Uint8Array> {
  const zipped = isReplay(await bytesOf(file, SIGNATURE_BYTES)) ? [] : await zippedReplays(file);
  if (zipped.length === 0) return bytesOf(file, LIMITS.replayBytes + 1);
  if (zipped.length > 1) throw new InputError(text.watching.severalZipped(file.path));
  const bytes = zipped[0].read(LIMITS.replayBytes);
  if (!bytes) throw new ReplayError('tooLarge', file.path);
  return bytes;
}

export async function readReplayFile(files: PickedFile[]): Promise<Replay> {
  if (files.length !== 1) throw new InputError(text.watching.oneFile);
  const [{ path }] = files;
  try {
    return Replay.read(await unwrap(files[0]), path);
  } catch (error) {
    throw error instanceof ReplayError ? new InputError(text.watching.faults[error.fault](path)) : error;
  }
}
