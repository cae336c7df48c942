// Holds docs/library.md to the code. After a change to the library, `npx vitest run library-table -u` rewrites it.
import { readdirSync, readFileSync } from 'node:fs';
import { DIALECTS } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { run } from './testing/run.ts';

const LIBRARY = new URL('../lib/', import.meta.url);
const modulesIn = (folder) =>
  readdirSync(new URL(folder, LIBRARY), { recursive: true })
    .filter((path) => path.endsWith('.py'))
    .map((path) => `${folder}/${path}`.replace(/(\/__init__)?\.py$/, '').replace(/[\\/]/g, '.'))
    .sort();

const EV3_ONLY = /ev3|nxt|media|experimental/;
const MODULES = {
  pybricks: modulesIn('pybricks').filter((name) => !EV3_ONLY.test(name) && name !== 'pybricks.geometry'),
  spike3: modulesIn('_spike3')
    .map((name) => name.replace(/^_spike3\.?/, ''))
    .filter((name) => name && name !== 'devices'),
  spike2: [...modulesIn('spike'), 'hub', 'mindstorms'],
  pybricksEv3: modulesIn('pybricks').filter((name) => !/pupdevices|geometry/.test(name)),
  ev3dev2: modulesIn('ev3dev2').filter((name) => name !== 'ev3dev2.auto'),
};

function rowsOf(dialect) {
  const { output, error } = run(readFileSync(new URL('testing/list-library.py', import.meta.url), 'utf8'), {
    dialect,
    files: { 'modules.json': JSON.stringify(MODULES[dialect]) },
    devices: { 'port.kind': (_, kind) => kind },
    budget: { fuelPerTick: 1e8, savings: 1e8 },
  });
  if (error) throw new Error(error);
  const rows = JSON.parse(output);
  const hasCalls = (row) => Boolean(row.works ?? row.notice ?? row.error);
  return rows.filter((row) => hasCalls(rows.find(({ name }) => name === row.sameAs) ?? row));
}

const ROWS = Object.fromEntries(Object.keys(DIALECTS).map((dialect) => [dialect, rowsOf(dialect)]));

function table(dialect) {
  const list = (names = []) => names.map((name) => `\`${name}\``).join(', ');
  const line = ({ name, isModule, base, sameAs, works, notice, error }) =>
    sameAs
      ? `| \`${name}\` | As \`${sameAs}\` |  |  |`
      : `| ${isModule ? `**\`${name}\`**` : `\`${name}\``}${base ? `, beyond \`${base}\`` : ''} | ${[works, notice, error].map(list).join(' | ')} |`;
  const shared = dialect === 'pybricksEv3' ? ROWS.pybricks.map(line) : [];
  const lines = ROWS[dialect].map(line).filter((each) => !shared.includes(each));
  const note = shared.length > 0 ? 'What is the same as in Pybricks is not repeated.\n\n' : '';
  return `## ${DIALECTS[dialect].title}\n\n${note}| Module, class or part | Works | Notice | Error |\n| --- | --- | --- | --- |\n${lines.join('\n')}\n`;
}

test('the manual lists every class and function of each dialect, with its status', async () => {
  const page = `# The library

Every class and function of each [dialect](dialects.md). A test writes this page from the code.

| Status | When a program calls it |
| --- | --- |
| Works | It does what it does on the robot |
| Notice | It cannot change where a robot drives, and is not simulated. A print-out says so once, by name, and the program carries on |
| Error | It raises \`NotImplementedError\` with its name. So does anything from \`pybricks.messaging\` or \`pybricks.nxtdevices\` |

${Object.keys(DIALECTS).map(table).join('\n')}`;
  await expect(page).toMatchFileSnapshot('../../../docs/library.md');
});

// What a survey of 34 public team repositories found in use, but for radio remotes and operating systems.
const IN_USE = {
  pybricks: {
    'pybricks.tools': 'wait hub_menu multitask run_task StopWatch Matrix',
    'pybricks.pupdevices': 'UltrasonicSensor ForceSensor',
    DriveBase: 'straight turn settings use_gyro stop drive curve reset arc brake distance stalled angle done state',
    Motor: 'run_angle run dc stop run_time run_target hold angle reset_angle run_until_stalled load',
    'Motor.control': 'limits',
    'PrimeHub.light': 'on',
    'PrimeHub.buttons': 'pressed',
    'PrimeHub.battery': 'voltage current',
    'PrimeHub.display': 'icon char off animate number orientation',
    'PrimeHub.system': 'set_stop_button',
    'PrimeHub.imu': 'heading reset_heading ready',
    'PrimeHub.speaker': 'beep play_notes',
    ColorSensor: 'color hsv reflection detectable_colors',
    'ColorSensor.lights': 'on off',
  },
  spike3: {
    motor_pair: 'pair stop move_for_degrees move_tank_for_degrees move_tank move_for_time move_tank_for_time unpair',
    runloop: 'run sleep_ms until',
    motor: 'run_for_degrees reset_relative_position relative_position stop run_for_time run_to_absolute_position',
    'hub.motion_sensor': 'tilt_angles reset_yaw set_yaw_face',
    'hub.light_matrix': 'write',
    'hub.button': 'pressed',
    'hub.sound': 'beep',
    color_sensor: 'color rgbi reflection',
    distance_sensor: 'distance',
    force_sensor: 'pressed',
  },
  spike2: {
    'spike.control': 'wait_for_seconds Timer',
    MotorPair:
      'move start_tank start stop start_at_power set_stop_action move_tank start_tank_at_power set_motor_rotation set_default_speed',
    Motor: 'get_degrees_counted run_for_degrees set_degrees_counted run_for_rotations run_for_seconds was_interrupted',
    MotionSensor: 'get_yaw_angle reset_yaw_angle',
    ColorSensor: 'get_color get_reflected_light',
    LightMatrix: 'show_image',
  },
  pybricksEv3: {
    'pybricks.ev3devices': 'GyroSensor',
    'pybricks.iodevices': 'Ev3devSensor',
    'pybricks.media.ev3dev': 'Font',
    DriveBase: 'drive distance reset straight turn settings',
    Motor: 'run run_angle run_time brake hold run_until_stalled dc run_target',
    'Motor.control': 'limits',
    ColorSensor: 'reflection',
    'EV3Brick.buttons': 'pressed',
    'EV3Brick.speaker': 'beep',
    'EV3Brick.screen': 'clear',
  },
  ev3dev2: {
    'ev3dev2.motor': 'MoveSteering LargeMotor MediumMotor',
    'ev3dev2.sensor.virtual': 'Pen GPSSensor Radio LidarSensor',
    Motor: 'on off on_for_rotations on_for_seconds on_for_degrees position run_to_rel_pos',
    MoveTank: 'on off on_for_rotations on_for_seconds on_for_degrees',
    ColorSensor: 'reflected_light_intensity',
    GyroSensor: 'angle',
    Button: 'enter',
    Sound: 'beep',
    Display: 'text_pixels',
    Leds: 'set_color',
    Console: 'text_at',
  },
};

test.each(Object.keys(IN_USE))('all that teams use of %s works', (dialect) => {
  for (const [owner, names] of Object.entries(IN_USE[dialect])) {
    const rowFor = (wanted) => ROWS[dialect].find(({ name }) => name === wanted);
    const works = rowFor(rowFor(owner)?.sameAs ?? owner)?.works ?? [];
    expect([owner, names.split(' ').filter((name) => !works.includes(name))]).toEqual([owner, []]);
  }
});
