// What the npm scripts run. It needs nothing but Node and npm, and installs the rest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ensureChromium } from './chromium.js';
import { npmScript, runNode, toolScript } from './node-scripts.js';
import { ensurePostgres } from './postgres.js';
import { forgetNpmFlags, isBuildWanted, undoGlobalLink } from './prepare.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const [task, ...extra] = process.argv.slice(2);

process.env.TURBO_TELEMETRY_DISABLED = '1';

/** @param {string[]} args */
const node = (...args) => runNode(args, { cwd: ROOT, stdout: task === 'prepare' ? process.stderr : process.stdout });
/** @type {(name: string, ...args: string[]) => Promise<void>} */
const tool = (name, ...args) => node(toolScript(ROOT, name), ...args);
/** @param {string[]} args */
const pnpm = (...args) =>
  node(npmScript('npx'), '--yes', '--prefer-offline', '--loglevel=error', packageManager, ...args);
/**
 * turbo looks for pnpm on the PATH, where npx puts it.
 * @param {string[]} args
 */
const turbo = (...args) => pnpm('exec', 'turbo', ...args);
const install = () => pnpm('install', '--frozen-lockfile', '--prefer-offline', '--config.confirmModulesPurge=false');

/** @param {string[]} others Tasks of turbo's to run meanwhile. */
async function build(...others) {
  await install();
  await turbo('run', 'build', ...others, '--output-logs=new-only');
}

/** @param {string} folder */
async function testSuite(folder) {
  await build();
  await tool('vitest', 'run', '--config', `tests/${folder}/vitest.config.js`, ...extra);
}

async function lint() {
  await tool('biome', 'ci', '--error-on-warnings');
  await node('infra/lint/python.js');
  await node('infra/lint/layers.js');
}

async function withChromium() {
  process.env.INKTRACK_CHROMIUM = await ensureChromium(join(ROOT, 'tests'));
}

/** @type {Record<string, () => Promise<void>>} */
const TASKS = {
  build,
  async start() {
    await build();
    await node('bin/inktrack.js', 'serve', ...extra);
  },
  async dev() {
    await install();
    await turbo('watch', 'dev');
  },
  async test() {
    await build('typecheck');
    await withChromium();
    ensurePostgres();
    await lint();
    await tool('tsc', '--project', 'infra');
    await tool('pyright');
    await tool('vitest', 'run');
    await pnpm('--dir', 'tests', 'exec', 'playwright', 'test');
  },
  async 'test:recovery'() {
    ensurePostgres();
    await testSuite('recovery');
  },
  'test:install': () => testSuite('install'),
  'test:cluster': () => testSuite('cluster'),
  async prepare() {
    if (!isBuildWanted(process.env)) return;
    undoGlobalLink(ROOT, process.env);
    forgetNpmFlags(process.env);
    await build();
  },
  async bench() {
    await build();
    await withChromium();
    await tool('tsx', 'tests/bench/main.ts', ...extra);
  },
  async fuzz() {
    await build();
    await tool('tsx', 'tests/fuzz/main.ts', ...extra);
  },
  async format() {
    await install();
    await node('infra/lint/python.js', '--write');
    await tool('biome', 'check', '--write');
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
