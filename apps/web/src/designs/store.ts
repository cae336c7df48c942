// The robots and arenas that were built in this browser. Every call rejects if the browser keeps nothing, or is full.
import { createStore, del, get, set, values } from 'idb-keyval';

export type DesignKind = 'robot' | 'arena';

export interface Design {
  id: string;
  kind: DesignKind;
  name: string;
  /** The file's text. It may be work that is not valid yet. */
  text: string;
  /** In ms since 1970. */
  savedAt: number;
}

const VERSION = 1;
const shelf = createStore('inktrack', 'designs');

/** Nothing for a record that a later Inktrack wrote, or that is damaged. */
export function designIn(record: unknown): Design | undefined {
  const { version, id, kind, name, text, savedAt }: Record<string, unknown> = Object(record);
  if (version !== VERSION || (kind !== 'robot' && kind !== 'arena') || typeof savedAt !== 'number') return undefined;
  if (typeof id !== 'string' || typeof name !== 'string' || typeof text !== 'string') return undefined;
  return { id, kind, name, text, savedAt };
}

export function newDesignId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Without a `savedAt`, it is now. */
export async function saveDesign(design: Omit<Design, 'savedAt'> & { savedAt?: number }): Promise<void> {
  const { id, kind, name, text, savedAt = Date.now() } = design;
  await set(id, { version: VERSION, id, kind, name, text, savedAt }, shelf);
}

export async function loadDesign(id: string): Promise<Design | undefined> {
  return designIn(await get(id, shelf));
}

/** The newest first. */
export async function listDesigns(kind: DesignKind): Promise<Design[]> {
  return (await values(shelf))
    .flatMap((record) => designIn(record) ?? [])
    .filter((design) => design.kind === kind)
    .sort((a, b) => b.savedAt - a.savedAt);
}

export async function deleteDesign(id: string): Promise<void> {
  await del(id, shelf);
}
