import { join, parse } from 'node:path';
import { build } from 'esbuild';
import { recordBundled } from './licences/bundled.js';

/**
 * Bundles a Node entry point with all that it imports, apart from libsql, whose native code must stay where it was installed.
 * What it imports on demand goes into files of its own, which most commands then never load.
 * @param {string} entry
 * @param {string} outdir
 */
export async function bundle(entry, outdir) {
  const { metafile } = await build({
    metafile: true,
    entryPoints: [entry],
    outdir,
    splitting: true,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: ['@pm2/io', 'bufferutil', 'libsql', 'pg-native', 'utf-8-validate'],
    // CommonJS dependencies still call require().
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    logLevel: 'warning',
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  recordBundled(join(outdir, parse(entry).name), used);
}
