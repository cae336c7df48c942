import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Caller, circling, programOf } from '../../apps/server/src/testing/class.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { startPostgres } from '../../infra/postgres.js';
import { folderWith, inktrack, serveOn, serveWith } from '../support/command.ts';

const BACKUP = fileURLToPath(new URL('../../apps/server/fixtures/backup-v1.inkbackup', import.meta.url));
const folder = folderWith({ password: 'correct horse\r\n' });
let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(async () => {
  await postgres.stop();
  folder.remove();
});

test('a server that is set up by variables tells what it does, in its log and metrics, and no secret', async () => {
  const server = await serveWith({
    DATABASE_URL: postgres.newDatabase().replace('inktrack@', 'inktrack:hunter2@'),
    INKTRACK_PASSWORD_FILE: join(folder.path, 'password'),
    INKTRACK_METRICS_TOKEN: 'open-sesame',
    INKTRACK_PUBLIC_URL: 'https://robots.example.org',
    INKTRACK_LOG_LEVEL: 'debug',
    INKTRACK_LAN: 'false',
    INKTRACK_PORT: 'the flag wins',
    INKTRACK_PASWORD: 'mistyped secret',
  });
  const get = (path) => fetch(server.url + path, { headers: { authorization: 'Bearer open-sesame' } });
  const secrets = ['hunter2', 'correct horse', 'open-sesame', 'mistyped secret', 'Zebedee', 'my_own_idea'];
  try {
    const nobody = new Caller(server);
    expect(await nobody.problem('POST', '/api/classes', { name: 'Year 7' })).toBe('wrongPassword');
    const { key } = await nobody.ok(
      'POST',
      '/api/classes',
      { name: 'Year 7' },
      { 'x-inktrack-password': 'correct horse' },
    );
    const host = new Caller(server, key);
    host.code = (await host.view()).code;
    const pupils = [await host.admit('Zebedee'), await host.admit('Zebedee 2')];
    await Promise.all([pupils[0].handIn(programOf('my_own_idea()')), pupils[1].handIn(circling(50))]);
    await host.tournament((await host.ok('POST', '/tournaments', { format: 'knockout', seed: 7 })).id);
    const meet = await nobody.ok('POST', '/api/meets', { name: 'Meet', teams: [], password: 'correct horse' });
    const device = 'a-device-token-of-some-length';
    const player = await Visitor.enter(server.port, undefined, { name: 'Zebedee', device });
    await Visitor.enter(server.port, player.code, { name: 'Zebedee 2' });
    await player.submit(`my_own_idea = 1\n${circling(50).files['main.py']}`);
    player.send('nonsense');
    player.send('configure', { mode: 'practice', arena: 'blank' });
    player.send('start');
    await until(() => player.frames.length > 5);
    for (const path of [`/join/${host.code}`, `/fll/${meet.key}`, `/no/${key}?code=${player.code}`]) await get(path);
    secrets.push(key, host.code, pupils[0].key, meet.key, device, player.code);

    const metrics = await (await get('/metrics')).text();
    expect(metrics.split('\n')).toEqual(
      expect.arrayContaining([
        'inktrack_rooms 1',
        'inktrack_clients 2',
        'inktrack_live_matches 1',
        'inktrack_batch_matches 0',
        'inktrack_refusals_total{reason="wrongPassword"} 1',
        'inktrack_refusals_total{reason="badMessage"} 1',
        'inktrack_http_requests_total{method="GET",route="/join/:code",status="200"} 1',
        expect.stringMatching(/^inktrack_matches_total\{kind="batch",outcome="ended"\} [1-9]/),
        expect.stringMatching(/^inktrack_frame_lateness_seconds_count [1-9]/),
        expect.stringMatching(/^process_resident_memory_bytes [1-9]/),
      ]),
    );
    expect(secrets.filter((secret) => metrics.includes(secret))).toEqual([]);

    await postgres.halt();
    const ill = await get('/healthz');
    expect([ill.status, await ill.json()]).toMatchObject([503, { ok: false, checks: { database: 'failed' } }]);
    expect(await nobody.problem('POST', '/api/meets/find', { door: meet.key })).not.toBe('accepted');
    await postgres.resume();
    expect((await get('/healthz')).status).toBe(200);
  } finally {
    await server.stop();
  }
  const { stdout, stderr } = server.said;
  expect(stdout).toContain('Others join at https://robots.example.org');
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(
    expect.arrayContaining(
      [
        { level: 'warn', msg: 'INKTRACK_PASWORD is not a setting, and is ignored.' },
        { level: 'info', msg: 'The server has started.', port: server.port },
        { level: 'info', route: '/api/classes', status: 403, reason: 'wrongPassword' },
        { level: 'debug', route: '/matchmake/joinById/:code', status: 200 },
        { level: 'error', msg: expect.stringContaining('nothing answers at its address') },
      ].map((line) => expect.objectContaining(line)),
    ),
  );
  expect(secrets.filter((secret) => (stdout + stderr).includes(secret))).toEqual([]);
});

