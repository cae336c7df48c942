import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser named by INKTRACK_CHROMIUM, or else one on the PATH, or undefined. */
export function findChromium(environment = process.env) {
  const chosen = environment.INKTRACK_CHROMIUM;
  if (chosen && !isProgram(chosen)) throw new Error(`INKTRACK_CHROMIUM is "${chosen}", which is not a program.`);
  const folders = (environment.PATH ?? '').split(delimiter).filter(Boolean);
  return chosen || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
function succeeds(command, args, options) {
  return spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;
}

/**
 * @param {string} testsFolder
 * @returns {string | undefined}
 */
function fromPlaywright(testsFolder) {
  const require = createRequire(join(testsFolder, 'package.json'));
  const path = require('@playwright/test').chromium.executablePath();
  if (!isProgram(path)) {
    console.log("Chromium is not on the PATH, and INKTRACK_CHROMIUM is not set. Trying Playwright's download.");
    succeeds(process.execPath, [require.resolve('@playwright/test/cli'), 'install', '--no-shell', 'chromium'], {
      timeout: 300_000,
    });
  }
  // On a bare Linux machine the download can lack its system libraries.
  return isProgram(path) && (process.platform !== 'linux' || succeeds(path, ['--version'])) ? path : undefined;
}

function fromDebian() {
  if (process.getuid?.() !== 0) return undefined;
  console.log("Installing Debian's Chromium.");
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  succeeds('apt-get', ['update', '-qq'], options);
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'], options);
  return findChromium();
}

/**
 * Finds Chromium for the browser tests, or installs it.
 * @param {string} testsFolder The package that has Playwright.
 */
export function ensureChromium(testsFolder) {
  const path = findChromium() ?? fromPlaywright(testsFolder) ?? fromDebian();
  if (!path)
    throw new Error('Chromium could not be installed. Install it yourself, or set INKTRACK_CHROMIUM to its path.');
  return path;
}
