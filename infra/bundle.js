import { build } from 'esbuild';

/**
 * Bundles a Node entry point with all that it imports, so that it runs without node_modules.
 * @param {string} entry
 * @param {string} outfile
 */
export async function bundle(entry, outfile) {
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    external: ['@pm2/io', 'bufferutil', 'utf-8-validate'],
    // CommonJS dependencies still call require().
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    logLevel: 'warning',
  });
}
