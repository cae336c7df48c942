// Makes dist/ a whole Inktrack: the command, the engine's files and the pages.
import { cpSync, rmSync } from 'node:fs';
import { bundle } from '../../infra/bundle.js';
import { writeNotices } from '../../infra/licences/bundled.js';

rmSync('dist', { recursive: true, force: true });
await bundle('src/main.ts', 'dist');
cpSync('../../packages/runner/dist', 'dist', { recursive: true });
cpSync('../web/dist', 'dist/public', { recursive: true });
writeNotices('dist', 'dist/public/licences.txt');
