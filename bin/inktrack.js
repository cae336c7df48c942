#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../apps/cli/dist/main.js', import.meta.url);
if (!existsSync(main)) {
  console.error('Inktrack is not built yet. Run "npm run build" first.');
  process.exit(2);
}
await import(main.href);
