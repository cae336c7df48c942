import { layOut, type PartOf, type Robot } from '@inktrack/formats';
import { rotate } from '@inktrack/geometry';
import { tryText } from '../text/try-it.ts';

/** As far as the test yard's pallet is from a fork. */
const DRIVE_MM = 200;
const MOST = { degrees: 60, mm: 60 };
const TAKEN =
  'robot wait left right print and as break class continue def del else for from if import in is not or pass raise return try while with yield async await assert elif except finally global lambda nonlocal'.split(
    ' ',
  );

const number = (value: number): number => Math.round(100 * value) / 100 + 0;

function variableFor(name: string, port: string, used: string[]): string {
  const plain =
    name
      .toLowerCase()
      .match(/[a-z][a-z0-9]*/g)
      ?.join('_') ?? 'motor';
  const variable = [...TAKEN, ...used].includes(plain) ? `${plain}_${port.toLowerCase()}` : plain;
  used.push(variable);
  return variable;
}

const motorOf = (part: { port: string }, isReversed: boolean): string =>
  `Motor(Port.${part.port}${isReversed ? ', Direction.COUNTERCLOCKWISE' : ''})`;

/** How far its motor turns for a modest move, towards the side that has more room. */
function sweepOf(joint: PartOf<'hinge' | 'slider'>): number {
  const [least, most] = joint.limits ?? [0, 360];
  const room = 0.8 * (most >= -least ? most : least);
  const within = (limit: number): number => Math.max(-limit, Math.min(limit, room));
  const degrees = joint.type === 'hinge' ? within(MOST.degrees) : (360 * within(MOST.mm)) / joint.mmPerTurn;
  return Math.round(degrees * (joint.gearRatio ?? 1));
}

/** A Pybricks program for this robot's own ports and sizes, which drives a little and moves each joint. */
export function firstProgram(robot: Robot): string {
  const links = layOut(robot);
  const parts = links.flatMap((link) => link.parts.map(({ part }) => part));
  const wheels = links
    .flatMap(({ joint }) => (joint?.part.type === 'wheel' ? [{ ...joint.part, pivot: joint.pivot }] : []))
    .sort((a, b) => a.pivot.position[0] - b.pivot.position[0]);
  const [setup, moves, lastMoves, used]: string[][] = [[], [], [], []];
  const [left, right] = [wheels[0], wheels[wheels.length - 1]];
  const track = wheels.length > 1 ? right.pivot.position[0] - left.pivot.position[0] : 0;
  const drives = track >= 1;
  if (drives) {
    for (const [side, wheel] of Object.entries({ left, right })) {
      const isTurnedRound = rotate(wheel.pivot.rotation, [1, 0, 0])[0] < 0;
      setup.push(`${side} = ${motorOf(wheel, wheel.mirrored !== isTurnedRound)}`);
    }
    setup.push(`robot = DriveBase(left, right, ${number(left.diameter / (left.gearRatio ?? 1))}, ${number(track)})`);
  }
  for (const part of parts) {
    if (part.type === 'hinge' || part.type === 'slider') {
      const name = variableFor(part.name ?? part.type, part.port, used);
      const sweep = sweepOf(part);
      const speed = Math.max(90, Math.min(600, Math.abs(sweep)));
      setup.push(`${name} = ${motorOf(part, part.mirrored)}`);
      moves.push(`${name}.run_target(${speed}, ${sweep}, wait=False)`);
      lastMoves.push(`${name}.run_target(${speed}, 0, wait=False)`);
    } else if (part.type === 'magnet') {
      const name = variableFor(part.name ?? part.type, part.port, used);
      setup.push(`${name} = ${motorOf(part, false)}  # ${tryText.code.magnet}`);
      moves.unshift(`${name}.dc(100)`);
      lastMoves.push(`${name}.stop()`);
    } else if (part.type === 'wheel' && !drives) {
      const name = variableFor(part.type, part.port, used);
      setup.push(`${name} = ${motorOf(part, part.mirrored)}`);
      moves.push(`${name}.run_time(180, 1000, wait=False)`);
    }
  }
  const isEv3 = parts.some(
    (part) => ('port' in part && part.port.startsWith('S')) || (part.type === 'hub' && part.model === 'ev3'),
  );
  const imports = [
    `from pybricks.${isEv3 ? 'ev3devices' : 'pupdevices'} import Motor`,
    'from pybricks.parameters import Direction, Port',
    ...(drives ? ['from pybricks.robotics import DriveBase'] : []),
    'from pybricks.tools import wait',
  ];
  // A joint that meets something would never arrive, so the program waits for a time instead.
  const paused = (lines: string[]): string[] => (lines.length > 0 ? [...lines, 'wait(1500)'] : []);
  const steps = [
    ...(drives
      ? [`robot.straight(${DRIVE_MM})  # ${tryText.code.millimetres}`]
      : [`print("${tryText.code.noWheels}")`]),
    ...paused(moves),
    ...(drives ? [`robot.turn(90)  # ${tryText.code.degrees}`] : []),
    ...paused(lastMoves),
  ];
  return `${[imports, setup, steps]
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
