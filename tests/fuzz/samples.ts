// Valid inputs: fixtures, and what the product itself makes.
import { readFileSync } from 'node:fs';
import {
  BUILTIN_ARENAS,
  BUILTIN_ROBOTS,
  plannedRobot,
  type Robot,
  singleFileProgram,
  standardRobot,
  withStockAttachments,
} from '@inktrack/formats';
import type { RobotChoice } from '@inktrack/protocol';
import { builtinProgram, fitProgram } from '@inktrack/runner';

export const fileAt = (path: string): Buffer => readFileSync(new URL(`../../${path}`, import.meta.url));
export const fixture = (name: string): unknown => JSON.parse(fileAt(`packages/formats/fixtures/${name}`).toString());

export const sampleRobots = (): unknown[] => [
  ...Object.values(BUILTIN_ROBOTS).map((make) => make()),
  ...[1, 2, 3].map((version) => fixture(`robot-v${version}.json`)),
  withStockAttachments(standardRobot()),
  plannedRobot(fitProgram(builtinProgram('starter')).plan),
];

const path = {
  start: [-300, 200],
  segments: [
    { type: 'line', to: [0, 200] },
    { type: 'arc', through: [100, 300], to: [0, 400] },
    {
      type: 'bezier',
      controls: [
        [-100, 400],
        [-200, 450],
      ],
      to: [-300, 400],
    },
  ],
  closed: false,
};
const brick = { type: 'box', position: [0, 0, 0], size: [20, 20, 20], heading: 0, pitch: 0, roll: 0 };
const openings = [{ at: 100, width: 60, height: 40 }];
const BUILDS = [
  { type: 'line', path, width: 20, openings },
  { type: 'wall', path, base: 0, height: 80, thickness: 24, openings },
  {
    type: 'deck',
    points: [
      [200, 0],
      [400, 0],
      [400, 200],
      [300, 100],
      [200, 200],
    ],
    height: 100,
    thickness: 12,
    legs: true,
  },
  {
    type: 'gate',
    id: 'gate',
    position: [0, 130, 0],
    size: [200, 100],
    frame: 24,
    beam: true,
    hinge: 'left',
    swing: [90, 90],
  },
  { type: 'gate', id: 'flap', position: [0, 130, 0], size: [200, 100], heading: 0, hinge: 'top' },
  {
    type: 'row',
    object: { ...brick, grams: 10 },
    count: 3,
    per: 'total',
    offset: [0, 300, 0],
    turn: [9, 0, 0],
    scale: 2,
  },
  { type: 'cover', object: brick, target: 'base', faces: 'all', spacing: 60 },
];

const built = (build: object): object => ({
  format: 'inktrack-arena',
  version: 2,
  name: 'Built',
  size: [1000, 1000],
  objects: [{ ...brick, id: 'base', type: 'ramp', position: [0, -300, 0], size: [100, 100, 50] }],
  builds: [build],
});

export const sampleArenas = (): unknown[] => [
  ...[1, 2, 2].map((version) => fixture(`arena-v${version}.json`)),
  ...BUILDS.map(built),
  ...[BUILTIN_ARENAS.ramps(), BUILTIN_ARENAS.yard(), BUILTIN_ARENAS.sumo(2)],
];

export const DRIVING = singleFileProgram(`from pybricks.parameters import *
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112).curve(100, 90)
`);

/** The standard robot with more kinds of sensor. */
export function fullyEquipped(): Robot {
  const robot = standardRobot();
  const placed = { heading: 0, pitch: 0, roll: 0 };
  robot.parts.push(
    ...(['gyroSensor', 'forceSensor', 'gpsSensor', 'lidarSensor'] as const).map((type, i) => ({
      type,
      port: (['S1', 'S2', 'S3', 'S4'] as const)[i],
      position: [0, -40, 100 + 20 * i] satisfies Robot['parts'][0]['position'],
      ...placed,
    })),
  );
  return robot;
}

export const ROBOT_CHOICE: RobotChoice = {
  fitted: true,
  corrections: {
    diameter: 62,
    track: 120,
    gearRatio: 1,
    wheelPorts: { left: 'A', right: 'B' },
    hubSides: { top: 'z', front: 'x' },
    devices: [
      { kind: 'motor', port: 'F', reach: 90, home: 10, motor: 'large' },
      { kind: 'colorSensor', port: 'C', side: 'left' },
    ],
  },
  own: { id: 'mine', name: 'mine.json', text: JSON.stringify(standardRobot()) },
};
