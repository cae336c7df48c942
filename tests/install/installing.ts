import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { npmScript } from '../../infra/node-scripts.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const IS_WINDOWS = process.platform === 'win32';

/** That of a user's own terminal: with nothing from the npm that runs the tests, and none of their settings. */
export const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_(registry|cafile|cache)$)|INKTRACK_|(DATABASE|REDIS)_URL|NODE_PATH$|PATH$)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

export async function run(program: string, args: string[], cwd: string, env = {}): Promise<string> {
  return (await promisify(execFile)(program, args, { cwd, env: { ...environment, ...env }, maxBuffer: 2 ** 26 }))
    .stdout;
}

// Clones share the checkout's turbo cache, so that what it has just built is not built again.
const gitFolder = resolve(ROOT, (await run('git', ['rev-parse', '--git-common-dir'], ROOT)).trim());
const TURBO_CACHE_DIR = process.env.TURBO_CACHE_DIR ?? join(dirname(gitFolder), '.turbo', 'cache');

export const npm = (args: string[], cwd: string) =>
  run(process.execPath, [npmScript('npm'), ...args, '--prefer-offline', '--no-audit'], cwd, { TURBO_CACHE_DIR });

/** Makes a repository of the checkout as it is now, uncommitted work included, with nothing installed or built. */
export async function snapshotInto(folder: string): Promise<void> {
  const listed = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], ROOT);
  for (const path of listed.split('\0'))
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  await run('git', ['init'], folder);
  await run('git', ['add', '.'], folder);
  const settings = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false', 'gc.auto=0'];
  await run('git', [...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Snapshot'], folder);
}

/** Installs into a new project or a new global prefix, and returns the package's folder and how to start its command. */
export async function install(source: string, home: string, isGlobal: boolean) {
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  await npm(['install', source, ...(isGlobal ? ['--global', '--prefix', home] : [])], home);
  const modules = join(home, isGlobal && !IS_WINDOWS ? 'lib' : '', 'node_modules');
  const folder = join(modules, 'inktrack');
  const link = join(isGlobal ? join(home, 'bin') : join(modules, '.bin'), 'inktrack');
  // On Windows npm writes a batch file, which only a shell can start.
  const [program, ...args] = IS_WINDOWS ? [process.execPath, join(folder, 'bin', 'inktrack.js')] : [link];
  return { modules, folder, program, args };
}
