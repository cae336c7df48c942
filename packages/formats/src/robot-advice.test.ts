import { expect, test } from 'vitest';
import { adviceOn, BUILTIN_ROBOTS, practiceSeason, robotSchema, standardRobot, withStockAttachments } from './index.ts';

const block = (position, size, grams = 20, more = {}) => ({ type: 'block', position, size, grams, ...more });
const wheel = (port, x, y = 0, z = 28) => ({ type: 'wheel', port, position: [x, y, z], diameter: 56 });
const BODY = block([0, -20, 32], [88, 144, 32], 400);
const WHEELS = [wheel('A', -56), wheel('B', 56)];
const CASTER = { type: 'caster', position: [0, -76, 10], diameter: 20 };

const robot = (parts, attachments?) =>
  robotSchema.parse({ format: 'inktrack-robot', version: 3, name: 'Test', parts, attachments });
const adviceWith = (...more) => adviceOn(robot([BODY, ...WHEELS, CASTER, ...more]));

test.each(Object.entries({ ...BUILTIN_ROBOTS, fll: () => withStockAttachments(standardRobot()) }))(
  'the %s robot draws no warning',
  (_, build) => expect(adviceOn(build(), practiceSeason())).toEqual([]),
);

test('a robot tips once the moment ahead of its axle outweighs that behind', () => {
  // The body's moment is 400 g × 20 mm, which 100 g balances at 80 mm.
  expect(adviceWith(block([0, 78, 60], [16, 16, 16], 100))).toEqual([]);
  expect(adviceWith(block([0, 82, 60], [16, 16, 16], 100))).toEqual([{ kind: 'tips', towards: 'front' }]);
  expect(adviceOn(robot([BODY, ...WHEELS]))).toEqual([{ kind: 'tips', towards: 'back' }]);
  expect(adviceWith(block([200, 0, 60], [16, 16, 16], 900))).toEqual([{ kind: 'tips', towards: 'right' }]);
});

test('a skid on the floor serves as a caster', () => {
  expect(adviceOn(robot([BODY, ...WHEELS, block([0, -80, 8], [8, 8, 16])]))).toEqual([]);
});

test('an arm tips a robot only if its end stops let it reach out, and weighs at least 50 g', () => {
  const arm = (limits, length) => ({
    type: 'hinge',
    port: 'C',
    position: [0, 0, 60],
    limits,
    parts: [block([0, 0, length], [8, 8, 8], 1)],
  });
  expect(adviceWith(arm([-120, 0], 170))).toEqual([{ kind: 'tipsWhenMoved', towards: 'front' }]);
  expect(adviceWith(arm([-120, 0], 150))).toEqual([]);
  expect(adviceWith(arm([-30, 30], 170))).toEqual([]);
});

test('so does a slider', () => {
  const slider = (mm) => ({
    type: 'slider',
    port: 'C',
    position: [0, 0, 60],
    heading: -90,
    limits: [0, mm],
    parts: [block([0, 0, 0], [8, 8, 8], 100)],
  });
  expect([adviceWith(slider(70)), adviceWith(slider(90))]).toEqual([[], [{ kind: 'tipsWhenMoved', towards: 'front' }]]);
});

test('wheels that miss the floor are named', () => {
  expect(adviceWith(wheel('C', 56, -60, 33))).toMatchObject([{ kind: 'wheelInAir', part: { port: 'C' } }]);
  const stranded = adviceOn(robot([block([0, -20, 16], [88, 144, 32]), wheel('A', -56, 0, 38), wheel('B', 56, 0, 38)]));
  expect(stranded.map(({ kind }) => kind)).toEqual(['wheelInAir', 'wheelInAir']);
  expect(adviceOn(robot([BODY, WHEELS[0]]))).toEqual([{ kind: 'fewWheels' }]);
  expect(adviceWith(block([0, -40, 0], [8, 8, 8]))).toContainEqual({
    kind: 'underFloor',
    part: expect.objectContaining({ type: 'block' }),
  });
});

test.each([
  ['colorSensor', [0, 70, 26], -90, undefined],
  ['colorSensor', [0, 70, 90], -90, 'tooHighToSee'],
  ['colorSensor', [0, 0, 60], -90, 'covered'],
  ['colorSensor', [0, 70, 90], 0, undefined],
  ['ultrasonicSensor', [0, 52, 32], 0, undefined],
  ['ultrasonicSensor', [0, -100, 32], 0, 'covered'],
  ['laserSensor', [0, 70, 40], -80, 'seesOnlyFloor'],
  ['forceSensor', [0, 40, 32], 0, 'covered'],
])('a %s at %j with pitch %d: %s', (type, position, pitch, kind) => {
  expect(adviceWith({ type, port: 'C', position, pitch }).map((each) => each.kind)).toEqual(kind ? [kind] : []);
});

test('inspection counts attachments that are off', () => {
  const mast = { name: 'Mast', parts: [block([0, -20, 248], [8, 8, 400])] };
  expect(adviceOn(robot([BODY, ...WHEELS, CASTER], [mast]), practiceSeason())).toMatchObject([
    { kind: 'failsInspection', fits: true, size: [126, 144, 448] },
  ]);
});
