import { practiceSeason, scoreOf, singleFileProgram } from '@inktrack/formats';
import { USUAL_NOISE } from '@inktrack/protocol';
import { describe, expect, test } from 'vitest';
import { advance, builtin, driving } from '../testing/index.ts';
import { fllRobot, LEFT, navigating, openTable, pointsOf, RIGHT } from '../testing/table.ts';

async function launch(source, { start = LEFT, worn = ['Frame'], cargo = [] } = {}) {
  const program = navigating(start, source);
  const match = await openTable({ program, start, robot: fllRobot(...worn), preparation: { put: [], cargo } });
  advance(match);
  expect(match.result().robots[0]).toMatchObject({ status: 'done', error: null });
  return pointsOf(match);
}

/** From the left launch area along the lane, with the arm up, and then facing a mission. */
const at = (x, heading) => `arm.run_target(300, 70)\ngo(-900, -40)\ngo(${x}, -40)\nface(${heading})\n`;

test('a robot that never moves scores for inspection, the nests and its tokens, and for nothing else', async () => {
  const match = await openTable({ program: driving('') });
  advance(match);
  expect(pointsOf(match)).toEqual({
    inspection: 20,
    m01: 0,
    m02: 0,
    m03: 0,
    m04: 0,
    m05: 0,
    m06: 0,
    m07: 0,
    m08: 20,
    precision: 50,
  });
  expect(match.result()).toMatchObject({ seconds: 150, robots: [{ score: 90 }] });
});

describe('push', () => {
  const push = (mm) => launch(`${at(-330, 180)}arm.run_target(300, -3)\nrobot.straight(${mm})`);
  test('scores with the log in the yard', async () => expect((await push(245)).m01).toBe(20));
  test('does not score with the log across the edge', async () => expect((await push(185)).m01).toBe(0));
});

describe('deliver', () => {
  const deliver = (source, cargo, worn = ['Plough']) => launch(source, { start: RIGHT, worn, cargo });
  const there = 'robot.settings(straight_acceleration=400)\nrobot.straight(630)\n';

  test('scores each crate that is left on the jetty', async () => {
    expect((await deliver(`${there}robot.straight(-100)`, ['supplies.water'])).m02).toBe(15);
    expect((await deliver(`${there}robot.straight(-100)`, ['supplies.water', 'supplies.food'], [])).m02).toBe(30);
  });
  test('does not score a crate that falls short, one that the robot still touches, or one on top of another', async () => {
    expect((await deliver('robot.straight(480)\nrobot.straight(-100)', ['supplies.water'])).m02).toBe(0);
    expect((await deliver(there, ['supplies.water'], ['Tray'])).m02).toBe(0);
    expect((await deliver(`${there}robot.straight(-100)`, ['supplies.water', 'supplies.food'])).m02).toBe(15);
  });
});

describe('fetch', () => {
  const fetch = (arm) =>
    launch(`${at(330, 180)}robot.straight(150)\narm.run_target(200, ${arm})\nface(110)\nrobot.straight(450)`);
  test('scores with the buoy caught in the frame and taken home', async () => expect((await fetch(-5)).m03).toBe(25));
  test('does not score with the arm left up', async () => expect((await fetch(70)).m03).toBe(0));
});

describe('lever', () => {
  const press = (source) => launch(`${at(-640, 0)}robot.straight(205)\n${source}`);
  test('scores when the arm presses it down and lets go', async () =>
    expect((await press('arm.run_target(150, -1)\narm.run_target(300, 70)')).m04).toBe(25));
  test('does not score half pressed, or with the arm still on it', async () => {
    expect((await press('arm.run_target(150, 7)\narm.run_target(300, 70)')).m04).toBe(0);
    expect((await press('arm.run_time(-40, 2500)')).m04).toBe(0);
  });
});

describe('gate', () => {
  const push = (mm) => launch(`${at(560, 0)}arm.run_target(300, 0)\nrobot.straight(${mm})\nrobot.straight(-150)`);
  test('scores when it is pushed open', async () => expect((await push(290)).m05).toBe(20));
  test('does not score when it is only ajar', async () => expect((await push(185)).m05).toBe(0));
});

describe('slider', () => {
  // The frame's tip is 186 mm ahead of the axle, so it meets the float after 182 mm.
  const push = (mm) =>
    launch(
      `${at(-170, 0)}arm.run_target(300, 0)\nrobot.settings(straight_speed=80)\nrobot.straight(${182 + mm})\nrobot.straight(-60)`,
    );
  test('scores most with the pointer over the green', async () => expect((await push(70)).m06).toBe(25));
  test('scores less past the green, and nothing when hardly moved', async () => {
    expect((await push(100)).m06).toBe(10);
    expect((await push(10)).m06).toBe(0);
  });
});

describe('lift', () => {
  const lift = (degrees) =>
    launch(
      `${at(170, 0)}arm.run_target(300, 0)\nrobot.straight(240)\narm.run_target(60, ${degrees})\narm.run_target(200, 0)\nrobot.straight(-150)`,
    );
  test('scores when the arm raises the boat, which stays up', async () => expect((await lift(27)).m07).toBe(30));
  test('does not score when it is raised too little', async () => expect((await lift(12)).m07).toBe(0));
});

describe('leave undisturbed', () => {
  const approach = (mm) => launch(`${at(-420, 0)}arm.run_target(300, -3)\nrobot.straight(${mm})`);
  test('scores when the robot stops short of a nest', async () => expect((await approach(80)).m08).toBe(20));
  test('does not score the nest that it has bumped', async () => expect((await approach(140)).m08).toBe(10));
});

test.each([
  ['exactly', undefined],
  ['with noise', USUAL_NOISE],
])('the demo does six missions in one launch, %s', async (_, noise) => {
  const match = await openTable({ program: singleFileProgram(builtin('fll-demo')) }, { noise });
  advance(match);
  expect(pointsOf(match)).toMatchObject({ m01: 20, m03: 25, m04: 25, m05: 20, m06: 25, m07: 30, m08: 20 });
  expect(scoreOf(match.arena.game.sheet, match.table.state).missionPoints).toBe(165);
});

test('the starter finds the lane, and stops on its first mark', async () => {
  const match = await openTable({ program: singleFileProgram(builtin('fll-starter')) });
  advance(match);
  const [{ x, y, heading }] = match.result().robots;
  expect(Math.hypot(x + 640, y + 40)).toBeLessThan(10);
  expect(heading).toBeCloseTo(90, 0);
});

test('a condition can name a single prop by its id', async () => {
  const season = practiceSeason();
  const crate = {
    type: 'box',
    id: 'crate',
    position: [-900, -250, 0],
    size: [90, 40, 40],
    heading: 0,
    color: '#ffc21f',
    grams: 20,
  };
  const when = [[{ type: 'unmoved', thing: 'crate', mm: 50, not: true }]];
  const missions = [{ id: 'crate', name: 'Crate', lines: [{ id: 'crate', text: 'Moved', points: [0, 10], when }] }];
  const game = { ...season.game, seconds: 3, sheet: { ...season.game.sheet, missions } };
  const arena = { ...season, models: [], objects: [crate], game };
  for (const [mm, points] of [
    [0, 0],
    [200, 10],
  ]) {
    const match = await openTable({ program: driving(`robot.straight(${mm})`), robot: fllRobot() }, { arena });
    advance(match);
    expect(pointsOf(match)).toEqual({ crate: points });
  }
});
