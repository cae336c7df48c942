import { fileURLToPath } from 'node:url';
import { ensureChromium } from '../../infra/chromium.js';
import { ensureNginx } from '../../infra/nginx.js';
import { ensurePostgres } from '../../infra/postgres.js';
import { ensureRedis } from '../../infra/redis.js';

/** Once, before any file runs, since two installations at a time would clash. */
export function setup() {
  ensurePostgres();
  ensureRedis();
  ensureNginx();
  process.env.INKTRACK_CHROMIUM = ensureChromium(fileURLToPath(new URL('..', import.meta.url)));
}
