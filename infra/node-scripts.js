// Starts every tool as a script of Node's. On Windows the tools' commands are batch files, which only a shell can start,
// and a shell would split and expand their arguments.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { foldersOnPath } from './programs.js';

/** @type {Record<string, string>} */
const PACKAGE_OF = { biome: '@biomejs/biome', tsc: 'typescript' };

/**
 * The script behind a command of one of the root's development tools.
 * @param {string} root
 * @param {string} command
 */
export function toolScript(root, command) {
  const folder = join(root, 'node_modules', PACKAGE_OF[command] ?? command);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/**
 * The script behind `npm` or `npx`: that of the npm which started this process, or else of one on the PATH.
 * @param {'npm' | 'npx'} command
 */
export function npmScript(command, environment = process.env) {
  const onPath = foldersOnPath(environment).flatMap((folder) => [
    join(folder, 'npm'),
    join(folder, 'node_modules', 'npm', 'bin', 'npm-cli.js'),
  ]);
  const script = [environment.npm_execpath ?? '', ...onPath]
    .filter(existsSync)
    .map((path) => join(dirname(realpathSync(path)), `${command}-cli.js`))
    .find(existsSync);
  if (!script) throw new Error('npm was not found. It comes with Node, from https://nodejs.org.');
  return script;
}

/**
 * Runs Node to its end, and passes SIGINT and SIGTERM on to it. If it failed or was told to stop, this process ends too.
 * @param {string[]} args
 * @param {{ cwd?: string, stdout?: import('node:stream').Stream }} [options]
 */
export async function runNode(args, { cwd, stdout = process.stdout } = {}) {
  let isStopping = false;
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    isStopping = true;
    // Windows gives Ctrl+C to every process of the console, and `kill` would end the child with no chance to tidy up.
    if (process.platform !== 'win32') child.kill(signal);
  };
  process.on('SIGINT', forward).on('SIGTERM', forward);
  const child = spawn(process.execPath, args, { cwd, stdio: ['inherit', stdout, 'inherit'] });
  await once(child, 'exit');
  process.off('SIGINT', forward).off('SIGTERM', forward);
  if (child.signalCode) process.exit(128 + constants.signals[child.signalCode]);
  if (child.exitCode !== 0 || isStopping) process.exit(child.exitCode);
}
