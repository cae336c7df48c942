import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startServer } from '../server.ts';
import { DATABASES, fixture, newFolder, openForTest, useDatabases } from '../testing/databases.ts';
import { Guest, post } from '../testing/guest.ts';
import { until } from '../testing/visitor.ts';

useDatabases();

async function whileServing(options, work) {
  const server = await startServer({ port: 0, log: () => {}, ...options });
  return work(server.port).finally(server.stop);
}

describe.each(Object.entries(DATABASES))('on %s', (_, { newPlace }) => {
  test('a meet outlasts the server, and leaves nothing behind when it is deleted', async () => {
    const place = newPlace();
    const stand = { x: 800, y: -400, heading: 10 };
    const { key, code } = await whileServing(place, async (port) => {
      const referee = await Guest.found(port, ['Ötters']);
      const ada = await Guest.enter(port, referee.view.teams[0].code, { name: 'Ada' });
      await ada.write({ 'main.py': 'print("\0é")' });
      ada.send('savePosition', { name: 'Right', place: stand, worn: [] });
      ada.send('handle', { handling: { act: 'place', place: stand } });
      await until(() => ada.table.state.place.x === 800);
      return { key: referee.key, code: referee.view.teams[0].code };
    });
    await whileServing(place, async (port) => {
      const ada = await Guest.enter(port, code, { name: 'Ada' });
      expect(ada.last('project')).toMatchObject({
        revision: 1,
        program: { entry: 'main.py', files: { 'main.py': 'print("\0é")' } },
      });
      expect(ada.table).toMatchObject({ positions: [{ name: 'Right' }], state: { place: stand } });
      await ada.write({ 'main.py': '' });
      ada.send('trials', { entry: 'main.py', count: 2, presses: [] });
      await until(() => ada.last('trials')?.worst);
      (await Guest.enter(port, key, { name: 'Ref' })).send('deleteMeet');
      await until(() => ada.closeCode);
    });
    const db = await openForTest(place);
    for (const table of ['meets', 'meet_doors', 'meet_files', 'matches'])
      expect(await db.selectFrom(table).selectAll().execute()).toEqual([]);
  });
});

test('an edit that cannot be stored is refused, and is taken once there is room', async () => {
  const { newPlace, fill, free } = DATABASES.PostgreSQL;
  const place = newPlace();
  await whileServing(place, async (port) => {
    const ada = await Guest.enter(port, (await Guest.found(port, [])).view.teams[0].code, { name: 'Ada' });
    const db = await openForTest(place);
    await fill(db, 'meet_files');
    expect(await ada.refusalOf('edit', { base: 0, entry: 'main.py', files: { 'main.py': '' } })).toBe('notSaved');
    await free(db, 'meet_files');
    expect((await ada.write({ 'main.py': '' })).revision).toBe(1);
  });
});

test('a meet of version 1 opens with its season, project, robot, positions and result', async () => {
  const dataFolder = newFolder();
  copyFileSync(fixture('database-v5.db'), join(dataFolder, 'inktrack.db'));
  const { code } = JSON.parse(readFileSync(fixture('database-v5-keys.json'), 'utf8'));
  await whileServing({ dataFolder }, async (port) => {
    const ada = await Guest.enter(port, code, { name: 'Ada' });
    expect(JSON.parse(ada.last('season').text).name).toBe('Café table');
    expect(ada.last('project').program.files).toEqual({ 'main.py': 'print("café")' });
    expect(ada.last('robot')).toMatchObject({ robot: { name: 'Café waiter' }, source: { kind: 'file' } });
    expect(ada.table).toMatchObject({
      positions: [{ name: 'Door' }],
      state: { place: { x: -620 } },
      noise: { slipPercent: 2 },
    });
    expect(ada.view.teams).toMatchObject([{ name: 'Otters', rank: 1, results: [{ round: 1, score: 15 }] }]);
    expect(
      (await fetch(`http://127.0.0.1:${port}/api/matches/${ada.view.teams[0].results[0].matchId}/replay`)).status,
    ).toBe(200);
  });
});

test('a server with a password makes meets only for those who know it, and behind a proxy limits each visitor apart', async () => {
  await whileServing({ dataFolder: newFolder(), password: 'sesame', behindProxy: true }, async (port) => {
    const make = (password, from) => post(port, '/api/meets', { name: 'Club', password }, { 'x-forwarded-for': from });
    // What a visitor claims comes first, and what the proxy saw last.
    for (let guess = 0; guess < 10; guess++)
      expect(await make('no', `192.0.2.${guess}, 198.51.100.1`)).toEqual({ status: 403, error: 'badPassword' });
    expect((await make('sesame', '198.51.100.1')).status).toBe(429);
    expect(await make('sesame', '198.51.100.2')).toMatchObject({ status: 200, role: 'referee' });
  });
});
