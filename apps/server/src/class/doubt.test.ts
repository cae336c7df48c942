// PostgreSQL commits a write, and its answer never arrives.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../server.ts';
import { Caller, circling } from '../testing/class.ts';
import { DATABASES, openForTest, useDatabases } from '../testing/databases.ts';

useDatabases();

/** Stands before the database. `cutAfter` makes it hang up on the answer to the next commit of a write to a table. */
async function lineTo(databaseUrl) {
  const url = new URL(databaseUrl);
  const { port } = url;
  const line = { cuts: 0, table: undefined, cutAfter: (table) => (line.table = table) };
  const proxy = createServer((near) => {
    const far = connect(Number(port), '127.0.0.1');
    let state = 'passing';
    near.on('data', (bytes) => {
      if (line.table && bytes.includes(`insert into "${line.table}"`)) [state, line.table] = ['written', undefined];
      if (state === 'written' && bytes.includes('commit\0')) state = 'committing';
      far.write(bytes);
    });
    far.on('data', (bytes) => {
      if (state !== 'committing') return near.write(bytes);
      line.cuts++;
      near.destroy();
    });
    near.on('error', () => {}).on('close', () => far.destroy());
    far.on('error', () => {}).on('close', () => near.destroy());
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  url.port = proxy.address().port;
  return Object.assign(line, { url: url.href });
}

test('a write whose answer is lost is neither lost nor doubled when it is made again', async () => {
  const place = DATABASES.PostgreSQL.newPlace();
  const line = await lineTo(place.databaseUrl);
  const server = await startServer({ port: 0, ...place, databaseUrl: line.url, log: () => {} });
  try {
    const host = await Caller.found(server);
    const [ada, bo] = [await host.admit('Ada'), await host.admit('Bo')];
    await bo.handIn(circling(40));
    line.cutAfter('class_files');
    expect(await ada.problem('PUT', '/hand-in', { program: circling(80) })).toBe('storageFailed');
    expect(await ada.handIn(circling(80))).toMatchObject({ error: null });

    line.cutAfter('tournaments');
    expect(await host.problem('POST', '/tournaments', { format: 'knockout', shown: 'all' })).toBe('storageFailed');
    line.cutAfter('tournament_events');
    const { id } = await host.ok('POST', '/tournaments', { format: 'round-robin' });
    expect(await host.tournament(id)).toMatchObject({ number: 2, played: 1, champions: ['Ada'] });
    expect((await host.view()).tournaments).toHaveLength(2);
    expect(line.cuts).toBe(3);
    const db = await openForTest(place);
    for (const table of ['matches', 'tournament_events'])
      expect(await db.selectFrom(table).selectAll().execute()).toHaveLength(1);
  } finally {
    await server.stop();
  }
});
