import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: [
      '{apps,packages}/*/src/**/*.test.ts',
      'apps/web/help/*.test.ts',
      'tests/{cli,fuzz}/*.test.ts',
      'infra/**/*.test.js',
    ],
    setupFiles: ['infra/seed-property-tests.js'],
    // Loading and warming up the engine anew for each file would take longer than most files' tests do.
    isolate: false,
    restoreMocks: true,
    // Many tests spend their time waiting for a match that runs in real time.
    maxWorkers: Math.min(8, availableParallelism() + 1),
    silent: 'passed-only',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
  },
});
