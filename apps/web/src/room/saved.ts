// What a browser remembers. A tab keeps its own seat and unsent program; the browser keeps its recent seats, for when the
// tab was closed. Storage can be blocked or full, and the page then simply remembers nothing.

const VERSION = 1;
const KEYS = { seat: 'inktrack.seat', draft: 'inktrack.draft', seats: 'inktrack.seats' };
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

export interface Draft {
  source: string;
  fileName: string;
}

type Store = 'sessionStorage' | 'localStorage';

function read<Saved>(store: Store, key: string): Saved | undefined {
  try {
    const saved = JSON.parse(globalThis[store].getItem(key) ?? '{}');
    return saved.version === VERSION ? saved : undefined;
  } catch {
    return undefined;
  }
}

function write(store: Store, key: string, value: object): void {
  try {
    globalThis[store].setItem(key, JSON.stringify({ version: VERSION, ...value }));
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

export const savedDraft = (): Draft | undefined => read('sessionStorage', KEYS.draft);
export const saveDraft = (draft: Draft): void => write('sessionStorage', KEYS.draft, draft);
