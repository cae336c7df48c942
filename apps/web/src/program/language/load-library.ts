import type { Dialect } from '@inktrack/formats';
import type { Library } from './library.ts';

const FILES = import.meta.glob<Library>('../../../help/dist/*.json', { import: 'default' });
const NOTHING: Library = { modules: [], owners: {} };

/** If it cannot be loaded, the editor still knows the project's own names. */
export const loadLibrary = (dialect: Dialect): Promise<Library> =>
  FILES[`../../../help/dist/${dialect}.json`]().catch(() => NOTHING);
