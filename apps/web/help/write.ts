// Writes the editor's help for each dialect into `dist`, from where the pages' build takes it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { DIALECT_NAMES, describeLibrary } from './describe.ts';

const folder = new URL('dist/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const dialect of DIALECT_NAMES)
  writeFileSync(new URL(`${dialect}.json`, folder), JSON.stringify(describeLibrary(dialect)));
