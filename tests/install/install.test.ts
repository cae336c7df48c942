import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Visitor } from '../../apps/server/src/testing/visitor.ts';
import { folderWith, inktrack } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { environment, install, npm, run, snapshotInto } from './installing.ts';

const DUEL = ['run', 'builtin:easy', 'builtin:hard', '--mode', 'tron', '--seconds', '5', '--json'];

const scratch = folderWith({});
const clone = join(scratch.path, 'fresh clone');
afterAll(scratch.remove);
beforeAll(() => snapshotInto(clone));

let packing: Promise<string> | undefined;
/** Scripts take the tarball's name from what `npm pack` prints, so the build must print nothing there. */
const tarball = () => (packing ??= npm(['pack', '--silent'], clone).then((name) => join(clone, name.trim())));
const repository = async () => `git+${pathToFileURL(clone)}`;

describe.each([
  { way: 'the tarball, in a project', source: tarball, isGlobal: false },
  { way: 'the tarball, globally', source: tarball, isGlobal: true },
  { way: 'Git, in a project', source: repository, isGlobal: false },
  { way: 'Git, globally', source: repository, isGlobal: true },
])('$way', ({ way, source, isGlobal }) => {
  // Version managers keep packages in hidden folders, which a static file server may refuse.
  const home = join(scratch.path, `.Zoë's ${way}`);
  let installed: Awaited<ReturnType<typeof install>>;
  const command = (...args: string[]) => run(installed.program, [...installed.args, ...args], home);
  beforeAll(async () => {
    installed = await install(await source(), home, isGlobal);
  });

  test('runs the same match as the checkout', async () => {
    const result = JSON.parse(await command(...DUEL));
    expect(result.robots[0].ink).toBeGreaterThan(100);
    expect(result).toEqual(JSON.parse((await inktrack(DUEL)).stdout));
  });

  test('serves the page, its assets and the licences, and plays and stores a match', async () => {
    const server = spawn(installed.program, [...installed.args, 'serve', '--port', '0'], {
      cwd: home,
      env: environment,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(server, 'exit');
    onTestFinished(async () => {
      server.kill('SIGKILL');
      await ended;
    });
    let said = '';
    server.stdout.on('data', (text) => (said += text));
    await expect.poll(() => said).toMatch(/localhost:\d+\s/);
    const port = Number(said.match(/localhost:(\d+)/)[1]);
    const get = async (path: string) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`);
      expect(response.status, path).toBe(200);
      return response.text();
    };

    const [, script] = (await get('/')).match(/src="(\/assets\/[^"]+\.js)"/);
    expect(await get(script)).toBe(readFileSync(join(installed.folder, 'apps/cli/dist/public', script), 'utf8'));
    const titles = [...(await get('/licences.txt')).matchAll(/^(\S+) \d\S+ \(.+\)$/gm)].map(([, name]) => name);
    const wasm = ['@babylonjs/havok', '@micropython/micropython-webassembly-pyscript', 'manifold-3d'];
    expect(titles).toEqual(expect.arrayContaining([...wasm, 'fastify', 'commander', 'blockly', 'preact', 'jpeg-js']));
    expect(titles.filter((name) => ['vitest', 'turbo', 'binaryen'].includes(name))).toEqual([]);

    const host = await Visitor.enter(port, undefined, { name: 'Ada' });
    expect(await host.submit(`${PRELUDE}robot.straight(100)`)).toBeNull();
    host.send('configure', { mode: 'practice', arena: 'blank' });
    host.send('start');
    await expect.poll(() => host.view.phase).toBe('result');
    expect(host.frames.length).toBeGreaterThan(5);
    expect(await get(`/api/matches/${host.view.matchId}`)).toContain('Ada');
    await host.room.leave();
    expect(readFileSync(join(home, 'inktrack-data', 'inktrack.db'), 'latin1')).toMatch(/^SQLite format 3/);
  });

  test('holds only the built command, and brings only SQLite along', () => {
    const paths = readdirSync(installed.folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) =>
        join(entry.parentPath, entry.name)
          .slice(installed.folder.length + 1)
          .replaceAll(sep, '/'),
      )
      .filter((path) => !path.startsWith('node_modules/'));
    const others = paths.filter((path) => !path.startsWith('apps/cli/dist/'));
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'bin/inktrack.js', 'package.json']);
    expect(paths.filter((path) => /\.(tsx?|map|pyc|bundled\.json)$/.test(path))).toEqual([]);
    const brought = readdirSync(isGlobal ? join(installed.folder, 'node_modules') : installed.modules);
    const expected = /^(\..*|inktrack|@?libsql|@neon-rs|detect-libc)$/;
    expect(brought).toContain('libsql');
    expect(brought.filter((name) => !expected.test(name))).toEqual([]);
  });

  test.each(['inktrack', 'inktrack/apps/cli/dist/main.js'])('does not let %s be imported', (name) => {
    const { resolve } = createRequire(join(installed.modules, '..', 'user.js'));
    expect(() => resolve(name)).toThrow(expect.objectContaining({ code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' }));
  });
});
