import { singleFileProgram } from '@inktrack/formats';
import { Replay } from '@inktrack/protocol/replay';
import { MatchPool, verifyReplay } from '@inktrack/runner';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { PRELUDE } from '../../../tests/support/programs.ts';
import type { RunningServer } from './index.ts';
import { startTestServer } from './testing/server.ts';
import { until, Visitor } from './testing/visitor.ts';

const DEVICE = 'a-secret-that-is-long-enough';
const SETUP = { arena: 'blank', start: null, rivals: [], seed: 1 };
const logged = [];
let server: RunningServer;

beforeAll(async () => {
  server = await startTestServer({ pool: new MatchPool(1), log: (line) => logged.push(line) });
});
afterEach(() => expect(logged).toEqual([]));
afterAll(() => server.stop());

async function openBench(setup = {}) {
  const ada = await Visitor.enter(server.port, undefined, { name: 'Ada', bench: true, device: DEVICE });
  ada.send('setUp', { ...SETUP, ...setup });
  await until(() => ada.view.phase === 'ready' && ada.tick === 0);
  return ada;
}

const api = (path) =>
  fetch(`http://127.0.0.1:${server.port}/api/matches/${path}`, { headers: { authorization: `Bearer ${DEVICE}` } });

async function exportOf({ view: { matchId } }) {
  await until(async () => (await (await api(matchId)).json()).ending);
  return Replay.read(new Uint8Array(await (await api(`${matchId}/export`)).arrayBuffer()), 'x');
}

async function runToEnd(ada, source) {
  const { round } = ada.view;
  await ada.submit(PRELUDE + source);
  await until(() => ada.view.round > round && ada.view.phase === 'result');
  return exportOf(ada);
}

const placeOf = (ada) => ada.frames.at(-1).tracks[0].slice(0, 2);
const near = (...values) => values.map((value) => expect.closeTo(value, -0.5));

test('a run begins at the chosen start, and is the same at any speed and with the inspector open', async () => {
  const ada = await openBench({ arena: 'loop', start: { x: 100, y: -200, heading: 90 } });
  expect(placeOf(ada)).toEqual(near(100, -200));
  const source = 'pen.down()\nrobot.straight(150 + scanner.distance(10) // 20)';
  const usual = await runToEnd(ada, source);
  expect([placeOf(ada), ada.inspections]).toEqual([near(300, -200), []]);
  ada.send('pace', { speed: 8, paused: false });
  ada.send('inspect', { values: true, beams: true });
  const watched = await runToEnd(ada, source);
  expect([watched.outcome.hash, ada.inspections.length > 10]).toEqual([usual.outcome.hash, true]);
});

test('the inspector sends only its open parts, and tells what geometry says', async () => {
  const ada = await openBench({ start: { x: 2300, y: 0, heading: 90 } });
  ada.send('inspect', { values: true, beams: false });
  await until(() => ada.inspections.length > 0);
  // The wall is 700 mm ahead of the axle, and the ultrasonic sensor 76 mm.
  expect(ada.inspections).toMatchObject([
    {
      beams: [],
      values: {
        'robot.x': expect.closeTo(2300, 0),
        'robot.scanner': 700,
        'E.distance': 624,
        'C.reflection': 100,
        'A.speed': 0,
      },
    },
  ]);
  ada.send('inspect', { values: false, beams: true });
  await ada.submit(`${PRELUDE}while True: scanner.distance(30); wait(10)`);
  await until(() => ada.inspections.at(-1).beams.some(({ kind }) => kind === 'scanner'));
  const { values, beams } = ada.inspections.at(-1);
  expect(values).toEqual({});
  expect(beams.filter(({ kind }) => kind !== 'ultrasonic').map(({ to }) => to.slice(0, 2))).toEqual([
    near(3000, -700 * Math.tan(Math.PI / 6)),
    near(2380, 20),
    near(2380, -20),
  ]);
  ada.send('inspect', { values: false, beams: false });
  const closedAt = ada.tick;
  await until(() => ada.tick > closedAt + 100);
  const count = ada.inspections.length;
  await until(() => ada.tick > closedAt + 150);
  expect(ada.inspections).toHaveLength(count);
  ada.send('halt');
});

