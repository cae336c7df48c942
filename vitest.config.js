import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const shared = {
  setupFiles: ['infra/seed-property-tests.js'],
  // Many tests spend their time waiting for a match that runs in real time.
  maxWorkers: Math.min(8, availableParallelism() + 1),
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { requireAssertions: true, poll: { timeout: 60_000 } },
};

export default defineConfig({
  test: {
    silent: 'passed-only',
    projects: [
      // Loading and warming up the engine for each file anew would take longer than its tests do.
      {
        test: {
          ...shared,
          name: 'shared',
          isolate: false,
          include: ['packages/*/src/**/*.test.ts', 'apps/web/{src/**,help}/*.test.ts', 'infra/**/*.test.js'],
        },
      },
      // Colyseus keeps global state, and these set up their databases as they are imported.
      { test: { ...shared, name: 'isolated', include: ['apps/server/src/**/*.test.ts', 'tests/cli/*.test.ts'] } },
    ],
  },
});
