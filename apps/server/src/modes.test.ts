import { botProgram, MatchPool, starterProgram } from '@inktrack/runner';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PRELUDE } from '../../../tests/support/programs.ts';
import type { RunningServer } from './index.ts';
import { Roster } from './room/roster.ts';
import { startTestServer } from './testing/server.ts';
import { until, Visitor } from './testing/visitor.ts';

let server: RunningServer;
beforeAll(async () => {
  server = await startTestServer({ pool: new MatchPool(1) });
});
afterAll(() => server.stop());

const SUMO_STARTER = starterProgram('sumo').files['sumo-starter.py'];

test('bots and starters follow the mode, and a player’s own program stays', () => {
  const roster = new Roster();
  const [ada, grace] = ['Ada', 'Grace'].map((name) => roster.seatPerson(name));
  const own = { entry: 'main.py', files: { 'main.py': '' } };
  Object.assign(grace, { program: own, hasOwnProgram: true });
  roster.seatBots('hard', 1);
  for (const seat of roster.seats) seat.follow('sumo');
  expect([ada, grace, roster.seats[2]].map(({ program }) => program)).toEqual([
    starterProgram('sumo'),
    own,
    botProgram('sumo', 'hard'),
  ]);
});

test('in a room, both robots of the winning team get the win, though one of them went out', async () => {
  const host = await Visitor.enter(server.port);
  host.send('configure', { mode: 'team-tron', arena: 'blank' });
  const crash = `${PRELUDE}robot.settings(300)\nrobot.straight(60)\nrobot.straight(-60)`;
  for (const [name, source] of [
    ['Ada', crash],
    ['Bob', `${PRELUDE}robot.straight(900)`],
    ['Cy', crash],
  ]) {
    if (name === 'Cy') expect(await host.refusalOf('start')).toBe('needPlayers');
    await (await Visitor.enter(server.port, host.code, { name })).submit(source);
  }
  host.send('start');
  await until(() => host.view.phase === 'result');
  expect(host.view.entrants).toMatchObject([
    { colorIndex: 0, place: 1, outCause: 'ink' },
    { colorIndex: 0, place: 1, outCause: '' },
    { colorIndex: 1, place: 2, outCause: 'ink' },
  ]);
  expect(host.view.seats.map(({ wins, points }) => [wins, points])).toEqual([
    [1, 1],
    [1, 1],
    [0, 0],
  ]);
});

test('a workbench spars in sumo, and offers its starter', async () => {
  const ada = await Visitor.enter(server.port, undefined, { name: 'Ada', bench: true });
  ada.send('setUp', { arena: 'sumo', start: null, rivals: ['easy'], seed: 1 });
  await until(() => ada.view.phase === 'ready' && ada.tick === 0);
  expect([ada.welcome.starter, ada.frames[0].stage.mode, ada.frames[0].boundaryMm]).toEqual([
    SUMO_STARTER,
    'sumo',
    600,
  ]);
});
