import { CloseCode } from '@inktrack/protocol';
import { MatchPool } from '@inktrack/runner';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import type { RunningServer } from './index.ts';
import { startTestServer } from './testing/server.ts';
import { Visitor } from './testing/visitor.ts';

const ROBOT = `from pybricks.hubs import PrimeHub
from pybricks.parameters import Button, Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait
hub = PrimeHub()
base = DriveBase(Motor(Port.E, Direction.COUNTERCLOCKWISE), Motor(Port.C), 88, 140)
`;
const teamWith = (main) => ({
  entry: 'main.py',
  files: { 'main.py': `from robot import *\n${main}`, 'robot.py': ROBOT },
});
const DRIVE = teamWith('base.straight(200)\nprint("arrived")\nwait(10**6)');
const WATCH_BUTTONS = teamWith(`hub.display.char("A")
while True:
    while Button.LEFT not in hub.buttons.pressed(): wait(10)
    print("down")
    while hub.buttons.pressed(): wait(10)
    print("up")
`);
const FITTED = { fitted: true, corrections: {} };

const logged = [];
let server: RunningServer;
let host: Visitor;

beforeAll(async () => {
  const log = (line) => logged.push(line);
  server = await startTestServer({ pool: new MatchPool(1), log });
});
afterEach(() => {
  host.send('toLobby');
  expect(logged).toEqual([]);
});
afterAll(() => server.stop());

const join = (options) => Visitor.enter(server.port, host.code, options);
async function seatAda() {
  host = await Visitor.enter(server.port);
  return join({ name: 'Ada' });
}
async function start(mode) {
  host.send('configure', { mode, arena: 'blank' });
  host.send('start');
  await expect.poll(() => host.tick).toBeGreaterThan(0);
}
const printed = ({ printouts }) => printouts.map(({ text }) => text).join('');
const y = () => host.frames.at(-1).tracks[0][1];

/** 200 files of 10,000 bytes, with paths of up to 240 bytes. */
function fullProject() {
  const paths = Array.from({ length: 200 }, (_, i) => `${'中'.repeat(78)}${i}.py`);
  return { entry: paths[0], files: Object.fromEntries(paths.map((path) => [path, '#'.repeat(10_000)])) };
}

test('a project at its limits is taken and comes back whole, and one past them is refused', async () => {
  const ada = await seatAda();
  const program = fullProject();
  expect(await ada.submitProject({ program })).toBeNull();
  const tooLong = { entry: 'a.py', files: { 'a.py': '#'.repeat(2_000_001) } };
  const tooMany = {
    entry: 'a.py',
    files: { ...Object.fromEntries(Object.keys(program.files).map((path) => [path, ''])), 'a.py': '' },
  };
  for (const each of [tooLong, tooMany])
    expect(await ada.refusalOf('program', { program: each })).toBe('programTooLarge');
  expect((await join({ token: ada.welcome.token })).welcome.program).toEqual(program);
});

test('a flood of full projects gets its sender disconnected', async () => {
  const ada = await seatAda();
  const program = fullProject();
  for (let i = 0; i < 20; i++) ada.send('program', { program });
  await expect.poll(() => ada.closeCode).toBe(CloseCode.flooding);
});

test('a seat has one program tried at a time', async () => {
  const ada = await seatAda();
  for (let i = 0; i < 2; i++) ada.send('program', { program: DRIVE, robot: FITTED });
  await expect.poll(() => [ada.checks, ada.refusals]).toEqual([[null], ['tooFast']]);
});

test('a project sent during a practice brings its robot, and a correction swaps that', async () => {
  const ada = await seatAda();
  await ada.submit('from pybricks.tools import wait\nwait(10**6)');
  await start('practice');
  await ada.submitProject({ program: DRIVE, robot: FITTED });
  expect(ada.robot.fit.plan).toMatchObject({ left: { port: 'E' }, right: { port: 'C' }, diameter: 88, track: 140 });
  await expect.poll(() => printed(ada)).toBe('arrived\n');
  await expect.poll(y).toBeCloseTo(200, -1);

  const robot = { fitted: true, corrections: { diameter: 44 } };
  await ada.submitProject({ robot });
  await expect.poll(() => printed(ada)).toBe('arrived\narrived\n');
  await expect.poll(y).toBeCloseTo(300, -1);
  expect((await join({ token: ada.welcome.token })).welcome.robot).toMatchObject(robot);
});

test('Tron uses the standard robot, whatever was chosen', async () => {
  const ada = await seatAda();
  await ada.submitProject({ program: DRIVE, robot: FITTED });
  host.send('addBots', { level: 'easy', count: 1 });
  await start('tron');
  await expect.poll(() => ada.printouts).toEqual([{ kind: 'error', text: expect.stringContaining('Port.E') }]);
});

test('only its player sees a hub, a quick click counts, and dropping out lets go of the buttons', async () => {
  const ada = await seatAda();
  await ada.submitProject({ program: WATCH_BUTTONS, robot: FITTED });
  await start('practice');
  await expect.poll(() => ada.hub).toMatchObject({ caption: 'A', running: true });
  for (const down of [true, false, true]) ada.send('button', { button: 'left', down });
  await expect.poll(() => printed(ada)).toBe('down\nup\ndown\n');
  ada.socket.terminate();

  const back = await join({ token: ada.welcome.token });
  await expect.poll(() => printed(back)).toBe('down\nup\ndown\nup\n');
  expect([back.hub.caption, host.hub]).toEqual(['A', undefined]);
  expect(await host.refusalOf('button', { button: 'left', down: true })).toBe('noSeat');
});
