import type { Dialect } from '@inktrack/formats';
import type { Library } from './library.ts';

// They are fetched, because a browser never tries a failed import again.
const URLS = import.meta.glob<string>('../../../help/dist/*.json', { query: '?url', import: 'default', eager: true });
const NOTHING: Library = { modules: [], owners: {} };
const loading = new Map<Dialect, Promise<Library>>();

async function fetchLibrary(dialect: Dialect): Promise<Library> {
  try {
    const response = await fetch(URLS[`../../../help/dist/${dialect}.json`]);
    if (response.ok) return await response.json();
  } catch {
    // The next request tries again.
  }
  loading.delete(dialect);
  return NOTHING;
}

/** While it cannot be loaded, the editor still knows the project's own names. */
export function loadLibrary(dialect: Dialect): Promise<Library> {
  const library = loading.get(dialect) ?? fetchLibrary(dialect);
  loading.set(dialect, library);
  return library;
}
