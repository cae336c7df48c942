// What a browser remembers. A tab keeps its own seat and unsent program; the browser keeps the last seat, for when the tab
// was closed. Storage can be blocked or full, and the page then simply remembers nothing.

const VERSION = 1;
const KEYS = { seat: 'inktrack.seat', draft: 'inktrack.draft' };

export interface SavedSeat {
  code: string;
  token: string;
  /** Empty for a host without a seat. */
  name: string;
}

export interface Draft {
  source: string;
  fileName: string;
}

type Store = 'sessionStorage' | 'localStorage';

function read<Field extends string>(store: Store, key: string, fields: Field[]): Record<Field, string> | undefined {
  try {
    const saved = JSON.parse(globalThis[store].getItem(key) ?? '{}');
    return saved.version === VERSION && fields.every((field) => typeof saved[field] === 'string') ? saved : undefined;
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

function seatIn(store: Store, key: string, code: string): SavedSeat | undefined {
  const seat = read(store, key, ['code', 'token', 'name']);
  return seat?.code === code ? seat : undefined;
}

export const seatOfThisTab = (code: string): SavedSeat | undefined => seatIn('sessionStorage', KEYS.seat, code);

/** A host's and a player's seat are kept apart, since a teacher may try the pupil's side in a second tab. */
export function seatsOfThisBrowser(code: string): SavedSeat[] {
  return ['host', 'player'].flatMap((role) => seatIn('localStorage', `${KEYS.seat}.${role}`, code) ?? []);
}

export function saveSeat(seat: SavedSeat, role: 'host' | 'player' | 'watcher'): void {
  write('sessionStorage', KEYS.seat, seat);
  if (role !== 'watcher') write('localStorage', `${KEYS.seat}.${role}`, seat);
}

export const savedDraft = (): Draft | undefined => read('sessionStorage', KEYS.draft, ['source', 'fileName']);
export const saveDraft = (draft: Draft): void => write('sessionStorage', KEYS.draft, draft);
