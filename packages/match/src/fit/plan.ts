import {
  DIALECTS,
  type Dialect,
  type Fit,
  type Guess,
  HUB_AXES,
  PLAN_RANGES,
  type PlannedDevice,
  PORTS,
  type RobotPlan,
} from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import { endStops } from './end-stops.ts';
import type { Findings } from './findings.ts';
import type { Reading } from './reading.ts';
import { drivingPair, facingApart, guessWheels } from './wheels.ts';

/** The wheels of the kits, and the track of our standard robot or of GearsBot's. */
const USUAL = { diameter: 56, track: 112, gearsBotTrack: 152 };
/** Wheels this large need the stronger motor. */
const LARGE_WHEEL_MM = 80;

const inRange = (value: number, [least, most]: readonly [number, number]): number => clamp(value, least, most);

/** By the sensor's name. Failing that, one of a kind is in the middle, and several fill the left and the right. */
function sideOf(port: number, alike: number[], { sides }: Reading): 'left' | 'middle' | 'right' {
  const unnamed = alike.filter((each) => !sides.has(each));
  const vacant = (['left', 'right'] as const).filter((side) => !alike.some((each) => sides.get(each) === side));
  return sides.get(port) ?? (alike.length > 1 ? vacant[unnamed.indexOf(port)] : undefined) ?? 'middle';
}

function hubSides({ hubSides: claimed }: Findings): { sides: Pick<RobotPlan, 'top' | 'front'>; guessed: boolean } {
  const top = HUB_AXES[claimed?.top ?? 2] ?? 'z';
  const front = HUB_AXES[claimed?.front ?? 0];
  const fits = front !== undefined && front.at(-1) !== top.at(-1);
  return { sides: { top, front: fits ? front : top.endsWith('x') ? 'z' : 'x' }, guessed: !claimed || !fits };
}

function size(
  tried: Pick<Findings, 'diameter' | 'track'>,
  read: Findings,
  fact: 'diameter' | 'track',
  usual: number,
): { mm: number; guessed: boolean } {
  // A team that gives its wheels in cm drives in cm.
  const scale = (tried.diameter ?? Infinity) < PLAN_RANGES.diameter[0] ? 10 : 1;
  const stated = tried[fact] === undefined ? undefined : scale * tried[fact];
  const named = read[fact];
  const plausible = named !== undefined && named === inRange(named, PLAN_RANGES[fact]) ? named : usual;
  const mm = inRange(stated ?? plausible, PLAN_RANGES[fact]);
  return { mm: Math.round(1000 * mm) / 1000, guessed: mm !== tried[fact] };
}

export function planFrom(dialect: Dialect, tried: Findings, reading: Reading, forGearsBot: boolean): Fit {
  const { hub } = DIALECTS[dialect];
  const kinds = [...new Map([...reading.findings.devices, ...tried.devices])].sort(([a], [b]) => a - b);
  const ports = kinds.map(([port]) => port);
  const motors = kinds.flatMap(([port, { kind }]) => (kind === 'motor' ? [port] : []));
  const found = drivingPair(tried, reading);
  const paired = found?.pair ?? guessWheels(hub, tried, reading, ports, motors);
  // A drive base that is never used proves nothing, if the program turns its motors against each other instead.
  const isBypassed = found?.pair.base?.idle && (tried.partnersAmong([paired.left, paired.right])?.alike ?? 0) < 0;
  const wheels = isBypassed ? facingApart(hub, paired) : paired;
  const reversed = tried.gyroSense.reversed(wheels);
  const facing = reversed === 'wheels' ? -1 : 1;
  const others = kinds.filter(([port]) => port !== wheels.left && port !== wheels.right);
  const mayStall = reading.mentionsStalls && !motors.some((port) => tried.motor(port).awaitsStall);

  const devices = others.flatMap(([index, { kind }]): PlannedDevice[] => {
    const port = PORTS[index];
    if (kind === 'nothing') return [];
    if (kind === 'motor') {
      const use = tried.motor(index);
      return [
        {
          kind,
          port,
          ...endStops(use, mayStall),
          motor: use.model ?? (hub === 'ev3' ? 'ev3Medium' : 'medium'),
        },
      ];
    }
    const alike = others.flatMap(([each, device]) => (device.kind === kind ? [each] : []));
    const side = sideOf(index, alike, reading);
    return [
      kind === 'gyroSensor' && reversed === 'gyro' ? { kind, port, side, upsideDown: true } : { kind, port, side },
    ];
  });

  const diameter = size(found?.pair.base ?? tried, reading.findings, 'diameter', USUAL.diameter);
  const track = size(
    found?.pair.base ?? tried,
    reading.findings,
    'track',
    forGearsBot ? USUAL.gearsBotTrack : USUAL.track,
  );
  const mounting = hubSides(tried);
  const driving = tried.motor(wheels.left);
  const guesses: [Guess, boolean][] = [
    ['wheelPorts', !found?.sure],
    ['mirrored', wheels !== found?.pair || reversed === 'wheels'],
    ['diameter', diameter.guessed],
    ['track', track.guessed],
    ['hubSides', mounting.guessed],
    ...others.map(([port, { kind }]): [Guess, boolean] => [
      PORTS[port],
      !tried.devices.has(port) || (kind === 'gyroSensor' && reversed === 'gyro'),
    ]),
  ];
  const plan: RobotPlan = {
    hub,
    ...mounting.sides,
    left: { port: PORTS[wheels.left], mirrored: facing * wheels.leftDirection < 0 },
    right: { port: PORTS[wheels.right], mirrored: facing * wheels.rightDirection < 0 },
    wheelMotor: driving.model ?? (hub === 'ev3' ? 'ev3Large' : diameter.mm >= LARGE_WHEEL_MM ? 'large' : 'medium'),
    diameter: diameter.mm,
    track: track.mm,
    gearRatio: inRange(driving.gearRatio, PLAN_RANGES.gearRatio),
    devices,
  };
  return { dialect, plan, guessed: guesses.flatMap(([guess, isGuess]) => (isGuess ? [guess] : [])) };
}
