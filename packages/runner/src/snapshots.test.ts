import { DIALECTS } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { loadEngine, loadPython } from './assets.ts';
import { packSnapshot } from './snapshots.ts';

test('programs start from the same memory, whether the build has imported their library or a thread does', () => {
  const booting = loadPython();
  for (const dialect of Object.keys(DIALECTS)) {
    const [kept, fresh] = [loadEngine().python, booting].map((python) => packSnapshot(python.snapshotOf(dialect)));
    expect(kept.length).toBeGreaterThan(100_000);
    expect(kept.equals(fresh), dialect).toBe(true);
  }
});
