// Finds and installs the programs that the tests need.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string} path */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param {NodeJS.ProcessEnv} environment */
export const foldersOnPath = (environment) => (environment.PATH ?? '').split(delimiter).filter(Boolean);

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function succeeds(command, args, options) {
  return spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;
}

/**
 * Does nothing unless it runs as root.
 * @param {string[]} packages
 */
export function installFromDebian(...packages) {
  if (process.getuid?.() !== 0) return;
  console.log(`Installing from Debian: ${packages.join(', ')}.`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  succeeds('apt-get', ['update', '-qq'], options);
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
}

/**
 * Waits until a server says that it is ready. If it ends first, the error has all that it said.
 * @param {import('node:child_process').ChildProcess} server
 * @param {import('node:stream').Readable} output
 * @param {string} words
 */
export function untilReady(server, output, words) {
  let said = '';
  return new Promise((resolve, reject) => {
    output.on('data', (text) => {
      said += text;
      if (said.includes(words)) resolve(undefined);
    });
    server.on('exit', () => reject(new Error(`${server.spawnfile} did not start: ${said}`)));
  });
}

/**
 * Finds a program, or installs it.
 * @param {string} name
 * @param {string} debianPackage
 */
export function ensureProgram(name, debianPackage) {
  const find = () => [...foldersOnPath(process.env), '/usr/sbin'].map((folder) => join(folder, name)).find(isProgram);
  if (!find()) installFromDebian(debianPackage);
  const path = find();
  if (!path) throw new Error(`These tests need ${name}. Install it, and put it on the PATH.`);
  return path;
}
