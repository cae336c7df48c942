// A Redis server for the tests, which stores nothing. They never touch one that is already running.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { freePort } from './ports.js';
import { ensureProgram, untilReady } from './programs.js';

export const ensureRedis = () => ensureProgram('redis-server', 'redis-server');

export async function startRedis() {
  const program = ensureRedis();
  const port = await freePort();
  const password = 'only-for-tests';
  /** @type {import('node:child_process').ChildProcessWithoutNullStreams} */
  let server;
  const resume = async () => {
    const settings = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--requirepass', password];
    server = spawn(program, settings, { cwd: tmpdir() });
    await untilReady(server, server.stdout, 'Ready to accept connections');
  };
  await resume();
  return {
    url: `redis://:${password}@127.0.0.1:${port}`,
    /** Takes it down until `resume`, after which it is empty. */
    halt: async () => server.kill('SIGKILL') && (await once(server, 'exit')),
    resume,
    /** @param {string[]} command */
    ask: (...command) =>
      execFileSync(join(dirname(program), 'redis-cli'), ['-p', port, ...command], {
        env: { REDISCLI_AUTH: password },
        encoding: 'utf8',
      }).trim(),
  };
}
