import { robotSchema, singleFileProgram, standardRobot } from '@inktrack/formats';
import { DEVICE_CALLS, PENDING, SENSOR_NAMES } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { withBans } from './bans.ts';
import { advance, driving, openMatch, play } from './testing/index.ts';

const refusalOf = (sensor) => new RegExp(`PermissionError: this contest does not permit the ${sensor}[^\\n]*$`);
const standard = standardRobot();
const withGyro = robotSchema.parse({
  ...standard,
  parts: [...standard.parts, { type: 'gyroSensor', port: 'S2', position: [0, -40, 90] }],
});

/** Runs the programs side by side, each under the same bans. */
async function under(banned, programs) {
  const entrants = programs.map((each) => (typeof each === 'string' ? singleFileProgram(each) : each));
  return (
    await play(
      entrants.map((program) => ({ program, banned, robot: withGyro })),
      { seconds: 1 },
    )
  ).robots;
}

test('reading a banned sensor stops the program at that line, and names the sensor', async () => {
  const source = 'from inktrack import Scanner\nscanner = Scanner()\nprint("before")\nprint(scanner.distance(0))';
  const [robot] = await under(['scanner'], [source]);
  expect(robot).toMatchObject({ status: 'error', output: 'before\n' });
  expect(robot.error.split('\n').slice(1)).toEqual([
    '  File "main.py", line 4, in <module>',
    'PermissionError: this contest does not permit the scanner',
  ]);
});

test('no except, thread or raw call gets around a ban', async () => {
  const robots = await under(
    ['ultrasonic'],
    [
      driving(
        'robot.drive(300, 0)\nwhile True:\n  try: UltrasonicSensor(Port.E).distance()\n  except: print("caught")',
      ),
      driving('try: UltrasonicSensor(Port.E).distance()\nexcept: pass'),
      driving('import _thread\n_thread.start_new_thread(UltrasonicSensor(Port.E).distance, ())\nwait(5000)'),
      'import _host\nprint(_host(_host(-1, "ultrasonic.distance"), 4))',
    ],
  );
  for (const robot of robots) {
    expect(robot).toMatchObject({ status: 'error', error: expect.stringMatching(refusalOf('ultrasonic')), output: '' });
    expect(robot.travelled).toBeLessThan(10);
  }
});

test('the gyro is the hub’s in every dialect, a gyro sensor, and steering by either', async () => {
  const robots = await under(
    ['gyro'],
    [
      driving('PrimeHub().imu.heading()'),
      driving('robot.use_gyro(True)'),
      'from hub import motion_sensor\nimport runloop\nmotion_sensor.tilt_angles()',
      'from spike import PrimeHub\nPrimeHub().motion_sensor.get_pitch_angle()',
      'from ev3dev2.sensor.lego import GyroSensor\nGyroSensor().angle',
    ],
  );
  for (const { error } of robots) expect(error).toMatch(refusalOf('gyro'));
});

test('a program may set up sensors that it never reads', async () => {
  const robots = await under(SENSOR_NAMES, [
    driving(
      'PrimeHub(); Scanner(); Radio().number(); ColorSensor(Port.C); UltrasonicSensor(Port.E)\nrobot.use_gyro(False); robot.straight(20)',
    ),
    'from spike import *\nPrimeHub(); ColorSensor("C"); DistanceSensor("E"); MotorPair("A", "B").move(1)',
    'from pybricks.ev3devices import GyroSensor\nfrom pybricks.parameters import Port\nGyroSensor(Port.S2)',
    'from ev3dev2.sensor.lego import GyroSensor\nfrom ev3dev2.sensor.virtual import Radio\nGyroSensor(); Radio()',
  ]);
  expect(robots.map(({ error }) => error)).toEqual([null, null, null, null]);
});

test('a ban on the radio covers sending and receiving, and binds only its own entrant', async () => {
  const [send, receive] = ['send(1)', 'receive()'].map((call) => driving(`Radio().${call}`));
  const { robots } = await play([{ program: send, banned: ['radio'] }, { program: receive, banned: ['radio'] }, send]);
  expect(robots).toMatchObject([
    { error: expect.stringMatching(refusalOf('radio')) },
    { error: expect.stringMatching(refusalOf('radio')) },
    { status: 'done' },
  ]);
});

test('every reading of a sensor falls under some ban, and without bans every call is the robot’s own', async () => {
  const { devices } = (await openMatch([{}])).seats[0].robot;
  const strict = withBans(devices, SENSOR_NAMES);
  const ofSensors = Object.keys(DEVICE_CALLS).filter((name) => ['imu', ...SENSOR_NAMES].includes(name.split('.')[0]));
  expect(ofSensors.filter((name) => strict[name] === devices[name])).toEqual([
    'gyro.reset',
    'imu.resetHeading',
    'radio.clear',
    'radio.team',
    'radio.member',
  ]);
  expect(withBans(devices, [])).toEqual(devices);
});

test('a program in a browser is stopped by the same bans, on a new robot too', async () => {
  const match = await openMatch([{ banned: ['color'] }]);
  const call = (name, ...values) => match.apply({ kind: 'call', seat: 0, call: { name, values } });
  match.apply({ kind: 'robot', seat: 0, robot: withGyro });
  match.apply({ kind: 'remote', seat: 0, program: driving('') });
  expect(call('color.reflection', 2)).toBe(PENDING);
  call('motor.open', 1, 1, 1);
  call('motor.run', 1, 500);
  match.apply({ kind: 'release', seat: 0 });
  advance(match, 0.5);
  const error = expect.stringMatching(refusalOf('colour sensor'));
  expect(match.result().robots[0]).toMatchObject({ status: 'error', error, travelled: expect.closeTo(0, -0.5) });
  expect(match.takePrintouts()).toEqual([{ seat: 0, kind: 'error', text: error }]);
});
