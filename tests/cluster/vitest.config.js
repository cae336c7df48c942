import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('../..', import.meta.url)),
    include: ['tests/cluster/*.test.ts'],
    globalSetup: ['tests/cluster/programs.ts'],
    // Each file has a cluster of its own, and the processes of one must get their turn every second.
    maxWorkers: 2,
    silent: 'passed-only',
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
  },
});
