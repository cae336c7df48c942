import { makeArena, practiceSeason, rectangle, robotSchema } from '@inktrack/formats';
import { USUAL_NOISE } from '@inktrack/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { advance, driving } from '../testing/index.ts';
import { fllRobot, LEFT, navigating, openTable, pointsOf, RIGHT } from '../testing/table.ts';

async function attended(entrant, setup) {
  const match = await openTable(entrant, { refereed: true, ...setup });
  /** Returns why it was refused, if it was. */
  const apply = (input) => {
    match.takeFrame();
    match.apply({ seat: 0, ...input });
    return match.takeFrame().events.find(({ note }) => note?.what === 'refused')?.note.why;
  };
  const press = (button) => {
    const why = apply({ kind: 'button', button, down: true });
    advance(match, 0.2);
    apply({ kind: 'button', button, down: false });
    return why;
  };
  return {
    match,
    apply,
    press,
    state: () => match.table.state,
    robot: () => match.result().robots[0],
    thing: (id) => match.world.scenery.props.find(({ design }) => design.id === id).track(),
    handle: (act, more) => apply({ kind: 'handle', handling: { act, ...more } }),
    launch: (program) => apply({ kind: 'launch', program: typeof program === 'string' ? driving(program) : program }),
    rule: (act, more) => apply({ kind: 'rule', by: 'Ref', ruling: { act, ...more } }),
  };
}

/** In the left home's strip, beyond its launch area. */
const STRIP = { x: -1090, y: 200, heading: 0 };

describe('a launch', () => {
  test('from home but outside the launch area is refused, at no cost', async () => {
    const { match, handle, launch, state, robot } = await attended();
    expect(handle('place', { place: STRIP })).toBeUndefined();
    expect(state()).toMatchObject({ isHome: true, canLaunch: false });
    expect(launch('robot.straight(100)')).toBe('outsideLaunchArea');
    advance(match, 1);
    expect(robot().y).toBeCloseTo(200, 0);
    expect(state()).toMatchObject({ tokens: 6, launches: 0, isRunning: false });
  });

  test('counts the attachment and the cargo as part of the robot', async () => {
    const { handle, state } = await attended({ robot: fllRobot() });
    // The launch area ends at y = -87.5, and the bare robot 91 mm ahead of its axle.
    handle('place', { place: { x: -1090, y: -200, heading: 0 } });
    expect(state().canLaunch).toBe(true);
    handle('wear', { attachments: ['Frame'] });
    expect(state()).toMatchObject({ worn: ['Frame'], canLaunch: false });
    handle('wear', { attachments: [] });
    handle('load', { thing: 'supplies.food' });
    expect(state()).toMatchObject({ cargo: ['supplies.food'], canLaunch: false });
  });

  test('that nobody attends says why it cannot be made', async () => {
    const program = driving('');
    await expect(openTable({ program, start: STRIP })).rejects.toThrow(/from -1090,200: .* wholly in a launch area/);
    await expect(openTable({ program, start: { x: -1150, y: -400, heading: 0 } })).rejects.toThrow(/launch|wall/);
    await expect(openTable({ program, preparation: { put: [], cargo: ['buoy.buoy'] } })).rejects.toThrow(
      /starts in a home/,
    );
  });

  test('can be made again and again, also from where the robot came home', async () => {
    const { match, launch, state, robot } = await attended();
    for (const _ of [1, 2, 3]) {
      expect(launch('robot.straight(300)\nrobot.straight(-290)')).toBeUndefined();
      advance(match, 6);
    }
    expect(robot().y).toBeCloseTo(-410, -0.5);
    expect(state()).toMatchObject({ launches: 3, tokens: 6 });
  });
});

