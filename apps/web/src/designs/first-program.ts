import { layOut, type PartOf, type Robot } from '@inktrack/formats';
import { type Pose, rotate } from '@inktrack/geometry';
import { tryText } from '../text/try-it.ts';

/** As far as the test yard's pallet is from a fork. */
const DRIVE_MM = 200;
const WHEEL_MM_PER_S = 150;
const MOST = { degrees: 60, mm: 60 };
const TAKEN =
  'robot drive wait left right print and as break class continue def del else for from if import in is not or pass raise return try while with yield async await assert elif except finally global lambda nonlocal'.split(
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

type Wheel = PartOf<'wheel'> & { pivot: Pose };

interface Driving {
  imports: string[];
  setup: string[];
  ahead: string;
  turn: string;
}

const forwardMotorOf = (wheel: Wheel): string =>
  motorOf(wheel, wheel.mirrored !== rotate(wheel.pivot.rotation, [1, 0, 0])[0] < 0);

const gearedDiameterOf = (wheel: Wheel): number => number(wheel.diameter / (wheel.gearRatio ?? 1));

const withDriveBase = ([left, right]: Wheel[], track: number): Driving => ({
  imports: ['from pybricks.robotics import DriveBase'],
  setup: [
    `left = ${forwardMotorOf(left)}`,
    `right = ${forwardMotorOf(right)}`,
    `robot = DriveBase(left, right, ${gearedDiameterOf(left)}, ${number(track)})`,
  ],
  ahead: `robot.straight(${DRIVE_MM})  # ${tryText.code.millimetres}`,
  turn: `robot.turn(90)  # ${tryText.code.degrees}`,
});

/** A DriveBase takes only two motors, and the other wheels would hold the robot back. `wheels` go from left to right. */
function withAllWheels(wheels: Wheel[], track: number): Driving {
  const middle = wheels[0].pivot.position[0] + track / 2;
  const aheads = wheels.map(({ pivot }) => pivot.position[1]);
  const wheelbase = Math.max(...aheads) - Math.min(...aheads);
  // Wheels behind one another skid in a turn, as if the track were wider.
  const quarterTurn = Math.round((Math.PI / 4) * (track + wheelbase ** 2 / track));
  const sideOf = ({ pivot }: Wheel): string => (pivot.position[0] < middle ? 'left' : 'right');
  const nameOf = (wheel: Wheel): string => `${sideOf(wheel)}_${wheel.port.toLowerCase()}`;
  const run = (wheel: Wheel): string => {
    const degreesPerMm = number(360 / (Math.PI * gearedDiameterOf(wheel)));
    const waits = wheel === wheels.at(-1) ? '' : ', wait=False';
    return `    ${nameOf(wheel)}.run_angle(${Math.round(WHEEL_MM_PER_S * degreesPerMm)}, ${degreesPerMm} * ${sideOf(wheel)}${waits})`;
  };
  return {
    imports: [],
    setup: [
      ...wheels.map((wheel) => `${nameOf(wheel)} = ${forwardMotorOf(wheel)}`),
      '',
      `def drive(left, right):  # ${tryText.code.millimetres}`,
      ...wheels.map(run),
      '',
    ],
    ahead: `drive(${DRIVE_MM}, ${DRIVE_MM})`,
    turn: `drive(${quarterTurn}, -${quarterTurn})  # ${tryText.code.skidTurn}`,
  };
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
  const driving = track < 1 ? undefined : (wheels.length > 2 ? withAllWheels : withDriveBase)(wheels, track);
  setup.push(...(driving?.setup ?? []));
  for (const part of parts) {
    if (part.type === 'hinge' || part.type === 'slider') {
      const name = variableFor(part.name ?? (part.type === 'hinge' ? 'arm' : part.type), part.port, used);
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
    } else if (part.type === 'wheel' && !driving) {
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
    ...(driving?.imports ?? []),
    'from pybricks.tools import wait',
  ];
  // A joint that meets something would never arrive, so the program waits for a time instead.
  const paused = (lines: string[]): string[] => (lines.length > 0 ? [...lines, 'wait(1500)'] : []);
  const steps = [
    driving?.ahead ?? `print("${tryText.code.noWheels}")`,
    ...paused(moves),
    ...(driving ? [driving.turn] : []),
    ...paused(lastMoves),
  ];
  return `${[imports, setup, steps]
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n').trimEnd())
    .join('\n\n')}\n`;
}
