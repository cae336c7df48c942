import { HUB_AXES, makeArena, plannedRobot, robotPlanSchema } from '@inktrack/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { at, fitOf, runFitted } from '../testing/fitted.ts';

const PYBRICKS = `from pybricks.hubs import PrimeHub
from pybricks.parameters import *
from pybricks.pupdevices import *
from pybricks.robotics import DriveBase
from pybricks.tools import *
`;
const BASE = `${PYBRICKS}robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)\n`;
const EV3 =
  'from pybricks.ev3devices import *\nfrom pybricks.parameters import *\nfrom pybricks.robotics import DriveBase\n';
const kinds = ({ plan }) => plan.devices.map(({ port, kind }) => `${port} ${kind}`);

test('any two ports, sizes and mirrored motor give a robot that drives where it is told', async () => {
  const robots = fc.record({
    ports: fc.shuffledSubarray([...'ABCDEF'], { minLength: 2, maxLength: 2 }),
    mirrored: fc.tuple(fc.boolean(), fc.boolean()),
    diameter: fc.integer({ min: 30, max: 105 }),
    track: fc.integer({ min: 64, max: 200 }),
    speed: fc.integer({ min: 2, max: 8 }),
    gyro: fc.constantFrom('True', 'False'),
  });
  const drives = async ({ ports, mirrored, diameter, track, speed, gyro }) => {
    const motors = ports.map((port, i) => `Motor(Port.${port}, Direction.${mirrored[i] ? 'COUNTER' : ''}CLOCKWISE)`);
    const source = `${PYBRICKS}robot = DriveBase(${motors}, ${diameter * 2} / 2, ${track})
robot.use_gyro(${gyro})
robot.settings(${speed * diameter}, ${3 * speed * diameter})
robot.straight(500); robot.turn(90); robot.straight(-300)`;
    expect(await runFitted(source)).toMatchObject(at(-300, 500, 90));
  };
  await fc.assert(fc.asyncProperty(robots, drives), { seed: 1, numRuns: 25 });
});

test('a fitted robot climbs a ramp of 15°', async () => {
  const objects = [
    { type: 'ramp', position: [0, 450, 0], size: [400, 300, 80] },
    { type: 'box', position: [0, 850, 0], size: [400, 500, 80] },
  ];
  const { y } = await runFitted(`${BASE}ColorSensor(Port.C)\nrobot.straight(900)`, {
    arena: makeArena({ name: 'Ramp', size: [3000, 3000], objects }),
  });
  expect(y).toBeCloseTo(900 - (Math.hypot(300, 80) - 300), -1.3);
});

test('what a program states is found, even through names and sums', () => {
  const files = { 'sizes.py': 'STUD = 8\nWHEELS = {"big": 11 * STUD}' };
  const fit = fitOf(
    `${PYBRICKS}from sizes import *
hub = PrimeHub(front_side=-Axis.Y)
ports = [Port.F, Port.C]
robot = DriveBase(Motor(ports[0]), Motor(ports[1], Direction.COUNTERCLOCKWISE), WHEELS["big"], axle_track=18 * STUD)
right_eye, left_eye, bumper = ColorSensor(Port.A), ColorSensor(Port.B), ForceSensor(Port.E)`,
    files,
  );
  expect(fit).toMatchObject({
    dialect: 'pybricks',
    guessed: [],
    plan: {
      top: 'z',
      front: '-y',
      left: { port: 'F', mirrored: false },
      right: { port: 'C', mirrored: true },
      diameter: 88,
      track: 144,
    },
  });
  expect(kinds(fit)).toEqual(['A colorSensor', 'B colorSensor', 'E forceSensor']);
});

test('a sensor’s name says which side it is on', () => {
  const { plan } = fitOf(
    `${BASE}right_eye = ColorSensor(Port.C)\nother = ColorSensor(Port.D)\nsonar = UltrasonicSensor(Port.E)`,
  );
  expect(plan.devices.map(({ side }) => side)).toEqual(['right', 'left', 'middle']);
});

