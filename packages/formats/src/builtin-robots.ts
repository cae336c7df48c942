// The robots that come with Inktrack. All but the EV3 have the standard robot's ports.
import type { Vec3 } from '@inktrack/geometry';
import { type Robot, robotSchema } from './robot.ts';
import { standardRobot } from './standard-robot.ts';

const [DARK, YELLOW, STEEL, RED] = ['#39404e', '#ffc21f', '#c3cad6', '#e5484d'];

const block = (name: string, position: Vec3, size: Vec3, grams: number, color?: string) => ({
  type: 'block',
  name,
  position,
  size,
  grams,
  ...(color && { color }),
});
const eye = (port: string, x: number, y: number) => ({ type: 'colorSensor', port, position: [x, y, 26], pitch: -90 });
const caster = (y: number) => ({ type: 'caster', position: [0, y, 10], diameter: 20 });
const PEN = { type: 'pen', position: [0, 0, 0] };

function wheels(diameter: number, track: number, more: object = {}, [left, right] = ['A', 'B']) {
  const wheel = (port: string, x: number) => ({
    type: 'wheel',
    port,
    position: [x, 0, diameter / 2],
    diameter,
    ...more,
  });
  return [{ mirrored: true, ...wheel(left, -track / 2) }, wheel(right, track / 2)];
}

function arm(port: string, position: Vec3, color: string, more: object = {}) {
  const beams = [-36, 36].map((x) => block('Beam', [x, 32, 0], [8, 72, 8], 8, color));
  return { type: 'hinge', name: 'Arm', port, position, limits: [-30, 90], parts: beams, ...more };
}

const robot = (name: string, parts: object[]): Robot =>
  robotSchema.parse({ format: 'inktrack-robot', version: 3, name, parts });

const largeWheel = (): Robot =>
  robot('Large-wheel SPIKE', [
    block('Body', [0, -24, 36], [120, 168, 32], 350),
    { type: 'hub', position: [0, -56, 68] },
    ...wheels(88, 144, { motor: 'large' }),
    caster(-92),
    eye('C', -24, 80),
    eye('D', 24, 80),
    { type: 'ultrasonicSensor', port: 'E', position: [0, 76, 64] },
    block('Sensor bracket', [0, 64, 40], [72, 10, 16], 4, DARK),
    block('Arm motor', [0, 24, 72], [56, 24, 40], 4, DARK),
    arm('F', [0, 24, 88], YELLOW),
    PEN,
  ]);

/** As EV3 programs expect it: wheels on B and C, neither mirrored. */
const ev3 = (): Robot =>
  robot('EV3', [
    block('Body', [0, -24, 32], [88, 152, 32], 350),
    { type: 'hub', model: 'ev3', position: [0, -48, 64] },
    ...wheels(56, 120, { motor: 'ev3Large', width: 28, mirrored: false }, ['B', 'C']),
    caster(-84),
    { type: 'forceSensor', port: 'S1', position: [-32, 100, 32] },
    { type: 'gyroSensor', port: 'S2', position: [-36, -84, 56] },
    eye('S3', 0, 80),
    { type: 'ultrasonicSensor', port: 'S4', position: [0, 76, 60] },
    block('Sensor bracket', [0, 60, 40], [72, 18, 16], 4, DARK),
    block('Arm motor', [0, 20, 66], [56, 24, 36], 4, DARK),
    arm('A', [0, 20, 80], RED, { motor: 'ev3Medium' }),
    PEN,
  ]);

const forklift = (): Robot =>
  robot('Forklift', [
    block('Body', [0, -28, 32], [88, 152, 32], 250),
    block('Counterweight', [0, -92, 64], [88, 24, 32], 250, DARK),
    { type: 'hub', position: [0, -32, 64] },
    ...wheels(56, 112),
    caster(-84),
    eye('C', -20, 60),
    eye('D', 20, 60),
    ...[-40, 40].map((x) => block('Mast', [x, 68, 100], [8, 8, 168], 10, DARK)),
    block('Crossbar', [0, 68, 188], [88, 8, 8], 2, YELLOW),
    ...[-40, 40].map((x) => block('Strut', [x, 56, 40], [8, 16, 16], 1, DARK)),
    { type: 'ultrasonicSensor', port: 'E', position: [0, 72, 172] },
    // Rolled over, so that it slides upwards. Its parts' x is up, and their z is to the left.
    {
      type: 'slider',
      name: 'Lift',
      port: 'F',
      position: [0, 78, 8],
      roll: -90,
      limits: [0, 110],
      parts: [
        block('Carriage', [18, 0, 0], [40, 6, 88], 20, YELLOW),
        ...[-24, 24].map((z) => block('Tine', [0, 47, z], [4, 88, 12], 5, STEEL)),
      ],
    },
    PEN,
  ]);

const sumo = (): Robot =>
  robot('Sumo', [
    block('Body', [0, -16, 28], [96, 144, 32], 700),
    { type: 'hub', position: [0, -36, 60] },
    ...wheels(56, 128, { motor: 'large', width: 24 }),
    caster(-72),
    eye('C', -40, 68),
    eye('D', 40, 68),
    { type: 'ultrasonicSensor', port: 'E', position: [0, 60, 60] },
    ...[-16, 16].map((x) => block('Strut', [x, 72, 32], [8, 32, 8], 1, DARK)),
    { ...block('Wedge', [0, 100, 22], [152, 48, 4], 40, STEEL), pitch: -40 },
    PEN,
  ]);

export const BUILTIN_ROBOTS = {
  standard: standardRobot,
  'large-wheel': largeWheel,
  ev3,
  forklift,
  sumo,
} satisfies Record<string, () => Robot>;

export type BuiltinRobot = keyof typeof BUILTIN_ROBOTS;

export const isBuiltinRobot = (name: string): name is BuiltinRobot => Object.hasOwn(BUILTIN_ROBOTS, name);
