// Gathers what a match needs at run time into dist/. See src/assets.ts.
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundle } from '../../infra/bundle.js';

rmSync('dist', { recursive: true, force: true });
await bundle('src/worker.ts', 'dist/worker.js');
cpSync(fileURLToPath(import.meta.resolve('@babylonjs/havok/lib/esm/HavokPhysics.wasm')), 'dist/havok.wasm');
cpSync('../python/dist/python.wasm', 'dist/python.wasm');
for (const folder of ['lib', 'programs']) cpSync(`../python/${folder}`, `dist/${folder}`, { recursive: true });
