import { InputError, LIMITS } from '@inktrack/formats';

const MESSAGES = {
  notReplay: 'is not an Inktrack replay.',
  cutOff: 'is cut off: its end is missing. Download or copy it again.',
  corrupt: 'is corrupt: some of its content has changed. Download or copy it again.',
  newer: 'was made by a newer Inktrack. Update Inktrack to open it.',
  tooLarge: `is larger than a replay may be (${LIMITS.replayBytes / 1e6} MB).`,
};

export type ReplayFault = keyof typeof MESSAGES;

export class ReplayError extends InputError {
  constructor(
    readonly fault: ReplayFault,
    fileName: string,
  ) {
    super(`${fileName} ${MESSAGES[fault]}`);
  }
}

/** Checksums catch accidents. Anything else that cannot be decoded was made wrongly, and counts as corrupt too. */
export function decoding<T>(fileName: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof ReplayError ? error : new ReplayError('corrupt', fileName);
  }
}
