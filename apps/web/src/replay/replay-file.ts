// Reads a replay from the user's own disk. No server is asked.
import { InputError, LIMITS } from '@inktrack/formats';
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

/** A file that has lost its ending is known by its first bytes. */
export async function isReplayFile(files: PickedFile[]): Promise<boolean> {
  if (files.length !== 1) return false;
  return files[0].path.toLowerCase().endsWith(REPLAY_EXTENSION) || isReplay(await bytesOf(files[0], SIGNATURE_BYTES));
}

export async function readReplayFile(files: PickedFile[]): Promise<Replay> {
  if (files.length !== 1) throw new InputError(text.watching.oneFile);
  const [{ path }] = files;
  try {
    return Replay.read(await bytesOf(files[0], LIMITS.replayBytes + 1), path);
  } catch (error) {
    throw error instanceof ReplayError ? new InputError(text.watching.faults[error.fault](path)) : error;
  }
}
