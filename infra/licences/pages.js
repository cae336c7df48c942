import { join } from 'node:path';
import { recordBundled } from './bundled.js';

/**
 * @typedef {{ type: 'chunk', moduleIds: string[] } | { type: 'asset', originalFileNames: string[] }} Output
 */

/** Vite plugins that record the packages behind the pages' scripts, styles and assets. Workers are built apart. */
export function recordPages() {
  /** @type {Set<string>} */
  const paths = new Set();
  /** @type {(options: unknown, bundle: Record<string, Output>) => void} */
  const generateBundle = (_options, bundle) => {
    for (const output of Object.values(bundle))
      for (const path of output.type === 'chunk' ? output.moduleIds : output.originalFileNames)
        paths.add(path.replace(/^\0vite\//, 'node_modules/vite/'));
  };
  /** @param {{ dir?: string }} options */
  const writeBundle = ({ dir = 'dist' }) => recordBundled(join(dir, 'pages'), paths);
  return { page: { name: 'licences', generateBundle, writeBundle }, worker: { name: 'licences', generateBundle } };
}
