import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/inktrack.js', import.meta.url));

// Test runners set this, and Node warns on standard error if the user has NO_COLOR as well.
const { FORCE_COLOR: _, ...inherited } = process.env;

/** It never uses the database of whoever runs the tests. */
function launch(args, cwd, databaseUrl = '', env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...inherited, DATABASE_URL: databaseUrl, REDIS_URL: '', ...env },
  });
  const said = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (said[stream] += text));
  return { child, said, ended: once(child, 'close').then(([code]) => ({ code, ...said })) };
}

/** Runs the built command to its end. */
export const inktrack = (args, cwd, databaseUrl, env) => launch(args, cwd, databaseUrl, env).ended;

export const serve = (...args) => serveOn(undefined, ...args);

export const serveOn = (databaseUrl, ...args) => serveWith({ DATABASE_URL: databaseUrl ?? '' }, ...args);

/** Starts the built server on a free port of this machine. Without `--data`, its folder is a temporary one. */
export async function serveWith(env, ...args) {
  const home = folderWith({});
  const { child, said, ended } = launch(['serve', '--port', '0', ...args], home.path, undefined, env);
  ended.then(home.remove);
  while (!said.stdout.includes('Ctrl+C')) {
    const result = await Promise.race([once(child.stdout, 'data'), ended]);
    if ('code' in result) throw new Error(`The server did not start: ${result.stderr}`);
  }
  const port = Number(said.stdout.match(/localhost:(\d+)/)[1]);
  const stop = (signal = 'SIGINT') => {
    child.kill(signal);
    return ended;
  };
  return { port, url: `http://127.0.0.1:${port}`, said, stop, ended, signal: (name) => child.kill(name) };
}

/** A temporary folder with these files in it. */
export function folderWith(files) {
  const path = mkdtempSync(join(tmpdir(), 'inktrack-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
