// npm runs the "prepare" script before it packs the checkout, and when it installs Inktrack from Git.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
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
 * and so replaces the package's new, empty folder with a link to the clone, which is then deleted. This puts the folder back.
 * @param {string} root
 * @param {NodeJS.ProcessEnv} environment
 */
export function undoGlobalLink(root, { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix }) {
  if (!isInClone || !prefix) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'inktrack');
  if (!existsSync(folder) || !lstatSync(folder).isSymbolicLink() || realpathSync(folder) !== realpathSync(root)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
