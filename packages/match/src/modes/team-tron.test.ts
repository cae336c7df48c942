import { singleFileProgram } from '@inktrack/formats';
import { SEAT_COLORS } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { driving, openMatch, play } from '../testing/index.ts';

const TEAM_TRON = { mode: 'team-tron' };
const forever = (speed, first = '') => driving(`${first}\nrobot.drive(${speed}, 0)\nwhile True: wait(1000)`);
const at = (x, y, heading, program) => ({ program, start: { x, y, heading } });
const failingAfter = (seconds) => driving(`robot.drive(60, 0)\nwait(${1000 * seconds})\n1 / 0`);
const colorsOf = async (entrants) =>
  (await openMatch(entrants, TEAM_TRON)).keyframe().stage.seats.map(({ color }) => SEAT_COLORS.indexOf(color));

test('neighbours are a team and share a colour, and an odd robot plays alone', async () => {
  expect(await colorsOf([{}, {}, {}, {}, {}])).toEqual([0, 0, 1, 1, 2]);
  expect(await colorsOf([{ team: 3 }, { team: 0, colorIndex: 7 }, { team: 3 }, { team: 0, colorIndex: 8 }])).toEqual([
    3, 7, 3, 7,
  ]);
});

test.each([
  [[{ team: 0 }, {}], 'Robot 2 has no team'],
  [[{ team: 0 }, { team: 32 }], 'teams count from 0 to 31'],
  [[{ team: 0.5 }], 'teams count from 0 to 31'],
  [[{ colorIndex: 1 }, {}, {}], 'cannot share a colour'],
])('teams of %j are refused', async (entrants, reason) => {
  await expect(openMatch(entrants, TEAM_TRON)).rejects.toThrow(reason);
});

test('a team lasts as long as its last robot, and all its robots get its place and points', async () => {
  const programs = [0.5, 9, 1.5, 1.5, 0.5, 2.5].map(failingAfter);
  const { robots, seconds, match } = await play(programs, { ...TEAM_TRON, outOnError: true });
  expect(seconds).toBe(3);
  expect(robots.map(({ place, score, outAt }) => [place, score, outAt])).toEqual([
    [1, 2, 1],
    [1, 2, null],
    [3, 0, 2],
    [3, 0, 2],
    [2, 1, 1],
    [2, 1, 3],
  ]);
  expect(match.keyframe().events.map(({ place }) => place)).toEqual([0, 0, 3, 3, 2]);
});

test('a team-mate’s ink is deadly, and a team without rivals plays on', async () => {
  const { robots, match } = await play([at(-100, 0, 90, forever(300)), at(0, -400, 0, forever(300))], {
    ...TEAM_TRON,
    seconds: 2,
  });
  expect(robots.map(({ outCause }) => outCause)).toEqual([null, 'ink']);
  expect(match.keyframe()).toMatchObject({ tick: 200, events: [{ seat: 1, inkOf: 0 }] });
});

test('two copies of a program know who they are, and hear only each other', async () => {
  const chat = driving(`radio = Radio()
radio.send([radio.team(), radio.number(), "hi"])
wait(300)
print(radio.receive(), radio.receive())`);
  const intruder = singleFileProgram(`from ev3dev2.sensor.virtual import Radio
import time
radio = Radio()
radio.send(["all", "team", 0, 1, 2, 3], "", "boo")
time.sleep(0.3)
print(radio.read(""))`);
  const entrants = [0, 1, 0, 1].map((team) => ({ team, program: chat }));
  const { robots } = await play([...entrants, { team: 2, program: intruder }], { ...TEAM_TRON, seconds: 1 });
  expect(robots.map(({ output }) => output.trim())).toEqual([
    "[1, 2, 'hi'] None",
    "[2, 2, 'hi'] None",
    "[1, 1, 'hi'] None",
    "[2, 1, 'hi'] None",
    'None',
  ]);
});