test('every way of mounting a hub is built as it is named', async () => {
  const SIDES = ['FRONT', 'LEFT', 'TOP', 'BACK', 'RIGHT', 'BOTTOM'];
  const axis = (name) => `${name.length > 1 ? '-' : ''}Axis.${name.at(-1).toUpperCase()}`;
  for (const [i, top] of HUB_AXES.entries()) {
    const { output } = await runFitted(`${BASE}print(PrimeHub(${axis(top)}, ${axis(HUB_AXES[(i + 1) % 6])}).imu.up())`);
    expect(output).toBe(`Side.${SIDES[i]}\n`);
  }
});

describe('devices that are first opened after a menu choice', () => {
  // The ports are worked out, so that only running the program can tell.
  const RUNS =
    'def run(n):\n    if n == 7: ColorSensor(getattr(Port, "E"))\n    if n == 3: Motor(getattr(Port, "D")).run_angle(500, 90)\n';

  test.each([
    'run(hub_menu(*range(9)))',
    `hub = PrimeHub()
hub.system.set_stop_button(None)
n = 0
while True:
    held = hub.buttons.pressed()
    if Button.RIGHT in held: n += 1
    if Button.CENTER in held: run(n)
    while held and hub.buttons.pressed(): wait(300)`,
  ])('are found behind %j', (menu) => {
    const fit = fitOf(BASE + RUNS + menu);
    expect([kinds(fit), fit.guessed]).toEqual([['D motor', 'E colorSensor'], ['hubSides']]);
  });

  test('are found behind a wait for a line and a colour card', () => {
    const source = `${BASE}${RUNS}eye = ColorSensor(Port.C)\nwhile eye.reflection() > 15: pass\nwhile eye.color() != Color.RED: wait(10)\nrun(3)`;
    expect(kinds(fitOf(source))).toEqual(['C colorSensor', 'D motor']);
  });

  test('are guessed from the text if no trial gets there, but not from comments or unused files', () => {
    const source = `${BASE}ARM = Port.F\n# Motor(Port.C)\nif StopWatch().time() > 1e9: Motor(ARM)`;
    const fit = fitOf(source, { 'old.py': 'ColorSensor(Port.D)' });
    expect([kinds(fit), fit.guessed]).toEqual([['F motor'], ['hubSides', 'F']]);
  });
});

test('a drive base that is never used does not decide which motor is mirrored', async () => {
  const source = `${PYBRICKS}left, right = Motor(Port.A), Motor(Port.B)\nDriveBase(left, right, 56, 112)\nleft.run_angle(300, -360, wait=False)\nright.run_angle(300, 360)`;
  expect(await runFitted(source)).toMatchObject(at(0, 56 * Math.PI, 0));
});

test('a program that probes its ports gets the devices that it goes on to use', () => {
  const source = `${PYBRICKS}try: ColorSensor(Port.C)\nexcept OSError: pass\nMotor(Port.C).run_angle(100, 90)`;
  expect(kinds(fitOf(source))).toEqual(['C motor']);
});

describe('the wheels are the two motors that drive', () => {
  const SPIKE2 = 'from spike import MotorPair\n';

  test.each([
    [`${SPIKE2}a, b = MotorPair('A', 'B'), MotorPair('E', 'F')\nb.move(50)`, 'EF', true],
    [`${SPIKE2}a, b = MotorPair('A', 'B'), MotorPair('E', 'F')\na.move(3)\nb.move(50)`, 'EF', false],
    [`${SPIKE2}lift = MotorPair('A', 'B')\nb = MotorPair('E', 'F')\nlift.move(90)\nb.move(50)`, 'EF', false],
    [`${SPIKE2}arms = MotorPair('A', 'B')\nb = MotorPair('E', 'F')`, 'EF', false],
    [
      'from ev3dev2.motor import *\nMoveTank("A", "D", motor_class=MediumMotor).on_for_rotations(50, 50, 9)\nMoveTank("B", "C").on_for_rotations(50, 50, 1)',
      'BC',
      false,
    ],
    [
      `${EV3}a, b, c, d = [Motor(getattr(Port, p)) for p in "ABCD"]\na.run_angle(300, 90, wait=False); d.run_angle(300, 90)\nb.run_angle(300, 720, wait=False); c.run_angle(300, 720)`,
      'BC',
      false,
    ],
  ])('in %j they are %s, and found is %s', (source, ports, found) => {
    const { plan, guessed } = fitOf(source);
    expect([plan.left.port + plan.right.port, !guessed.includes('wheelPorts')]).toEqual([ports, found]);
  });

  test('with the size of their own drive base', async () => {
    const source = `${PYBRICKS}DriveBase(Motor(Port.C), Motor(Port.D), 30, 60)\n${BASE}robot.straight(300)`;
    expect(await runFitted(source)).toMatchObject(at(0, 300, 0));
  });

  test.each([
    'tank = MoveTank(OUTPUT_B, OUTPUT_C)\narm = MediumMotor()',
    'arm = MediumMotor()\ntank = MoveTank(OUTPUT_A, OUTPUT_B)',
  ])('and never a medium motor without a port, in %j', async (setUp) => {
    const moves = 'arm.on_for_degrees(30, 360)\ntank.on_for_rotations(30, 30, 1)\nprint(arm.position)';
    const result = await runFitted(`from ev3dev2.motor import *\n${setUp}\n${moves}`);
    expect(result).toMatchObject({ ...at(0, 56 * Math.PI, 0), numbers: [expect.closeTo(360, -1)] });
  });
});

