import { BUILTIN_ROBOTS, LIMITS, practiceSeason, singleFileProgram } from '@inktrack/formats';
import { OWN_ARENA, STANDARD_CHOICE } from '@inktrack/protocol';
import { Replay } from '@inktrack/protocol/replay';
import { ArenaChecker, MatchPool, verifyReplay } from '@inktrack/runner';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { PRELUDE } from '../../../tests/support/programs.ts';
import type { RunningServer } from './index.ts';
import { startTestServer } from './testing/server.ts';
import { until, Visitor } from './testing/visitor.ts';

const DEVICE = 'a-secret-that-is-long-enough';
const SETUP = { arena: OWN_ARENA, start: null, rivals: [], seed: 1 };
const ARENA = { format: 'inktrack-arena', version: 2, name: 'Mine', size: [2000, 2000] };
const FORKLIFT = {
  ...STANDARD_CHOICE,
  own: { id: 'x', name: 'lift.json', text: JSON.stringify(BUILTIN_ROBOTS.forklift()) },
};
const logged = [];
let server: RunningServer;

beforeAll(async () => {
  server = await startTestServer({ pool: new MatchPool(1), log: (line) => logged.push(line) });
});
afterEach(() => expect(logged).toEqual([]));
afterAll(() => server.stop());

const openBench = () => Visitor.enter(server.port, undefined, { name: 'Ada', bench: true, device: DEVICE });
const stageOf = ({ frames }) => frames.findLast(({ stage }) => stage)?.stage;
const api = (path) =>
  fetch(`http://127.0.0.1:${server.port}/api/matches/${path}`, { headers: { authorization: `Bearer ${DEVICE}` } });

async function exportOf({ view: { matchId } }) {
  await until(async () => (await (await api(matchId)).json()).ending);
  return Replay.read(new Uint8Array(await (await api(`${matchId}/export`)).arrayBuffer()), 'x');
}

test('a workbench plays a brought robot in a heavy arena, and its replay has both and verifies', async () => {
  const ada = await openBench();
  expect(await ada.refusalOf('setUp', SETUP)).toBe('noSuchArena');
  const row = {
    type: 'row',
    count: 500,
    offset: [2, 0, 0],
    object: { type: 'box', position: [-500, 800, 0], size: [1, 9, 9] },
  };
  expect(await ada.bringArena(`\ufeff${JSON.stringify({ ...ARENA, builds: [row] })}`)).toBeNull();
  ada.send('setUp', SETUP);
  await ada.submitProject({ robot: FORKLIFT, waits: true });
  await until(() => stageOf(ada)?.robots[0].name === 'Forklift');
  expect(ada.view.phase).toBe('ready');
  await ada.submitProject({ robot: FORKLIFT, program: singleFileProgram(`${PRELUDE}robot.straight(30)`) });
  await until(() => ada.view.phase === 'result');
  const replay = await exportOf(ada);
  expect([replay.stage.arena.name, replay.stage.robots[0].name]).toEqual(['Mine', 'Forklift']);
  expect(await verifyReplay(replay)).toMatchObject({ verdict: 'same' });
});

test('a bad arena or robot is answered with the field at fault, and the last good one stays', async () => {
  const ada = await openBench();
  await ada.bringArena(ARENA);
  await ada.submitProject({ robot: FORKLIFT, waits: true });
  expect(await ada.bringArena({ ...ARENA, size: [2000, 5] })).toMatch(/^mine.json: size\[1\]/);
  const header = '89504e470d0a1a0a0000000d4948445200000008000000080802000000';
  const picture = { image: `data:image/png;base64,${Buffer.from(header, 'hex').toString('base64')}`, size: [99, 99] };
  expect(await ada.bringArena({ ...ARENA, picture })).toMatch(/picture cannot be read/);
  expect(await ada.bringArena({ ...ARENA, starts: [{ x: 5000, y: 0 }] })).toMatch(/outside the arena/);
  const text = ' '.repeat(LIMITS.broughtArenaBytes + 1);
  expect(await ada.refusalOf('bringArena', { name: '', text })).toBe('arenaTooLarge');
  const own = { ...FORKLIFT.own, text: FORKLIFT.own.text.replace('"diameter":56', '"diameter":5') };
  ada.send('program', { robot: { ...FORKLIFT, own } });
  await until(() => ada.robotRejections.length > 0);
  expect(ada.robotRejections[0]).toMatch(/^lift.json: parts\[3\].diameter/);
  ada.send('setUp', SETUP);
  await until(() => stageOf(ada)?.arena.name === 'Mine');
  expect(stageOf(ada).robots[0].name).toBe('Forklift');
});

test('a host’s arena is everyone’s, and a player’s robot is for practice alone', async () => {
  const host = await Visitor.enter(server.port);
  const ada = await Visitor.enter(server.port, host.code, { name: 'Ada' });
  expect(await ada.refusalOf('bringArena', { name: '', text: '{}' })).toBe('hostOnly');
  await host.bringArena(ARENA);
  await ada.submitProject({ robot: FORKLIFT });
  host.send('addBots', { level: 'easy', count: 1 });
  host.send('start');
  await until(() => stageOf(ada));
  expect(stageOf(ada)).toMatchObject({ mode: 'practice', arena: { name: 'Mine' }, robots: [{ name: 'Forklift' }, {}] });
  expect(await host.refusalOf('bringArena', { name: '', text: '{}' })).toBe('wrongPhase');
  host.send('toLobby');
  host.send('configure', { mode: 'sumo', arena: OWN_ARENA });
  host.send('start');
  await until(() => stageOf(ada).mode === 'sumo');
  expect(stageOf(ada).robots).toEqual([BUILTIN_ROBOTS.standard()]);
});

test('a workbench plays a game by its rules, with one launch', async () => {
  const ada = await openBench();
  await ada.bringArena(practiceSeason());
  ada.send('setUp', { ...SETUP, scored: true });
  await ada.submit(`${PRELUDE}robot.straight(30)`);
  const table = () => ada.frames.flatMap(({ events }) => events).findLast(({ kind }) => kind === 'table')?.table;
  await until(() => table()?.launches === 1 && !table().isRunning);
  ada.send('halt');
  await until(() => ada.view.phase === 'result');
  const replay = await exportOf(ada);
  expect([replay.stage.mode, await verifyReplay(replay)]).toMatchObject(['fll', { verdict: 'same' }]);
});

test('an arena that takes too long is given up', async () => {
  const checker = new ArenaChecker(1);
  expect(await checker.check(JSON.stringify(ARENA), 'Slow')).toEqual({
    error: expect.stringMatching(/^Slow is too much work/),
  });
  await checker.stop();
});