test('a paused run moves one frame for each step, its ink can be erased, and stopping leaves it to be seen', async () => {
  const ada = await openBench();
  await ada.submit(`${PRELUDE}pen.down()\nrobot.drive(200, 0)\nwait(10**6)`);
  await until(() => ada.tick > 30);
  ada.send('pace', { speed: 1, paused: true });
  // An inspection is answered by the match's own thread, so after it no frame is on its way.
  ada.send('inspect', { values: true, beams: false });
  await until(() => ada.inspections.length > 0);
  const pausedAt = ada.tick;
  ada.send('eraseInk');
  for (let i = 0; i < 3; i++) ada.send('step');
  ada.send('halt');
  const replay = await exportOf(ada);
  expect([replay.lastTick, replay.outcome.ending]).toEqual([pausedAt + 15, 'stopped']);
  expect(await verifyReplay(replay)).toMatchObject({ verdict: 'same' });
  const watcher = await Visitor.enter(server.port, ada.view.watchId);
  await until(() => watcher.frames.length > 0);
  expect(watcher.frames[0].ink[0]).toMatchObject({
    op: 'start',
    v: expect.closeTo(replay.frameAt(pausedAt).tracks[0][1], -0.5),
  });
  for (const type of ['halt', 'step', 'eraseInk', 'start']) expect(await watcher.refusalOf(type)).toBe('hostOnly');
});

test('sparring is Tron against the chosen bots, and expires like any practice', async () => {
  const ada = await openBench({ arena: 'tron', rivals: ['hard', 'medium'] });
  ada.send('pace', { speed: 8, paused: false });
  await ada.submit('print(1)');
  await until(() => ada.view.entrants[0].outCause);
  expect(ada.view).toMatchObject({
    mode: 'tron',
    entrants: [{ outCause: 'idle', place: 3 }, { name: 'Hard bot 2' }, { name: 'Medium bot 3' }],
  });
  ada.send('halt');
  expect(await (await api(ada.view.matchId)).json()).toMatchObject({ mode: 'tron', purpose: 'practice' });
});

test('a set-up that cannot be played is refused, and the last one stays', async () => {
  const ada = await openBench({ start: { x: 0, y: 500, heading: 0 } });
  expect(await ada.refusalOf('setUp', { ...SETUP, arena: 'moon' })).toBe('noSuchArena');
  expect(await ada.refusalOf('setUp', { ...SETUP, rivals: ['easy'], start: { x: 300, y: 0, heading: 0 } })).toBe(
    'badStart',
  );
  expect(await ada.refusalOf('pace', { speed: 1000, paused: false })).toBe('badMessage');
  for (const type of ['leaveSeat', 'toLobby']) expect(await ada.refusalOf(type)).toBe('badMessage');
  await runToEnd(ada, '');
  expect([placeOf(ada), ada.view.entrants.length, ada.welcome.code]).toEqual([near(0, 500), 1, null]);
});

test('the calls of a program in the browser drive the robot, are answered, and verify', async () => {
  const ada = await openBench();
  ada.send('driver', { driver: 'browser' });
  await ada.submit('print("only here")');
  await until(() => ada.order);
  const ask = async (...calls) => {
    const before = ada.answers.length;
    ada.send('calls', {
      run: ada.order.run,
      batch: before,
      calls: calls.map(([name, ...values]) => ({ name, values })),
    });
    await until(() => ada.answers.length > before);
    return ada.answers.at(-1);
  };
  const opening = [
    ['motor.open', 0, -1, 1],
    ['motor.open', 1, 1, 1],
    ['base.open', 0, 1, 56, 112],
    ['motor.open', 2, 1, 1],
  ];
  expect(await ask(...opening, ['base.move', 0, 200, -0, 2], ['base.awaitDone', 0])).toEqual([0, 0, 0, 2, 0, null]);
  ada.send('calls', { run: ada.order.run - 1, batch: 0, calls: [{ name: 'base.stop', values: [0, 2] }] });
  for (const call of [
    { name: 'constructor', values: [] },
    { name: 'base.drive', values: [0, Number.NaN, 0] },
  ])
    expect(await ada.refusalOf('calls', { run: ada.order.run, batch: 0, calls: [call] })).toBe('badMessage');
  await until(async () => (await ask(['base.awaitDone', 0]))[0] === 0);
  ada.send('ended', { run: ada.order.run });
  await until(() => ada.view.phase === 'result');
  expect([placeOf(ada), ada.printouts, ada.order.program]).toEqual([
    near(0, 200),
    [],
    singleFileProgram('print("only here")'),
  ]);
  expect(await verifyReplay(await exportOf(ada))).toMatchObject({ verdict: 'same' });
});

test('a host can forbid programs in the browser, and those who chose that go back to the server', async () => {
  const host = await Visitor.enter(server.port);
  const ada = await Visitor.enter(server.port, host.code, { name: 'Ada' });
  ada.send('driver', { driver: 'browser' });
  await until(() => host.view.seats[0]?.driver === 'browser');
  expect(await ada.refusalOf('allowBrowser', { allowed: false })).toBe('hostOnly');
  host.send('allowBrowser', { allowed: false });
  await until(() => ada.view.seats[0].driver === 'program');
  expect(await ada.refusalOf('driver', { driver: 'browser' })).toBe('notInBrowser');
  expect(await host.refusalOf('pace', { speed: 8, paused: false })).toBe('badMessage');
});
