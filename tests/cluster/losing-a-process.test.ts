import { expect, test } from 'vitest';
import { Caller, circling, programOf } from '../../apps/server/src/testing/class.ts';
import { Guest } from '../../apps/server/src/testing/guest.ts';
import { until, Visitor } from '../../apps/server/src/testing/visitor.ts';
import { classOf, expectEachOnce, keepAsking, roomWithMatch, useDistrict } from './district.ts';

const district = useDistrict();

async function startRoundRobin(size) {
  const host = await classOf(district.front, size);
  const { id } = await host.ok('POST', '/tournaments', { format: 'round-robin' });
  const before = await host.tournament(id, ({ played }) => played >= 3);
  return { host, path: `/tournaments/${id}`, before, holder: await district.holderOf(host.classId) };
}

const isOver = ({ state }) => state === 'over';

test('the process that holds a class is killed mid-tournament, while its pupils hand in', async () => {
  const { host, path, before, holder } = await startRoundRobin(12);
  const acknowledged = host.pupils.map(() => 0);
  const isHandingIn = host.pupils.map(async (pupil, i) => {
    while ((await pupil.send('PUT', '/hand-in', { program: programOf(`# ${acknowledged[i] + 1}`) })).ok) {
      acknowledged[i]++;
      await new Promise((resolve) => setTimeout(resolve, 60));
    }
  });
  await until(() => acknowledged.every((count) => count >= 2));
  await holder.stop('SIGKILL');
  await Promise.all(isHandingIn);
  expect((await district.db.selectFrom('tournaments').select('state').executeTakeFirst()).state).toBe('running');

  // Nobody has to ask for the tournament to go on.
  await until(async () => (await district.holderOf(host.classId)) === district.other(holder));
  await expectEachOnce(district, await keepAsking(host, path, isOver), before);
  for (const [i, pupil] of host.pupils.entries()) {
    const kept = Number((await pupil.ok('GET', '/hand-in')).handedIn.files['main.py'].slice(2));
    // One more may have been stored without its answer getting out.
    expect([0, 1]).toContain(kept - acknowledged[i]);
  }
});

test('the process that only plays its matches is killed mid-tournament', async () => {
  const { host, path, before, holder } = await startRoundRobin(12);
  await district.other(holder).stop('SIGKILL');
  await expectEachOnce(district, await keepAsking(host, path, isOver), before);
});

test('those who were on a killed process are told, and its match is kept as far as it was saved', async () => {
  const player = await roomWithMatch(district.front.port, 'practice');
  const { matchId } = player.view;
  const dying = await district.serverOf(player);
  const referee = await Guest.found(dying.port, ['Otters']);
  const ada = await Guest.enter(district.front.port, referee.view.teams[0].code, { name: 'Ada' });
  await ada.write({ 'main.py': 'print("kept")' });
  await keepAsking(player.library, '/api/matches', ({ matches }) => matches.length > 0);
  await dying.stop('SIGKILL');
  await until(() => player.closeCode && ada.closeCode);

  const rejoin = () => Visitor.enter(district.front.port, player.code).catch(({ message }) => message);
  expect(await rejoin()).toBe('restarting');
  await expect.poll(rejoin).toBe('noSuchRoom');
  expect(await player.library.ok('GET', `/api/matches/${matchId}`)).toMatchObject({ ending: 'interrupted' });
  const back = await Guest.enter(district.front.port, referee.view.teams[0].code, { name: 'Ada' });
  expect(back.last('project').program.files).toEqual({ 'main.py': 'print("kept")' });

  // Its successor on the same port is one of the cluster again.
  await district.restart(dying);
  const guest = await Guest.enter(dying.port, referee.key, { name: 'Ref' });
  expect(guest.room.roomId).toBe(back.room.roomId);
});

test('a process that freezes loses its class, and overwrites nothing when it wakes', async () => {
  const host = await classOf(district.front, 2);
  const frozen = await district.holderOf(host.classId);
  const other = district.other(frozen);
  const [ada, bo] = host.pupils;
  frozen.signal('SIGSTOP');
  // It finds this waiting when it wakes, and still has the class as it was.
  const late = new Caller(frozen, bo.key).problem('PUT', '/hand-in', { program: circling(2) });
  await until(async () => !(await district.holderOf(host.classId)));
  await new Caller(other, host.key).ok('PATCH', '', { name: 'Renamed' });
  await new Caller(other, ada.key).handIn(circling(1));
  frozen.signal('SIGCONT');

  const wasTaken = (await late) === 'accepted';
  for (const door of district.servers) {
    const desk = new Caller(door, host.key);
    await keepAsking(desk, '', ({ name }) => name === 'Renamed');
    expect((await desk.ok('GET', `/players/${ada.playerId}/code`)).handedIn).toEqual(circling(1));
    expect((await desk.ok('GET', `/players/${bo.playerId}/code`)).handedIn).toEqual(circling(wasTaken ? 2 : 48));
  }
  const { record } = await district.db.selectFrom('classes').select('record').executeTakeFirstOrThrow();
  expect(JSON.parse(record).name).toBe('Renamed');
  await expect.poll(() => district.db.selectFrom('processes').select('id').execute()).toHaveLength(2);
});
