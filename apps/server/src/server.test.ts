import { CloseCode } from '@inktrack/protocol';
import { MatchPool } from '@inktrack/runner';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import type { RunningServer } from './index.ts';
import { startTestServer } from './testing/server.ts';
import { Visitor } from './testing/visitor.ts';

const DRIVE = `from inktrack import Pen
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
Pen().down()
`;
const CIRCLE = `${DRIVE}robot.drive(300, 200)\nwhile True: wait(100)`;

const logged = [];
const pool = new MatchPool(1, 40);
let server: RunningServer;
let hosts = [];

beforeAll(async () => {
  server = await startTestServer({ pool, log: (line) => logged.push(line) });
});
afterEach(async () => {
  for (const host of hosts) host.send('toLobby');
  for (const host of hosts) await expect.poll(() => host.view.phase).toBe('lobby');
  hosts = [];
  expect(logged.splice(0)).toEqual([]);
});
afterAll(() => server.stop());

const join = (host, options) => Visitor.enter(server.port, host.code, options);
async function openRoom(options) {
  const host = await Visitor.enter(server.port, undefined, options);
  hosts.push(host);
  return host;
}
async function startPractice(host) {
  host.send('configure', { mode: 'practice', arena: 'blank' });
  host.send('start');
  await expect.poll(() => host.tick).toBeGreaterThan(0);
}

test('a room goes through lobby, countdown, match, result and rematch, and keeps the score', async () => {
  const host = await openRoom();
  expect(await host.refusalOf('start')).toBe('needPlayers');
  const ada = await join(host, { name: 'Ada' });
  await ada.submit(CIRCLE);
  host.send('addBots', { level: 'easy', count: 1 });
  const phases = new Set();
  ada.room.onStateChange(({ phase }) => phases.add(phase));
  host.send('start');
  await expect.poll(() => ada.view.phase).toBe('result');

  expect([...phases].filter((phase) => phase !== 'lobby')).toEqual(['countdown', 'playing', 'result']);
  expect(ada.view.entrants).toMatchObject([
    { name: 'Ada', place: 2, outCause: 'ink' },
    { name: 'Easy bot 2', place: 1 },
  ]);
  expect(ada.view.seats).toMatchObject([
    { wins: 0, points: 0 },
    { wins: 1, points: 1 },
  ]);
  const latecomer = await join(host);
  await expect.poll(() => latecomer.tick).toBe(ada.tick);

  host.send('start');
  await expect.poll(() => ada.view).toMatchObject({ round: 2, entrants: [{ place: 0 }, { place: 0 }] });
  await expect.poll(() => ada.frames.filter(({ stage }) => stage)).toHaveLength(2);
  const [first, second] = ada.frames.filter(({ stage }) => stage);
  expect(second.tracks).not.toEqual(first.tracks);
});

