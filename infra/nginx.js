// nginx for the tests, with the nginx.conf that we ship. Only its port and address are changed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';
import { ensureProgram, untilReady } from './programs.js';

const LISTEN = 'listen 8080;';

export const ensureNginx = () => ensureProgram('nginx', 'nginx');

/** @param {number[]} upstreamPorts */
export async function startNginx(upstreamPorts) {
  const program = ensureNginx();
  const port = Number(await freePort());
  const folder = mkdtempSync(join(tmpdir(), 'inktrack-nginx-'));
  // Its workers run as nobody, if it is started by root.
  chmodSync(folder, 0o755);
  const shipped = readFileSync(new URL('nginx.conf', import.meta.url), 'utf8');
  if (!shipped.includes(LISTEN)) throw new Error(`nginx.conf no longer says "${LISTEN}".`);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const servers = upstreamPorts.map((each) => `server 127.0.0.1:${each} max_fails=0;`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
    http {
      ${temporary.join(' ')}
      upstream inktrack { ${servers.join(' ')} keepalive 32; }
      ${shipped.replace(LISTEN, `listen 127.0.0.1:${port};`)}
    }`,
  );
  const server = spawn(program, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
  const ended = once(server, 'exit');
  await untilReady(server, server.stderr, 'start worker process');
  return {
    port,
    async stop() {
      server.kill();
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
