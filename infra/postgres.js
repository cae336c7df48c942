// A PostgreSQL server for the tests, in a temporary folder. They never touch one that is already running.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { freePort } from './ports.js';
import { foldersOnPath, installFromDebian, isProgram, untilReady } from './programs.js';

const DEBIAN = '/usr/lib/postgresql';
const EXE = process.platform === 'win32' ? '.exe' : '';
/** PostgreSQL refuses to run as root. */
const NOBODY = 65534;

function findPostgres() {
  const debian = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
  const initdb = [...foldersOnPath(process.env), ...debian]
    .map((folder) => join(folder, `initdb${EXE}`))
    .find(isProgram);
  return initdb && dirname(realpathSync(initdb));
}

/** Finds the folder of PostgreSQL's programs, or installs them. */
export function ensurePostgres() {
  if (!findPostgres()) installFromDebian('postgresql');
  const folder = findPostgres();
  if (!folder) throw new Error('The tests need PostgreSQL. Install it, and put the folder with initdb on the PATH.');
  return folder;
}

export async function startPostgres() {
  const programs = ensurePostgres();
  const folder = mkdtempSync(join(tmpdir(), 'inktrack-postgres-'));
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = {
    cwd: folder,
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
    ...user,
  };
  /** @type {(program: string, ...args: string[]) => unknown} */
  const run = (program, ...args) => execFileSync(join(programs, program), args, options);
  run('initdb', '--pgdata', folder, '--username', 'inktrack', '--auth', 'trust', '--encoding', 'UTF8', '--no-sync');
  const port = await freePort();
  let databases = 0;
  /** @type {(() => Promise<unknown>) | undefined} */
  let halt;

  const resume = async () => {
    const server = spawn(
      join(programs, 'postgres'),
      ['-D', folder, '-h', '127.0.0.1', '-p', port, '-k', '', '-F'],
      options,
    );
    const ended = once(server, 'exit');
    halt = () => (server.kill('SIGINT') ? ended : Promise.resolve());
    await untilReady(server, server.stderr, 'ready to accept connections');
  };
  await resume();
  return {
    /** Makes an empty database, and returns its URL. */
    newDatabase() {
      run('createdb', '-h', '127.0.0.1', '-p', port, '-U', 'inktrack', `test${++databases}`);
      return `postgres://inktrack@127.0.0.1:${port}/test${databases}`;
    },
    /** Takes it down until `resume`. */
    halt: () => halt?.(),
    resume,
    async stop() {
      await halt?.();
      rmSync(folder, { recursive: true });
    },
  };
}
