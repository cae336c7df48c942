import { setTimeout as sleep } from 'node:timers/promises';
import { isOutage } from './faults.ts';

const RETRY_MS = 500;

/**
 * Tries again for as long as the database is away, and the work is still wanted. The work must bear being repeated,
 * since a commit may have taken effect though its answer was lost.
 */
export async function patiently<Result>(work: () => Promise<Result>, isWanted: () => boolean): Promise<Result> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isOutage(error) || !isWanted()) throw error;
    }
    await sleep(RETRY_MS);
  }
}
