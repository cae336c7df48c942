import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { CloseCode, ROOM_TYPE } from '@inktrack/protocol';
import { Client } from 'colyseus.js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { folderWith, inktrack, serve } from '../support/command.ts';

const data = folderWith({
  'arenas/yard.JSON': readFileSync(new URL('../../packages/formats/fixtures/arena-v1.json', import.meta.url)),
  'arenas/broken.json': '{}',
});
let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve('--data', data.path, '--public-url', 'https://robots.example.org/');
});
afterAll(async () => {
  await server.stop();
  data.remove();
});

test('it is healthy, and says where others join', async () => {
  expect(await (await fetch(`${server.url}/healthz`)).json()).toEqual({ ok: true });
  expect(server.said.stdout).toContain('Others join at https://robots.example.org\n');
});

test('the page is never cached, and its assets are named by their content, compressed and cached for good', async () => {
  const page = await fetch(`${server.url}/join/BCDFG`);
  expect(page.headers.get('cache-control')).toBe('no-store');
  const assets = [...(await page.text()).matchAll(/(?:src|href)="(\/[^"]+)"/g)].map(([, path]) => path);
  expect(assets.length).toBeGreaterThan(1);
  for (const path of assets) {
    expect(path).toMatch(/^\/assets\/.+-[\w-]{8}\.\w+$/);
    const { headers } = await fetch(server.url + path);
    expect([headers.get('cache-control'), headers.get('content-encoding')]).toEqual([
      'public, max-age=31536000, immutable',
      'gzip',
    ]);
  }
});

test.each(['/assets/gone-12345678.js', '/assets/..%2f..%2fmain.js', '/main.js'])('%s is not served', async (path) => {
  expect([403, 404]).toContain((await fetch(server.url + path)).status);
});

test('a port in use is bad input, and is named', async () => {
  expect(await inktrack(['serve', '--port', String(server.port)], data.path)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`Port ${server.port} is in use`),
  });
});

test('the database and its log are for their owner alone', () => {
  for (const name of ['inktrack.db', 'inktrack.db-wal']) expect(statSync(join(data.path, name)).mode & 0o077).toBe(0);
});

test('good arena files are offered, and a broken one is named and left out', async () => {
  const room = await new Client(server.url).create(ROOM_TYPE);
  room.onMessage('*', () => {});
  await expect
    .poll(() => room.state?.arenas?.map(({ name }) => name))
    .toEqual([
      'Blank floor',
      'Line loop',
      'Line with bends',
      'Line with corners',
      'Maze',
      'Ramps',
      'Playground',
      'Test yard',
      'Tidewatch',
      'Café yard',
    ]);
  expect(server.said.stderr).toContain('broken.json must begin with');
});

test('stopping the server tells its rooms, and ends cleanly', async () => {
  const brief = await serve();
  const room = await new Client(brief.url).create(ROOM_TYPE);
  room.onMessage('*', () => {});
  const closed = new Promise((resolve) => room.onLeave(resolve));
  expect(await brief.stop()).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('add --lan') });
  expect(await closed).toBe(CloseCode.serverStopped);
});

/** Its match would go on for half an hour. */
async function draining(...args) {
  const brief = await serve(...args);
  const [host, other] = [await Visitor.enter(brief.port), await Visitor.enter(brief.port)];
  host.send('configure', { mode: 'practice', arena: 'blank' });
  for (const each of [host, other]) each.send('addBots', { level: 'hard', count: 2 });
  host.send('start');
  await until(() => host.view.phase === 'countdown');
  brief.signal('SIGTERM');
  return { brief, host, other };
}

test.concurrent('on SIGTERM a match plays on and no other can start, until SIGINT', async ({ expect }) => {
  const { brief, host, other } = await draining();
  await until(() => other.refusals.includes('draining'));
  expect(await other.refusalOf('start')).toBe('draining');
  await expect(Visitor.enter(brief.port)).rejects.toThrow('restarting');
  await until(() => host.tick > 10);
  expect(await brief.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
});

test.concurrent('a drain ends when its time is up', async ({ expect }) => {
  const { brief, host } = await draining('--drain', '1');
  expect(await brief.ended).toMatchObject({ code: 0, stderr: '' });
  expect(await until(() => host.closeCode)).toBe(CloseCode.serverStopped);
});

test.concurrent('a drain waits for a request that has begun', async ({ expect }) => {
  const brief = await serve();
  const headers = { 'content-type': 'application/json', expect: '100-continue' };
  const slow = request(`${brief.url}/api/classes`, { method: 'POST', headers });
  const answered = once(slow, 'response');
  await once(slow, 'continue');
  brief.signal('SIGTERM');
  await expect.poll(async () => (await fetch(`${brief.url}/healthz`)).status).toBe(503);
  slow.end(JSON.stringify({ name: 'Year 7' }));
  expect((await answered)[0].statusCode).toBeLessThan(300);
  expect(await brief.ended).toMatchObject({ code: 0, stderr: '' });
});

test('it serves the JSON Schemas that the docs have', async () => {
  const committed = readFileSync(new URL('../../docs/schemas/robot.json', import.meta.url), 'utf8');
  expect(await (await fetch(`${server.url}/schemas/robot.json`)).json()).toEqual(JSON.parse(committed));
  expect((await fetch(`${server.url}/schemas/other.json`)).status).toBe(404);
});
