import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';
import { recordPages } from '../../infra/licences/pages.js';

/**
 * Writes a gzip beside each asset. Browsers accept nothing better over plain HTTP, which is what a LAN has.
 * @type {import('vite').Plugin}
 */
const precompress = {
  name: 'precompress',
  writeBundle({ dir = 'dist' }) {
    for (const name of readdirSync(join(dir, 'assets'))) {
      const path = join(dir, 'assets', name);
      if (statSync(path).isFile()) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
    }
  },
};

/**
 * Blockly asks for its pictures by name, so their folder is named by its version, to be cached for good.
 * @type {import('vite').Plugin}
 */
const blocklyMedia = {
  name: 'blockly-media',
  generateBundle() {
    const blockly = join(import.meta.dirname, 'node_modules/blockly');
    const { version } = JSON.parse(readFileSync(join(blockly, 'package.json'), 'utf8'));
    for (const name of readdirSync(join(blockly, 'media')).filter((each) => !each.endsWith('.mp3'))) {
      const originalFileName = join(blockly, 'media', name);
      const source = readFileSync(originalFileName);
      this.emitFile({ type: 'asset', fileName: `assets/blockly-${version}/${name}`, originalFileName, source });
    }
  },
};

const licences = recordPages();
const game = `127.0.0.1:${process.env.INKTRACK_DEV_PORT ?? 2567}`;

export default defineConfig({
  plugins: [blocklyMedia, precompress, licences.page],
  // The usual build tries `new Function`, which the pages' content security policy forbids.
  resolve: { alias: [{ find: /^@colyseus\/msgpackr$/, replacement: '@colyseus/msgpackr/index-no-eval' }] },
  worker: { format: 'es', plugins: () => [licences.worker] },
  build: {
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    // manifold-3d imports this only when it runs in Node.
    rolldownOptions: { external: ['node:module'] },
  },
  logLevel: process.argv.includes('build') ? 'warn' : 'info',
  server: {
    proxy: {
      '^/(api|matchmake)/': `http://${game}`,
      '^/[\\w-]+/[0-9a-f]{20}\\?sessionId=': { target: `ws://${game}`, ws: true },
    },
  },
});
