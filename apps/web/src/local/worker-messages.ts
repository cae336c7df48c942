import type { Program } from '@inktrack/formats';
import type { RemoteCall } from '@inktrack/protocol';
import type { Colors } from './local-devices.ts';

/** Every message names its run, so that a late one does not reach the next. */
export type ToWorker = { run: number } & (
  | { type: 'start'; program: Program; seed: number }
  | { type: 'stop' }
  // The match has moved on by a frame, at this speed.
  | { type: 'frame'; speed: number }
  | { type: 'answers'; answers: (number | null)[] }
  | { type: 'colors'; colors: Colors }
  | { type: 'picture'; pixels: Uint8ClampedArray | undefined }
);

export type FromWorker = { run: number } & (
  | { type: 'calls'; calls: RemoteCall[] }
  | { type: 'print'; text: string }
  | { type: 'want'; what: 'colors' | 'picture' }
  | { type: 'ended'; error: string | null }
  | { type: 'broken' }
);
