import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../server.ts';

/** A server on a free port, whose data folder goes when it stops. */
export async function startTestServer(options) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'inktrack-'));
  const server = await startServer({ port: 0, dataFolder, ...options });
  return { ...server, dataFolder, stop: () => server.stop().finally(() => rmSync(dataFolder, { recursive: true })) };
}
