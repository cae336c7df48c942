import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Replay } from '@inktrack/protocol/replay';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Visitor } from '../../apps/server/src/testing/visitor.ts';
import { startPostgres } from '../../infra/postgres.js';
import { folderWith, inktrack, serveOn } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';

const DEVICE = 'the-secret-of-the-hosts-browser';
const folder = folderWith({});
let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(async () => {
  await postgres.stop();
  folder.remove();
});

async function practise(server, source) {
  const host = await Visitor.enter(server.port, undefined, { name: 'Ada', device: DEVICE });
  await host.submit(PRELUDE + source);
  host.send('configure', { mode: 'practice', arena: 'blank' });
  host.send('start');
  return host;
}

async function exportOf(server, id) {
  const response = await fetch(`${server.url}/api/matches/${id}/export`, {
    headers: { authorization: `Bearer ${DEVICE}` },
  });
  const bytes = new Uint8Array(await response.arrayBuffer());
  writeFileSync(join(folder.path, id), bytes);
  return { replay: Replay.read(bytes, id), verified: (await inktrack(['verify', id], folder.path)).code === 0 };
}

test.concurrent.for(['SQLite', 'PostgreSQL'])(
  'on %s, after kill -9 a finished match is whole, and a running one plays up to its last seconds',
  async (kind, { expect }) => {
    const url = kind === 'PostgreSQL' ? postgres.newDatabase() : undefined;
    const server = await serveOn(url, '--data', join(folder.path, kind));
    const running = await practise(server, 'robot.drive(100, 20)\nwait(600000)');
    await expect.poll(() => running.tick).toBeGreaterThan(100);
    const finished = await practise(server, 'robot.straight(100)');
    await expect.poll(() => finished.view.phase, { interval: 5 }).toBe('result');
    await server.stop('SIGKILL');

    const again = await serveOn(url, '--data', join(folder.path, kind));
    const [whole, cut] = await Promise.all(
      [finished, running].map(({ view }) => exportOf(again, view.matchId)),
    ).finally(again.stop);
    expect(whole).toMatchObject({
      verified: true,
      replay: { lastTick: finished.tick, outcome: { ending: 'finished' } },
    });
    expect(cut).toMatchObject({ verified: true, replay: { outcome: { ending: 'interrupted' } } });
    expect(cut.replay.lastTick).toBeGreaterThanOrEqual(Math.max(400, running.tick - 500));
  },
);

test('a match that is running when the server is stopped is saved to its last tick', async () => {
  const server = await serveOn(undefined, '--data', folder.path);
  const host = await practise(server, 'robot.drive(100, 20)\nwait(600000)');
  await expect.poll(() => host.tick).toBeGreaterThan(20);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });
  const again = await serveOn(undefined, '--data', folder.path);
  const { replay, verified } = await exportOf(again, host.view.matchId).finally(again.stop);
  expect([replay.outcome.ending, replay.lastTick >= host.tick, verified]).toEqual(['stopped', true, true]);
});
