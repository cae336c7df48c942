import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { folderWith } from '../tests/support/command.ts';
import { npmScript, toolScript } from './node-scripts.js';
import { forgetNpmFlags, isBuildWanted } from './prepare.js';

const folder = folderWith({
  'a runner.mjs': `import { runNode } from ${JSON.stringify(new URL('node-scripts.js', import.meta.url))};
    await runNode(process.argv.slice(2));
    console.log('next step');`,
  'echo.mjs': 'console.log(JSON.stringify(process.argv.slice(2)));',
  // It ends only when its input does, so that the test decides how long the runner has to wait.
  'server.mjs': `for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => console.log(signal));
    process.stdin.on('data', () => process.exit(7));
    console.log('ready');`,
  'Program Files/nodejs/npm': '',
  'Program Files/nodejs/node_modules/npm/bin/npm-cli.js': '',
  'Program Files/nodejs/node_modules/npm/bin/npx-cli.js': '',
});
afterAll(folder.remove);
const runner = (...args) =>
  spawnSync(process.execPath, ['a runner.mjs', ...args], { cwd: folder.path, encoding: 'utf8' });

test('arguments arrive as they were typed, whatever a shell would make of them', () => {
  const args = ['C:\\My Class\\', '"a" & b', '%PATH%', '$HOME', '*', ''];
  expect(runner('echo.mjs', ...args).stdout).toBe(`${JSON.stringify(args)}\nnext step\n`);
});

test('a step that fails ends the task with its code', () => {
  expect(runner('--eval', 'process.exit(3)')).toMatchObject({ status: 3, stdout: '' });
});

// Windows has no signals that one process can send to another.
if (process.platform !== 'win32')
  test.each(['SIGTERM', 'SIGINT'])(
    '%s reaches the server as itself, and the runner waits for its end',
    async (signal) => {
      const child = spawn(process.execPath, ['a runner.mjs', 'server.mjs'], { cwd: folder.path });
      const ended = once(child, 'close');
      let said = '';
      child.stdout.on('data', (text) => (said += text));
      await expect.poll(() => said).toBe('ready\n');
      child.kill(signal);
      await expect.poll(() => said).toBe(`ready\n${signal}\n`);
      child.stdin.write('end');
      expect(await ended).toEqual([7, null]);
    },
  );

test('npx is found where Windows keeps it, also when another package manager runs the script', () => {
  const PATH = join(realpathSync(folder.path), 'Program Files', 'nodejs');
  const npm_execpath = join(folder.path, 'echo.mjs');
  expect(npmScript('npx', { PATH, npm_execpath })).toBe(join(PATH, 'node_modules', 'npm', 'bin', 'npx-cli.js'));
  expect(() => npmScript('npx', { PATH: folder.path })).toThrow('npm was not found');
});

test.each(['biome', 'pyright', 'tsc', 'tsx', 'vitest'])('%s has a script that Node can start', (command) => {
  const script = toolScript(join(import.meta.dirname, '..'), command);
  expect(readFileSync(script, 'utf8')).toMatch(/^#!\/usr\/bin\/env node/);
});

test('"prepare" builds for packing and installing, but not for pnpm or before each npx', () => {
  const wanted = (agent, command) => isBuildWanted({ npm_config_user_agent: agent, npm_command: command });
  expect([wanted('npm/11.0.0', 'pack'), wanted('npm/11.0.0', 'install')]).toEqual([true, true]);
  expect([wanted('pnpm/10.0.0 npm/?', 'install'), wanted('npm/11.0.0', 'exec')]).toEqual([false, false]);
});

test("the build forgets the user's flags, and keeps their registry", () => {
  const environment = { npm_config_global: 'true', NPM_CONFIG_OMIT: 'dev', npm_config_registry: 'https://example.org' };
  forgetNpmFlags(environment);
  expect(Object.keys(environment)).toEqual(['npm_config_registry']);
});
