// What the npm scripts run. It needs nothing but Node and npm, and installs the rest.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ensureChromium } from './chromium.js';
import { ensurePostgres } from './postgres.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const [task, ...extra] = process.argv.slice(2);

process.env.PATH = join(ROOT, 'node_modules', '.bin') + delimiter + process.env.PATH;
process.env.TURBO_TELEMETRY_DISABLED = '1';

/**
 * Runs a command to its end. If it fails, so does this script.
 * @param {string} command
 * @param {string[]} args
 */
async function run(command, ...args) {
  // On Windows the tools are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit', shell });
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  const code = await new Promise((resolve, reject) => child.on('exit', resolve).on('error', reject));
  process.off('SIGINT', forward).off('SIGTERM', forward);
  if (code !== 0) process.exit(code ?? 1);
}

/** @param {string[]} args */
const pnpm = (...args) => run('npx', '--yes', '--prefer-offline', '--loglevel=error', packageManager, ...args);
/**
 * turbo looks for pnpm on the PATH, where npx puts it.
 * @param {string[]} args
 */
const turbo = (...args) => pnpm('exec', 'turbo', ...args);
const install = () => pnpm('install', '--frozen-lockfile', '--prefer-offline', '--config.confirmModulesPurge=false');

async function build() {
  await install();
  await turbo('run', 'build', '--output-logs=new-only');
}

async function lint() {
  await run('biome', 'ci', '--error-on-warnings');
  await run(process.execPath, 'infra/lint/python.js');
  await run(process.execPath, 'infra/lint/layers.js');
}

async function withChromium() {
  process.env.INKTRACK_CHROMIUM = await ensureChromium(join(ROOT, 'tests'));
}

/** @type {Record<string, () => Promise<void>>} */
const TASKS = {
  build,
  async start() {
    await build();
    await run(process.execPath, 'bin/inktrack.js', 'serve', ...extra);
  },
  async dev() {
    await install();
    await turbo('watch', 'dev');
  },
  async test() {
    await build();
    await withChromium();
    ensurePostgres();
    await lint();
    await turbo('run', 'typecheck', '--output-logs=errors-only');
    await run('tsc', '--project', 'infra');
    await run('pyright');
    await run('vitest', 'run');
    await pnpm('--dir', 'tests', 'exec', 'playwright', 'test');
  },
  async bench() {
    await build();
    await withChromium();
    await run('tsx', 'tests/bench/main.ts', ...extra);
  },
  async format() {
    await install();
    await run(process.execPath, 'infra/lint/python.js', '--write');
    await run('biome', 'check', '--write');
  },
};

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(
    `Inktrack needs Node 20.19 or later, and this is ${process.versions.node}. Get it from https://nodejs.org.`,
  );
  process.exit(2);
}
await TASKS[task]();
