const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
export const SLOT_LIMITS = { latest: 5, revisions: 100, bytes: 5_000_000 };

export interface Stored {
  savedAt: number;
  bytes: number;
  /** Other work took its place. */
  isSpared: boolean;
}

/** A revision's period is a minute at first, ten minutes after a quarter of an hour, and a day after a day. */
function periodOf(savedAt: number, now: number): string {
  const age = now - savedAt;
  const length = age < 15 * MINUTE_MS ? MINUTE_MS : age < DAY_MS ? 10 * MINUTE_MS : DAY_MS;
  return `${length} ${Math.floor(savedAt / length)}`;
}

/** Which of a slot's revisions go. They come with the newest first, and that one always stays. */
export function thinnedOut<Each extends Stored>(revisions: Each[], now: number): Each[] {
  const periods = new Set<string>();
  let [count, bytes] = [0, 0];
  return revisions.filter((revision, index) => {
    const period = periodOf(revision.savedAt, now);
    const isWanted = index < SLOT_LIMITS.latest || revision.isSpared || !periods.has(period);
    periods.add(period);
    if (!isWanted) return true;
    count++;
    bytes += revision.bytes;
    return index > 0 && (count > SLOT_LIMITS.revisions || bytes > SLOT_LIMITS.bytes);
  });
}