describe('hands', () => {
  test('put the robot only where it is wholly in a home, and in the way of nothing', async () => {
    const { handle, robot } = await attended();
    expect(handle('place', { place: { x: 0, y: 0, heading: 0 } })).toBe('placeNotHome');
    expect(handle('place', { place: { x: -900, y: -480, heading: 0 } })).toBe('blocked');
    expect(handle('place', { place: { x: 1090, y: -400, heading: 0 } })).toBe('blocked');
    expect(handle('place', { place: { x: -1350, y: 0, heading: 0 } })).toBe('blocked');
    // The bumper ends 104 mm behind the axle, and the near wall is at -571.5.
    expect(handle('place', { place: { x: 800, y: -467.5, heading: 0 } })).toBeUndefined();
    expect(robot()).toMatchObject({ x: 800, y: -467.5 });
  });

  test('move the robot forward to fit a bumper on where it stands against the wall', async () => {
    const { handle, state } = await attended({ robot: fllRobot() });
    handle('place', { place: { x: -900, y: -479.5, heading: 0 } });
    expect(handle('wear', { attachments: ['bumper'] })).toBeUndefined();
    expect(state().place.y).toBe(-466.5);
    expect(handle('wear', { attachments: ['Rocket'] })).toBe('attachmentsClash');
  });

  test('carry a load with the robot, which then drives off with it', async () => {
    const { match, handle, launch, thing, state } = await attended({ robot: fllRobot('Tray') });
    expect(handle('load', { thing: 'buoy.buoy' })).toBe('thingNotHome');
    handle('load', { thing: 'supplies.water' });
    handle('place', { place: { x: -1000, y: -400, heading: 90 } });
    launch('robot.straight(200)');
    advance(match, 3);
    const [x, y, z] = thing('supplies.water');
    expect(Math.hypot(x + 660, y + 400)).toBeLessThan(10);
    expect(z).toBeGreaterThan(25);
    expect(state().cargo).toEqual([]);
  });

  test('move things within the homes, and keep to one home where the season says so', async () => {
    const season = practiceSeason();
    const arena = { ...season, game: { ...season.game, carryBetweenHomes: false } };
    const { handle, thing } = await attended({}, { arena });
    const put = (x, y) => handle('put', { thing: 'supplies.food', place: { x, y, heading: 0 } });
    expect([put(0, 0), put(1060, -400), put(-1100, 0), put(1100, 0)]).toEqual([
      'placeNotHome',
      'blocked',
      'otherHome',
      undefined,
    ]);
    expect(thing('supplies.food').slice(0, 2)).toEqual([1100, 0]);
    expect(handle('load', { thing: 'supplies.food' })).toBe('otherHome');
    expect(handle('place', { place: RIGHT })).toBe('otherHome');
  });

  test('cannot touch the robot outside home', async () => {
    const { match, launch, handle, press } = await attended();
    launch('robot.straight(500)');
    advance(match, 4);
    const tried = [handle('place', { place: LEFT }), handle('wear', { attachments: [] }), press('left'), launch('')];
    expect(tried).toEqual(['robotNotHome', 'robotNotHome', 'robotNotHome', 'outsideLaunchArea']);
  });
});

describe('fetching the robot', () => {
  test('is free in home, and outside costs a token each time', async () => {
    const { match, launch, handle, state, robot } = await attended();
    launch('robot.drive(50, 0)\nwait(99000)');
    advance(match, 1);
    handle('fetch');
    expect(state()).toMatchObject({ tokens: 6, isRunning: false });
    const points = [];
    for (let times = 0; times < 7; times++) {
      launch('robot.drive(500, 0)\nwait(99000)');
      advance(match, 1.2);
      handle('fetch');
      points.push(pointsOf(match).precision);
    }
    expect(points).toEqual([50, 35, 25, 15, 10, 0, 0]);
    expect(robot()).toMatchObject({ x: -900, y: -440, heading: 0 });
  });

  test('forfeits what it picked up, and gives back what it brought along', async () => {
    const pushing = await attended();
    pushing.launch(navigating(LEFT, 'go(-900, -40)\ngo(-330, -40)\nface(180)\nrobot.drive(40, 0)\nwait(99000)'));
    while (pushing.thing('driftwood.log')[1] > -340 && pushing.match.tick < 3000) pushing.match.step();
    pushing.handle('fetch');
    expect(pushing.state().forfeited).toEqual(['driftwood.log']);
    expect(pushing.thing('driftwood.log')[2]).toBeLessThan(-1000);

    const carrying = await attended({ robot: fllRobot('Tray') });
    carrying.handle('load', { thing: 'supplies.water' });
    carrying.launch('robot.straight(400)');
    advance(carrying.match, 4);
    carrying.handle('fetch');
    expect(carrying.state()).toMatchObject({ tokens: 5, forfeited: [], cargo: ['supplies.water'] });
  });
});

describe('a program with a menu', () => {
  const MENU = `hub = PrimeHub()
runs = 0
while True:
    if Button.RIGHT in hub.buttons.pressed():
        runs += 1
        print(runs)
        robot.straight(150)
        robot.straight(-150)
        robot.stop()
    wait(10)`;

  test('runs on while the robot is carried and refitted, and launches by driving off', async () => {
    const { match, launch, handle, press, state, robot } = await attended();
    launch(MENU);
    advance(match, 0.5);
    press('right');
    advance(match, 4);
    handle('wear', { attachments: ['Plough'] });
    handle('place', { place: RIGHT });
    press('right');
    advance(match, 1);
    expect(robot().y).toBeGreaterThan(-350);
    expect(robot().x).toBeCloseTo(890, -1);
    expect(
      match
        .takePrintouts()
        .map(({ text }) => text)
        .join(''),
    ).toBe('1\n2\n');
    expect(state()).toMatchObject({ launches: 3, isRunning: true });
  });

  test('is stopped and put back if it drives off from outside the launch area', async () => {
    const { match, launch, handle, press, state, robot } = await attended();
    launch(MENU);
    advance(match, 0.5);
    handle('place', { place: STRIP });
    press('right');
    advance(match, 1);
    expect(robot().y).toBeCloseTo(200, 0);
    expect(state()).toMatchObject({ launches: 1, tokens: 6, isRunning: false });
  });
});