describe('end stops', () => {
  const HOME = 'watch = StopWatch()\narm.run_until_stalled(-200)\nprint(watch.time())\n';

  test.each(
    [
      `${HOME}while True:\n    hub_menu("1", "2")\n    arm.run_angle(500, 180)`,
      `${HOME}arm.run_time(1000, 3000)\nwatch.reset()\narm.run_until_stalled(-200)\narm.run_until_stalled(200)`,
      `${HOME}arm.run_angle(1000, 2000)`,
    ].flatMap((moves) => [
      [moves, 'CLOCKWISE'],
      [moves, 'COUNTERCLOCKWISE'],
    ]),
  )('let %j home within two seconds, counting %s', async (moves, way) => {
    const { numbers, error } = await runFitted(`${BASE}arm = Motor(Port.C, Direction.${way})\n${moves}`, {
      seconds: 2,
    });
    expect([error, numbers.length]).toEqual([null, 1]);
  });

  test('stay close together when a menu repeats a move between two stalls', async () => {
    const menu =
      'arm.run_until_stalled(200)\nprint(1)\nwhile True:\n    hub_menu("1", "2")\n    arm.run_angle(500, -90)';
    const { numbers } = await runFitted(`${BASE}arm = Motor(Port.C)\n${HOME}${menu}`, { seconds: 3 });
    expect(numbers).toHaveLength(2);
  });

  test('leave room for a move that comes before the homing', async () => {
    const { status } = await runFitted(`${BASE}arm = Motor(Port.C)\narm.run_angle(500, -400)\n${HOME}`, { seconds: 4 });
    expect(status).toBe('done');
  });

  test('let a homed attachment make its longest move, and stall again', async () => {
    const source = `${BASE}arm = Motor(Port.C, gears=[8, 24])
arm.run_until_stalled(-200, duty_limit=30)
arm.reset_angle(0)
arm.run_target(300, 400)
print(arm.angle(), arm.run_until_stalled(300) > 400)`;
    expect(await runFitted(source)).toMatchObject({ status: 'done', output: '400 True\n', ...at(0, 0, 0) });
  });

  test.each([
    'arm.run_angle(1000, 5000)',
    'arm.run(1000)\nwhile arm.angle() < 5000: wait(10)',
    'arm.run_time(1000, 4000)\narm.run_angle(1000, 1500)',
  ])('are out of the way of %j', async (moves) => {
    expect(await runFitted(`${BASE}arm = Motor(Port.C)\n${moves}\nprint(arm.angle() > 4900)`)).toMatchObject({
      status: 'done',
      output: 'True\n',
    });
  });
});