describe('joining', () => {
  test('a code works in any case and with spaces, and a wrong one is named as such', async () => {
    const host = await openRoom();
    expect(host.code).toMatch(/^[B-Z]{5}$/);
    const typed = `${host.code.slice(0, 2).toLowerCase()} ${host.code.slice(2)}`;
    expect((await Visitor.enter(server.port, typed, { name: 'Ada' })).welcome).toMatchObject({
      isHost: false,
      starter: expect.stringContaining('DriveBase'),
    });
    await expect(Visitor.enter(server.port, 'AAAAA')).rejects.toThrow('noSuchRoom');
  });

  test('nicknames are tidied, and must be present, short and free', async () => {
    const host = await openRoom({ name: ' Ada\n\u202eL ' });
    expect(host.view.seats[0].name).toBe('Ada L');
    await expect(join(host, { name: 'ADA l' })).rejects.toThrow('nameTaken');
    for (const name of ['', ' \u200b ', 'x'.repeat(21)]) await expect(join(host, { name })).rejects.toThrow('badName');
  });

  test('bots give way to people, until 32 people fill the room', async () => {
    const host = await openRoom();
    host.send('addBots', { level: 'hard', count: 32 });
    await expect.poll(() => host.view.seats).toHaveLength(32);
    await Promise.all(Array.from({ length: 32 }, (_, i) => join(host, { name: `Pupil ${i}` })));
    await expect.poll(() => host.view.seats.filter(({ bot }) => !bot)).toHaveLength(32);
    expect(new Set(host.view.seats.map(({ colorIndex }) => colorIndex)).size).toBe(32);
    await expect(join(host, { name: 'One more' })).rejects.toThrow('roomFull');
    expect((await join(host)).view.watchers).toBe(1);
  });

  test('there is no way into a room but its code, and no large request', async () => {
    await openRoom();
    const post = (path, body) =>
      fetch(`http://127.0.0.1:${server.port}/matchmake/${path}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
      });
    const statuses = [
      await post('join/arena', '{}'),
      await post('joinOrCreate/arena', '{}'),
      await post('create/arena', '{"name":5}'),
      await post('create/arena', `"${'x'.repeat(5000)}"`),
    ];
    expect(statuses.map(({ status }) => status)).toEqual([404, 404, 400, 413]);
  });

  test('someone who joins mid-match gets all the ink, and then the same frames as everyone', async () => {
    const host = await openRoom({ name: 'Ada' });
    await host.submit(CIRCLE);
    await startPractice(host);
    await expect.poll(() => host.tick).toBeGreaterThan(150);
    const late = await join(host, { name: 'Late' });
    await expect.poll(() => late.frames.length).toBeGreaterThan(5);
    await expect.poll(() => host.tick).toBeGreaterThanOrEqual(late.frames[5].tick);

    const [keyframe, ...following] = late.frames.slice(0, 6);
    const settled = (frames) => frames.flatMap(({ ink }) => ink).filter(({ op }) => op !== 'tip');
    expect(settled([keyframe])).toEqual(settled(host.frames.filter(({ tick }) => tick <= keyframe.tick)));
    expect(settled([keyframe]).length).toBeGreaterThan(10);
    expect(following).toEqual(host.frames.filter(({ tick }) => tick > keyframe.tick).slice(0, 5));
    expect([late.view.seats.length, late.view.entrants.length]).toEqual([2, 1]);
  });
});

describe('a player', () => {
  test('is the only one to get their program, prints and traceback', async () => {
    const host = await openRoom({ name: 'Teacher' });
    const [ada, watcher] = [await join(host, { name: 'Ada' }), await join(host)];
    await ada.submit('print("SECRET plan")\nSECRET_name', 'my robot.py');
    await startPractice(host);
    await expect.poll(() => ada.printouts).toHaveLength(2);
    expect(ada.printouts).toEqual([
      { kind: 'print', text: 'SECRET plan\n' },
      { kind: 'error', text: expect.stringContaining('File "my robot.py", line 2') },
    ]);
    const { tick } = ada;
    await expect.poll(() => Math.min(host.tick, watcher.tick)).toBeGreaterThan(tick);
    expect([ada, host, watcher].map(({ raw }) => raw.includes('SECRET'))).toEqual([true, false, false]);
  });

  test('is told of a syntax error at once, and keeps their old program', async () => {
    const ada = await openRoom({ name: 'Ada' });
    expect(await ada.submit('x = 1\r\ny = = 2')).toMatch(/line 2\nSyntaxError/);
    expect(ada.view.seats[0].program).toBe('starter');
    expect(await ada.submit('\uFEFFif 1:\r\n\u00a0 \u00a0 x = 1\r\n')).toBeNull();
    await expect.poll(() => ada.view.seats[0].program).toBe('own');
  });

  test('who drops gets their seat, program and prints back, while the program runs on', async () => {
    const host = await openRoom();
    const ada = await join(host, { name: 'Ada' });
    const source = `${DRIVE}robot.straight(300)\nprint("arrived")\nwait(10**6)`;
    await ada.submit(source);
    await startPractice(host);
    ada.socket.terminate();
    await expect.poll(() => host.view.seats[0].connected).toBe(false);
    await expect.poll(() => host.frames.at(-1).tracks[0][1]).toBeGreaterThan(299);

    const back = await join(host, { token: ada.welcome.token });
    expect(back.welcome).toMatchObject({ seatId: ada.welcome.seatId, program: { files: { 'main.py': source } } });
    await expect.poll(() => back.printouts).toEqual([{ kind: 'print', text: 'arrived\n' }]);
    await expect.poll(() => host.view.seats).toMatchObject([{ connected: true }]);
  });

  test('takes over from their own dead connection, and a made-up token gets nothing', async () => {
    const host = await openRoom();
    const ada = await join(host, { name: 'Ada' });
    const again = await join(host, { token: ada.welcome.token });
    await expect.poll(() => ada.closeCode).toBe(CloseCode.openedElsewhere);
    expect(await again.submit('pass')).toBeNull();
    expect((await join(host, { token: 'guess' })).welcome).toMatchObject({
      isHost: false,
      seatId: null,
      program: null,
    });
  });

  test('drives by hand, and the robot stops when they drop', async () => {
    const host = await openRoom();
    const ada = await join(host, { name: 'Ada' });
    ada.send('driver', { driver: 'hand' });
    await expect.poll(() => host.view.seats[0].driver).toBe('hand');
    await startPractice(host);
    ada.send('steer', { forward: -1, turn: 0, pen: true });
    const y = (back) => host.frames.at(back).tracks[0][1];
    await expect.poll(() => y(-1)).toBeLessThan(-100);
    ada.socket.terminate();
    await expect.poll(() => y(-1) - y(-5)).toBe(0);
    expect(y(-1)).toBeGreaterThan(-2500);
  });
});

describe('the host', () => {
  test('is the only one to control the room', async () => {
    const host = await openRoom();
    const [ada, watcher] = [await join(host, { name: 'Ada' }), await join(host)];
    const orders = {
      start: {},
      toLobby: {},
      removeBots: {},
      addBots: { level: 'easy', count: 1 },
      remove: { seatId: '1' },
      configure: { mode: 'practice', arena: 'blank' },
    };
    for (const [type, message] of Object.entries(orders)) {
      expect([await ada.refusalOf(type, message), await watcher.refusalOf(type, message)]).toEqual([
        'hostOnly',
        'hostOnly',
      ]);
    }
    expect(await watcher.refusalOf('steer', { forward: 1, turn: 0, pen: true })).toBe('noSeat');
    expect(host.view).toMatchObject({ phase: 'lobby', mode: 'tron', seats: [{ name: 'Ada' }] });
  });

  test('sees a new program run at once when their practice is over', async () => {
    const host = await openRoom({ name: 'Ada' });
    await host.submit('pass');
    await startPractice(host);
    await expect.poll(() => host.view.phase).toBe('result');
    await host.submit('print("again")');
    await expect.poll(() => host.printouts).toEqual([{ kind: 'print', text: 'again\n' }]);
  });

  test('removes a player, whose token then opens no seat', async () => {
    const host = await openRoom();
    const ada = await join(host, { name: 'Ada' });
    host.send('remove', { seatId: ada.welcome.seatId });
    await expect.poll(() => ada.closeCode).toBe(CloseCode.removed);
    expect((await join(host, { token: ada.welcome.token })).welcome.seatId).toBeNull();
  });

  test('comes back as host to a room that was empty meanwhile, and nobody else becomes host', async () => {
    const host = await Visitor.enter(server.port);
    host.send('addBots', { level: 'easy', count: 2 });
    await host.room.leave();
    const guest = await join(host, { name: 'Ada' });
    expect([guest.welcome.isHost, guest.view.hostIsHere, guest.view.seats.length]).toEqual([false, false, 3]);
    expect((await join(host, { token: host.welcome.token })).welcome.isHost).toBe(true);
  });
});

describe('bad messages', () => {
  test.each([
    ['nonsense', {}],
    ['__proto__', {}],
    [7, {}],
    ['steer', { forward: Number.NaN, turn: 0, pen: true }],
    ['steer', { forward: 9, turn: 0, pen: true }],
    ['program', { program: 5 }],
    ['program', { program: { entry: 'a.py', files: { 'a.py': '', '../x.py': '' } } }],
    ['program', { program: { entry: '/lib/a.py', files: { '/lib/a.py': '' } } }],
    ['program', { program: { entry: 'a.py', files: {} } }],
    ['program', { robot: { fitted: true, corrections: { diameter: 1e9 } } }],
    ['program', { robot: { fitted: true, corrections: { wheelPorts: { left: 'A', right: 'A' } } } }],
    ['button', { button: 'eject', down: true }],
    ['addBots', { level: 'easy', count: 1e9 }],
    ['configure', { mode: 'tron', arena: '/etc/passwd' }],
  ])('%s %j is refused', async (type, message) => {
    expect(await (await openRoom({ name: 'Ada' })).refusalOf(type, message)).toBe('badMessage');
  });

  test('garbled bytes, a huge message and a flood cost only their sender', async () => {
    const host = await openRoom({ name: 'Ada' });
    await startPractice(host);
    for (const bytes of fc.sample(fc.tuple(fc.constantFrom(10, 13, 17, 0), fc.uint8Array({ maxLength: 12 })), 40)) {
      const sender = await join(host);
      sender.socket.send(Uint8Array.of(bytes[0], ...bytes[1]));
      sender.socket.close();
    }
    const [huge, flooder] = [await join(host), await join(host, { name: 'Flood' })];
    huge.socket.send(new Uint8Array(3_000_000));
    for (let i = 0; i < 3000; i++) flooder.send('steer', { forward: 1, turn: 0, pen: true });
    await expect.poll(() => [huge.closeCode, flooder.closeCode]).toEqual([1009, CloseCode.flooding]);
    expect(flooder.refusals).toContain('tooFast');
    const { tick } = host;
    await expect.poll(() => host.tick).toBeGreaterThan(tick + 20);
  });
});

test('a full server refuses a match politely, and has room again when one stops', async () => {
  const [first, second] = [await openRoom(), await openRoom()];
  for (const host of [first, second]) host.send('addBots', { level: 'easy', count: 20 });
  first.send('start');
  await expect.poll(() => first.view.phase).not.toBe('lobby');
  expect(await second.refusalOf('start')).toBe('serverFull');
  first.send('toLobby');
  await expect.poll(() => first.view.phase).toBe('lobby');
  second.send('start');
  await expect.poll(() => second.frames.length).toBeGreaterThan(0);
});

test('when a match’s thread dies, the room is told, and plays again on a new one', async () => {
  const host = await openRoom({ name: 'Ada' });
  await startPractice(host);
  await pool.stop();
  await expect.poll(() => [host.view.phase, host.refusals]).toEqual(['lobby', ['matchFailed']]);
  expect(logged.splice(0)).toEqual(['A match stopped: The thread stopped.']);
  host.frames = [];
  await startPractice(host);
});
