import { createRequire } from 'node:module';
import { join } from 'node:path';
import { foldersOnPath, installFromDebian, isProgram, succeeds } from './programs.js';

/** It has no windows, and so runs the tests with a sixth less CPU time. */
const SHELL = 'chromium-headless-shell';
const NAMES = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser named by INKTRACK_CHROMIUM, or else one on the PATH, or undefined. */
export function findChromium(environment = process.env) {
  const chosen = environment.INKTRACK_CHROMIUM;
  if (chosen && !isProgram(chosen)) throw new Error(`INKTRACK_CHROMIUM is "${chosen}", which is not a program.`);
  const folders = foldersOnPath(environment);
  return chosen || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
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

/**
 * Finds Chromium for the browser tests, or installs it.
 * @param {string} testsFolder The package that has Playwright.
 */
export function ensureChromium(testsFolder) {
  if (!process.env.INKTRACK_CHROMIUM && !findChromium()?.endsWith(SHELL)) installFromDebian(SHELL, 'fonts-dejavu-core');
  const path = findChromium() ?? fromPlaywright(testsFolder);
  if (!path)
    throw new Error('Chromium could not be installed. Install it yourself, or set INKTRACK_CHROMIUM to its path.');
  return path;
}
