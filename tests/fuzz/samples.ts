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

export const sampleArenas = (): unknown[] => [
  ...[1, 2, 2, 2, 2, 2, 2].map((version) => fixture(`arena-v${version}.json`)),
  ...Object.values(BUILTIN_ARENAS).flatMap((make) => (make(2).game ? [] : [make(2)])),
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
