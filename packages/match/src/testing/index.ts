import { singleFileProgram, standardRobot } from '@inktrack/formats';
import { python } from '@inktrack/python/testing';
import { havok } from '@inktrack/sim/testing';
import { Match } from '../index.ts';

export { builtin } from '@inktrack/python/testing';

const PRELUDE = `from inktrack import *
from pybricks.hubs import PrimeHub
from pybricks.parameters import *
from pybricks.pupdevices import *
from pybricks.robotics import DriveBase
from pybricks.tools import *
left = Motor(Port.A, Direction.COUNTERCLOCKWISE)
right = Motor(Port.B)
robot = DriveBase(left, right, 56, 112)
`;

/** A program that starts with the standard robot's drive base set up as `robot`. */
export const driving = (source) => singleFileProgram(PRELUDE + source);

/** Each entrant is a program, or an entrant's fields. */
export function openMatch(entrants, setup = {}) {
  const fill = (entrant, i) => ({
    name: `Robot ${i + 1}`,
    robot: standardRobot(),
    ...('entry' in entrant ? { program: entrant } : entrant),
  });
  return Match.create({ havok, python }, { mode: 'practice', seed: 1, entrants: entrants.map(fill), ...setup });
}

export function advance(match, seconds = Infinity) {
  for (let tick = 0; tick < seconds * 100 && !match.over; tick++) match.step();
}

export async function play(entrants, setup) {
  const match = await openMatch(entrants, setup);
  advance(match);
  const printed = match.takePrintouts().filter(({ kind }) => kind === 'print');
  const { robots, ...result } = match.result();
  const outputOf = (index) =>
    printed
      .filter(({ seat }) => seat === index)
      .map(({ text }) => text)
      .join('');
  return { ...result, match, robots: robots.map((robot, i) => ({ ...robot, output: outputOf(i) })) };
}
