// Gathers what a match needs at run time into dist/. See src/assets.ts.
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from '../../infra/bundle.js';

rmSync('dist', { recursive: true, force: true });
await bundle('src/worker.ts', 'dist');
cpSync(fileURLToPath(import.meta.resolve('@babylonjs/havok/lib/esm/HavokPhysics.wasm')), 'dist/havok.wasm');
cpSync('../python/dist/python.wasm', 'dist/python.wasm');
for (const folder of ['lib', 'programs']) cpSync(`../python/${folder}`, `dist/${folder}`, { recursive: true });
cpSync('lessons', 'dist/lessons', { recursive: true });

// The worker's bundle holds all the code that steps a match. Line endings differ between checkouts, and change nothing.
const library = readdirSync('dist/lib', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.py'));
const hash = createHash('sha256').update(readFileSync('dist/havok.wasm')).update(readFileSync('dist/python.wasm'));
for (const path of ['worker.js', ...library.map((each) => `lib/${each.replaceAll('\\', '/')}`).sort()])
  hash.update(`${path}\n${readFileSync(`dist/${path}`, 'utf8').replaceAll('\r\n', '\n')}`);
writeFileSync('dist/fingerprint.txt', hash.digest('hex').slice(0, 16));
