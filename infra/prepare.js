// npm runs the "prepare" script before it packs the checkout, and when it installs Inktrack from Git.
import { existsSync, lstatSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * pnpm also runs "prepare" after each install, the build's own included, and `npx inktrack` does before each command.
 * @param {NodeJS.ProcessEnv} environment
 */
export function isBuildWanted({ npm_config_user_agent: agent, npm_command: command }) {
  return !agent?.startsWith('pnpm/') && command !== 'exec';
}

/**
 * npm hands its flags down to scripts, where `--global` or `--omit=dev` would steer the build's own installs.
 * @param {NodeJS.ProcessEnv} environment
 */
export function forgetNpmFlags(environment) {
  const flags = /^npm_config_(global|location|prefix|omit|only|production|dry_run|json|package|call)$/i;
  for (const name of Object.keys(environment)) if (flags.test(name)) delete environment[name];
}

/**
 * For `npm install --global git+…`, npm runs a second `npm install` in a temporary clone. That one inherits `--global`,
 * so it sets the package's new folder aside, dependencies and all, for a link to the clone, which is soon deleted.
 * This puts the folder back.
 * @param {string} root
 * @param {NodeJS.ProcessEnv} environment
 */
export function undoGlobalLink(root, { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix }) {
  if (!isInClone || !prefix) return;
  const modules = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const folder = join(modules, 'inktrack');
  if (!existsSync(folder) || !lstatSync(folder).isSymbolicLink() || realpathSync(folder) !== realpathSync(root)) return;
  const aside = readdirSync(modules).filter((name) => /^\.inktrack-\w{8}$/.test(name));
  if (aside.length !== 1) throw new Error('To install Inktrack globally from Git with this npm, add --install-links.');
  unlinkSync(folder);
  renameSync(join(modules, aside[0]), folder);
}