describe('the referee', () => {
  test('finds the program stopped at the buzzer, corrects a line, and ends the round by confirming', async () => {
    const { match, launch, handle, rule, state, robot } = await attended({}, { seconds: 2 });
    launch('robot.drive(100, 0)\nwait(99000)');
    expect(rule('confirm')).toBe('notNow');
    while (!match.awaitsReferee) match.step();
    expect(match.tick).toBe(200);
    expect(state()).toMatchObject({ phase: 'review', isRunning: false });
    expect([handle('fetch'), launch('')]).toEqual(['notNow', 'notNow']);
    const correct = (line, value) => rule('correct', { line, value, reason: 'Seen' });
    expect([correct('lock', 2), correct('nothing', 0), correct('lock', 1), correct('tokens', 4)]).toEqual([
      'noSuchLine',
      'noSuchLine',
      undefined,
      undefined,
    ]);
    expect(robot().score).toBe(90 + 20 - 15);
    correct('tokens', null);
    expect(state().corrections).toEqual([{ line: 'lock', value: 1, reason: 'Seen', by: 'Ref' }]);
    rule('confirm');
    expect([match.over, robot().score]).toEqual([true, 110]);
  });

  test('keeps all hands off the table during a pause', async () => {
    const { handle, launch, rule } = await attended();
    rule('pause');
    expect([handle('place', { place: RIGHT }), launch(''), rule('pause'), rule('resume')]).toEqual([
      'notNow',
      'notNow',
      'notNow',
      undefined,
    ]);
  });
});

test('steering and swapping robots do nothing on a table', async () => {
  const { match, apply, robot } = await attended();
  apply({ kind: 'steer', forward: 1, turn: 0, pen: true });
  apply({ kind: 'program', program: driving('robot.straight(300)') });
  advance(match, 1);
  expect(robot().travelled).toBeLessThan(1);
});

test('a robot that does not fit the usual start is put where it does', async () => {
  const parts = [...fllRobot().parts, { type: 'block', position: [0, -150, 40], size: [40, 120, 8], grams: 5 }];
  const { state } = await attended({ robot: robotSchema.parse({ ...fllRobot(), parts }) });
  expect(state()).toMatchObject({ canLaunch: true, passesInspection: true });
  expect(state().place.y).toBeGreaterThanOrEqual(-571.5 + 210);
});

test('whatever the hands do, nothing is thrown about and the round repeats exactly', async () => {
  const place = fc.record({
    x: fc.constantFrom(-1110, -1000, -850, 700, 1040, 1100),
    y: fc.integer({ min: -520, max: -200 }),
    heading: fc.integer({ min: -179, max: 180 }),
  });
  const thing = fc.constantFrom('supplies.water', 'supplies.food');
  const handling = fc.oneof(
    fc.record({ act: fc.constant('place'), place }),
    fc.record({ act: fc.constant('wear'), attachments: fc.subarray(['Frame', 'Tray', 'Plough', 'Bumper']) }),
    fc.record({ act: fc.constant('load'), thing }),
    fc.record({ act: fc.constant('put'), thing, place }),
    fc.constant({ act: 'fetch' }),
  );
  const play = async (handlings) => {
    const { match, handle, state } = await attended({}, { noise: USUAL_NOISE });
    for (const { act, ...more } of handlings) {
      handle(act, more);
      advance(match, 0.3);
      expect(state()).toMatchObject({ isHome: true, tokens: 6, atHand: ['supplies.water', 'supplies.food'] });
    }
    return match.result().hash;
  };
  await fc.assert(
    fc.asyncProperty(fc.array(handling, { minLength: 8, maxLength: 16 }), async (handlings) => {
      expect(await play(handlings)).toBe(await play(handlings));
    }),
    { numRuns: 5 },
  );
});

test('in a home whose start is on a deck, the robot starts on the deck and is fetched back onto it', async () => {
  const season = practiceSeason();
  const deck = { type: 'deck', points: rectangle(-1150, -570, -650, -100), height: 200, legs: false };
  const arena = makeArena({ ...season, version: 2, builds: [deck], starts: [{ ...LEFT, z: 200 }] });
  const { match, handle, launch } = await attended({}, { arena });
  const height = () => match.seats[0].robot.chassis.pose().position[2];
  advance(match, 0.3);
  expect(height()).toBeCloseTo(200, -1);
  launch('robot.straight(600)');
  advance(match, 4);
  expect(height()).toBeLessThan(150);
  handle('fetch');
  advance(match, 0.3);
  expect(height()).toBeCloseTo(200, -1);
});
