import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'browser',
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: {
    // Without a GPU, every pixel costs CPU time.
    viewport: { width: 900, height: 520 },
    launchOptions: {
      executablePath: process.env.INKTRACK_CHROMIUM,
      // A host name that is not localhost makes an insecure origin, as pupils have on a LAN.
      args: ['--host-resolver-rules=MAP classroom.test 127.0.0.1', '--no-proxy-server'],
    },
  },
});
