// The last step of this package's build.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIALECTS, type Dialect } from '@inktrack/formats';
import { ASSETS, loadPython } from './assets.ts';
import { packSnapshot, snapshotFile } from './snapshots.ts';

const python = loadPython();
for (const dialect of Object.keys(DIALECTS) as Dialect[])
  writeFileSync(join(ASSETS, snapshotFile(dialect)), packSnapshot(python.snapshotOf(dialect)));
