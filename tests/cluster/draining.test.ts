import { CloseCode } from '@inktrack/protocol';
import { chromium, expect as expectOfPage } from '@playwright/test';
import { expect, test } from 'vitest';
import { Caller } from '../../apps/server/src/testing/class.ts';
import { Guest } from '../../apps/server/src/testing/guest.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { classOf, expectEachOnce, keepAsking, readyRoom, startMatch, useDistrict } from './district.ts';

const district = useDistrict();

test('on SIGTERM a match plays to its end, and all else moves to the other process', async () => {
  const player = await readyRoom(district.front.port);
  const leaving = await district.serverOf(player);
  const staying = district.other(leaving);
  const lobby = await until(async () => {
    const visitor = await Visitor.enter(leaving.port, undefined, { name: 'Cy' });
    return (await district.serverOf(visitor)) === leaving && visitor;
  });
  const host = await classOf(leaving, 12);
  const referee = await Guest.found(leaving.port, ['Otters']);
  expect(await district.holderOf(host.classId)).toBe(leaving);
  await startMatch(player);
  const { id } = await host.ok('POST', '/tournaments', { format: 'round-robin' });
  const before = await host.tournament(id, ({ played }) => played >= 1);
  leaving.signal('SIGTERM');

  await until(() => player.refusals.includes('draining') && lobby.refusals.includes('draining'));
  expect((await fetch(`${leaving.url}/healthz`)).status).toBe(503);
  lobby.send('addBots', { level: 'easy', count: 1 });
  expect(await lobby.refusalOf('start')).toBe('draining');
  expect(await district.serverOf(await Visitor.enter(leaving.port, undefined, { name: 'Bo' }))).toBe(staying);
  await until(() => referee.closeCode);
  expect(Object.values(CloseCode)).not.toContain(referee.closeCode);
  const back = await until(() => Guest.enter(leaving.port, referee.key, { name: 'Ref' }).catch(() => undefined));
  expect(await district.serverOf(back)).toBe(staying);

  expect(await leaving.ended).toMatchObject({ code: 0 });
  await until(() => player.closeCode);
  expect([player.view.phase, player.closeCode]).toEqual(['result', CloseCode.serverStopped]);
  const library = new Caller(district.front, player.library.key);
  const { seats } = await library.ok('GET', `/api/matches/${player.view.matchId}`);
  expect(seats.map(({ place }) => place).sort()).toEqual([1, 2]);
  const desk = new Caller(district.front, host.key);
  const after = await keepAsking(desk, `/tournaments/${id}`, ({ state }) => state === 'over');
  await expectEachOnce(district, after, before);
  expect(staying.said.stderr).not.toContain('stopped answering');
});

test('pages behind nginx say what has happened to their process', async () => {
  const browser = await chromium.launch({ executablePath: process.env.INKTRACK_CHROMIUM });
  try {
    const open = async (path) => {
      const page = await browser.newPage({ viewport: { width: 900, height: 520 } });
      await page.goto(`http://127.0.0.1:${district.front.port}${path}`);
      return page;
    };
    const slowly = expectOfPage.configure({ timeout: 60_000 });
    const host = await Visitor.enter(district.front.port, undefined, { name: 'Ada' });
    const watcher = await open(`/watch/${host.view.watchId}`);
    await slowly(watcher.getByText('Ada').first()).toBeVisible();
    await (await district.serverOf(host)).stop('SIGKILL');
    await slowly(watcher.getByText(/Reconnecting/i)).toBeVisible();
    await slowly(watcher.getByText('The server was stopped or restarted')).toBeVisible();
    expect(await watcher.getByText(/Reconnecting/i).count()).toBe(0);
  } finally {
    await browser.close();
  }
});
