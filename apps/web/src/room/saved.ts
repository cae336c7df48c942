// What a browser remembers. A tab keeps its own seat and unsent program; the browser keeps its recent seats, for when the
// tab was closed. Storage can be blocked or full, and the page then simply remembers nothing.

import { isProjectPath, singleFileProgram } from '@inktrack/formats';
import { type BenchSetup, type Draft, STANDARD_CHOICE } from '@inktrack/protocol';

const DRAFT_VERSION = 2;
const KEYS = {
  seat: 'inktrack.seat',
  draft: 'inktrack.draft',
  seats: 'inktrack.seats',
  sound: 'inktrack.sound',
  bench: 'inktrack.bench',
};
const KEPT = { seats: 20, ms: 12 * 60 * 60_000 };

export interface SavedSeat {
  code: string;
  token: string;
  /** Empty for a host without a seat. */
  name: string;
}

export interface RecentSeat extends SavedSeat {
  isHost: boolean;
  savedAt: number;
}

export type { Draft };

type Store = 'sessionStorage' | 'localStorage';

export function read<Saved>(store: Store, key: string, version = 1): Saved | undefined {
  try {
    const saved = JSON.parse(globalThis[store].getItem(key) ?? '{}');
    return saved.version === version ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** Without a value, the key is removed. */
export function write(store: Store, key: string, value: object | undefined, version = 1): void {
  try {
    // If the new value does not fit, an older one must not come back in its place.
    globalThis[store].removeItem(key);
    if (value) globalThis[store].setItem(key, JSON.stringify({ version, ...value }));
  } catch {
    // See the top of the file.
  }
}

export function seatOfThisTab(code: string): SavedSeat | undefined {
  const seat = read<SavedSeat>('sessionStorage', KEYS.seat);
  return seat?.code === code ? seat : undefined;
}

export const saveSeatOfThisTab = (seat: SavedSeat): void => write('sessionStorage', KEYS.seat, seat);

/** The newest first. */
export function recentSeats(): RecentSeat[] {
  const seats = read<{ seats: RecentSeat[] }>('localStorage', KEYS.seats)?.seats ?? [];
  return seats.filter(({ savedAt }) => Date.now() - savedAt < KEPT.ms);
}

export function saveRecentSeat(seat: SavedSeat, isHost: boolean): void {
  const others = recentSeats().filter(({ token }) => token !== seat.token);
  write('localStorage', KEYS.seats, {
    seats: [{ ...seat, isHost, savedAt: Date.now() }, ...others].slice(0, KEPT.seats),
  });
}

export function forgetRecentSeats(gone: (seat: RecentSeat) => boolean): void {
  write('localStorage', KEYS.seats, { seats: recentSeats().filter((seat) => !gone(seat)) });
}

export const savedSetup = (): BenchSetup | undefined => read<{ setup: BenchSetup }>('localStorage', KEYS.bench)?.setup;
export const saveSetup = (setup: BenchSetup): void => write('localStorage', KEYS.bench, { setup });

export const savedMute = (): boolean => read<{ muted: boolean }>('localStorage', KEYS.sound)?.muted ?? false;
export const saveMute = (muted: boolean): void => write('localStorage', KEYS.sound, { muted });

/** Version 1 held a single file. */
function draftOfVersion1(): Draft | undefined {
  const old = read<{ source: string; fileName: string }>('sessionStorage', KEYS.draft);
  if (!old) return undefined;
  const entry = `${old.fileName.replace(/\.py$/i, '')}.py`;
  const program = singleFileProgram(old.source, isProjectPath(entry) ? entry : 'main.py');
  return { name: '', program, robot: STANDARD_CHOICE };
}

/** A large project takes too long to store for that to follow every key. */
const SAVE_DELAY_MS = 500;
let unsavedDraft: Draft | undefined;

function storeDraft(): void {
  if (unsavedDraft) write('sessionStorage', KEYS.draft, unsavedDraft, DRAFT_VERSION);
  unsavedDraft = undefined;
}
addEventListener('pagehide', storeDraft);

export function savedDraft(): Draft | undefined {
  return unsavedDraft ?? read<Draft>('sessionStorage', KEYS.draft, DRAFT_VERSION) ?? draftOfVersion1();
}

export function saveDraft(draft: Draft): void {
  if (!unsavedDraft) setTimeout(storeDraft, SAVE_DELAY_MS);
  unsavedDraft = draft;
}