describe('what a program leaves unsaid is guessed', () => {
  const SPIKE = 'import motor, motor_pair\nfrom hub import port\n';

  test.each([
    ['', 56, 112],
    ['WHEEL_DIAMETER = 8.8\nAXLE_TRACK = 14.4', 88, 144],
    ['import math\nwheel_circumference = 62.4 * math.pi\nwheel_base = 4.5', 62.4, 114.3],
    ['WHEEL_RADIUS_M = 0.044', 88, 112],
    ['DEGREES_PER_CM = 18', 63.662, 112],
  ])('from %j, wheels of %d mm and a track of %d', (names, diameter, track) => {
    expect(fitOf(`${SPIKE}${names}\nmotor_pair.pair(0, port.E, port.C)`)).toMatchObject({
      guessed: ['diameter', 'track', 'hubSides'],
      plan: { left: { port: 'E', mirrored: true }, right: { port: 'C', mirrored: false }, diameter, track },
    });
  });

  test.each([
    [`${PYBRICKS}motor_right = Motor(Port.C)\nmotor_left = Motor(Port.F, Direction.COUNTERCLOCKWISE)`, 'F', 'C'],
    [`${SPIKE}motor.run(port.D, 300)\nmotor.run(port.E, -300)`, 'E', 'D'],
    [`${PYBRICKS}leftMotor = Motor(Port.F)\nrightMotor = Motor(Port.C)\nleftMotor.run_until_stalled(99)`, 'F', 'C'],
    [`${PYBRICKS}left_arm = Motor(Port.A)\nright_arm = Motor(Port.C)`, 'B', 'D'],
  ])('the wheels of %j are on %s and %s', (source, left, right) => {
    const { plan, guessed } = fitOf(source);
    expect([plan.left, plan.right]).toEqual([
      { port: left, mirrored: true },
      { port: right, mirrored: false },
    ]);
    expect(guessed).toContain('wheelPorts');
  });

  test.each([
    [1, -1, false, undefined, 600],
    [1, 1, false, true, 600],
    [-1, 1, true, undefined, 600],
  ])(
    'an EV3 that drives at sign %d and steers by its gyro at sign %d gets a robot that goes straight',
    async (way, steer, mirrored, upsideDown, y) => {
      const source = `${EV3}robot, gyro = DriveBase(Motor(Port.B), Motor(Port.C), 56, 112), GyroSensor(Port.S1)
gyro.reset_angle(0)
while abs(robot.distance()) < 600: robot.drive(${way * 150}, ${steer * 4} * gyro.angle())`;
      expect(fitOf(source).plan).toMatchObject({
        left: { mirrored },
        devices: [upsideDown ? { upsideDown } : expect.not.objectContaining({ upsideDown: true })],
      });
      expect(await runFitted(source)).toMatchObject({ x: expect.closeTo(0, -1), y: expect.closeTo(y, -2) });
    },
  );
});

test.each([
  ['import runloop', {}, 'spike3'],
  ['from hub import light_matrix', {}, 'spike3'],
  ['import hub\nfrom spike import PrimeHub', {}, 'spike2'],
  ['import robot', { 'robot.py': 'from ev3dev2.motor import *', 'old.py': 'import runloop' }, 'ev3dev2'],
  [
    'from pybricks.tools import wait\nimport robot',
    { 'robot.py': 'from pybricks.hubs import EV3Brick' },
    'pybricksEv3',
  ],
  ['from hub import brick', { 'hub.py': 'brick = 1' }, 'pybricks'],
  ['# import runloop\nprint(1)', {}, 'pybricks'],
])('%j with %j is written for %s', (source, files, dialect) => {
  expect(fitOf(source, files).dialect).toBe(dialect);
});

test.each([
  'while True: pass',
  'def broken(:',
  `${PYBRICKS}DriveBase(Motor(Port.A), Motor(Port.B), 1e9, -5)`,
  `${PYBRICKS}PrimeHub(Axis.X, Axis.X)\nfor port in "ABCDEF": ColorSensor(getattr(Port, port))`,
  ...[1, 2, 3].map(
    (seed) => `import random
from _doorway import call
random.seed(${seed})
odd = [0, 1, 2, 3, 5, 7, 13, -1, 0.5, 1e-300, 1e15, -1e15]
while True: call(random.randint(5, 120), *[random.choice(odd) for _ in range(8)])`,
  ),
])('even %j gets a valid robot', (source) => {
  const { plan } = fitOf(source);
  expect(robotPlanSchema.safeParse(plan).error).toBeUndefined();
  expect(plannedRobot(plan).parts.filter(({ type }) => type === 'wheel')).toHaveLength(2);
});
