import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

/**
 * Writes a gzip beside each asset. Browsers accept nothing better over plain HTTP, which is what a LAN has.
 * @type {import('vite').Plugin}
 */
const precompress = {
  name: 'precompress',
  writeBundle({ dir = 'dist' }) {
    for (const name of readdirSync(join(dir, 'assets'))) {
      const path = join(dir, 'assets', name);
      writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
    }
  },
};

const game = `127.0.0.1:${process.env.INKTRACK_DEV_PORT ?? 2567}`;

export default defineConfig({
  plugins: [precompress],
  // The usual build tries `new Function`, which the pages' content security policy forbids.
  resolve: { alias: [{ find: /^@colyseus\/msgpackr$/, replacement: '@colyseus/msgpackr/index-no-eval' }] },
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
  logLevel: process.argv.includes('build') ? 'warn' : 'info',
  server: {
    proxy: {
      '^/(api|matchmake)/': `http://${game}`,
      '^/[\\w-]+/[0-9a-f]{20}\\?sessionId=': { target: `ws://${game}`, ws: true },
    },
  },
});