test.concurrent.for([
  [{ INKTRACK_DRAIN: 'hunter2' }, 'INKTRACK_DRAIN is invalid. Expected a whole number'],
  [{ INKTRACK_LAN: 'maybe' }, 'INKTRACK_LAN is invalid. Expected true or false'],
  [{ INKTRACK_PASSWORD_FILE: 'hunter2' }, 'INKTRACK_PASSWORD_FILE names a file that does not exist'],
  [{ DATABASE_URL: 'postgres://a:1/hunter2@127.0.0.1/b' }, 'DATABASE_URL is not a valid URL'],
  [{ REDIS_URL: 'redis://:hunter2@127.0.0.1:1' }, 'REDIS_URL needs DATABASE_URL'],
  [{ REDIS_URL: 'redis://:hunter2@127.0.0.1:1/abc' }, 'REDIS_URL must name its database by a number'],
  [{ INKTRACK_CLUSTER_ADDRESS: '192.0.2.1' }, '--cluster-address is not an address of this machine'],
  [{}, "'--public-url <url>'", '--public-url', 'https://a:hunter2@robots.example.org'],
])('a bad setting is named, and its value is not shown: %o', async ([env, cause, ...flags], { expect }) => {
  const { code, stderr } = await inktrack(['serve', '--port', '0', ...flags], folder.path, '', env);
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr).not.toContain('hunter2');
});

test.concurrent.for(['SQLite', 'PostgreSQL'])(
  'on %s, a running server is backed up, and a restore replaces its data only when told to, and wholly or not at all',
  async (kind, { expect }) => {
    const url = kind === 'PostgreSQL' ? postgres.newDatabase() : '';
    const data = folderWith({ 'lessons/notes.txt': 'mine' });
    const run = (...args) => inktrack(args, folder.path, url, { INKTRACK_DATA: data.path });
    const refusal = (cause) => ({ code: 2, stderr: expect.stringContaining(cause) });
    const server = await serveOn(url, '--data', data.path);
    try {
      await Caller.found(server, 'Year 9');
      expect(await run('backup', kind)).toMatchObject({ code: 0, stdout: `Saved 1 row and 1 file in ${kind}.\n` });
      expect(await run('restore', BACKUP, '--replace')).toMatchObject(refusal('a server is using it'));
    } finally {
      await server.stop();
    }
    expect(await run('restore', BACKUP)).toMatchObject(refusal('set them aside, and to delete all classes'));
    if (url)
      expect((await run('backup', 'bare', '--data', 'typo')).stderr).toContain('no arenas or lessons were saved');
    const elsewhere = await run('restore', BACKUP, ...(url ? ['--data', 'unused'] : []));
    expect(elsewhere).toMatchObject(refusal('Add --replace'));

    // It reads well, and fails only as its last rows go in.
    const orphans = gunzipSync(readFileSync(BACKUP))
      .toString()
      .replace(/("table":"meets".*\n\[")/, '$1x');
    writeFileSync(join(folder.path, `${kind}-orphans`), gzipSync(orphans));
    expect(await run('restore', `${kind}-orphans`, '--replace')).toMatchObject(refusal('Nothing has changed'));
    expect((await run('classes')).stdout).toContain('Year 9');
    expect(readdirSync(data.path).filter((name) => !name.startsWith('inktrack.db'))).toEqual(['lessons']);

    const { stdout } = await run('restore', BACKUP, '--replace');
    expect(readFileSync(join(stdout.match(/now in (.*)\./)[1], 'lessons/notes.txt'), 'utf8')).toBe('mine');
    expect((await run('classes')).stdout).toMatch(/^Code.*\n(?!.*Year 9).+\n$/);
    data.remove();
  },
);

test.concurrent.for(['SQLite', 'PostgreSQL'])(
  'on %s, a second server is refused while the first lives, and takes over once that is killed',
  async (kind, { expect }) => {
    const url = kind === 'PostgreSQL' ? postgres.newDatabase() : '';
    const data = folderWith({});
    const start = () => serveOn(url, '--data', data.path);
    const refusal = url ? 'Another Inktrack is using the database' : 'Inktrack is already running on the data';
    const first = await start();
    const host = await Caller.found(first, 'Year 9');
    try {
      await expect(start()).rejects.toThrow(refusal);
      if (url)
        await expect(serveWith({ DATABASE_URL: url, REDIS_URL: `redis://127.0.0.1:${first.port}` })).rejects.toThrow(
          refusal,
        );
      await host.admit('Ada');
    } finally {
      await first.stop('SIGKILL');
    }
    const rivals = await Promise.allSettled([start(), start()]);
    const started = rivals.flatMap(({ value }) => value ?? []);
    try {
      expect(started).toHaveLength(1);
      expect(JSON.stringify(await new Caller(started[0], host.key).view())).toContain('Ada');
    } finally {
      for (const { stop } of started) await stop();
    }
    data.remove();
  },
);
