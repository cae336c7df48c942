// Reads a program's text for what no trial reached, and for what only its names say.
import { type DeviceKind, PORTS } from '@inktrack/formats';
import { Findings } from './findings.ts';

const CLASSES: Record<string, DeviceKind> = {
  Motor: 'motor',
  LargeMotor: 'motor',
  MediumMotor: 'motor',
  motor: 'motor',
  ColorSensor: 'colorSensor',
  color_sensor: 'colorSensor',
  UltrasonicSensor: 'ultrasonicSensor',
  DistanceSensor: 'ultrasonicSensor',
  distance_sensor: 'ultrasonicSensor',
  ForceSensor: 'forceSensor',
  TouchSensor: 'forceSensor',
  force_sensor: 'forceSensor',
  GyroSensor: 'gyroSensor',
  GPSSensor: 'gpsSensor',
  LaserRangeSensor: 'laserSensor',
  LidarSensor: 'lidarSensor',
};

const ARGUMENT = String.raw`\s{0,40}(?:\w{1,40} ?= ?)?([\w.:'"-]{1,60})`;
const ASSIGNED = String.raw`(?:\b(\w{1,60}) {0,20}= {0,20})?`;
const DEVICE = new RegExp(
  String.raw`${ASSIGNED}\b(?:([A-Z]\w{0,20})|(motor|\w{5,8}_sensor)\.\w{1,30})\(${ARGUMENT}([^)\n]{0,200})`,
  'g',
);
const PAIR = new RegExp(
  String.raw`${ASSIGNED}\b(motor_pair\.pair\([^,()]{1,60},|(?:MotorPair|Move(?:Tank|Steering|Differential)|DriveBase)\()${ARGUMENT},${ARGUMENT}`,
  'g',
);
const ASSIGNMENT = /\b(\w{1,60}) {0,20}(?::[ \w]{1,20})?= {0,20}(?:const\()?([\w.:'"* -]{1,60})/g;
const PORT =
  /^(?:(?:hub\.)?[Pp]ort\.|OUTPUT_|['"](?:ev3-ports:)?(?:out)?)([A-F])['"]?$|^(?:Port\.S|INPUT_|['"](?:ev3-ports:)?in)([1-8])['"]?$/;

const LEFT = /left|links|gauche|izq|esq|sinistr|^l_|_l$|^lm$|^l(?:motor|wheel)|(?:motor|wheel)l$/i;
const RIGHT = /right|rechts|droit|derech|direit|destr|^r_|_r$|^rm$|^r(?:motor|wheel)|(?:motor|wheel)r$/i;
const ATTACHMENT = /arm|att|lift|claw|grab|fork|tool|acc|aux|front|back|top|med/i;

/** Teams write lengths in metres, inches, cm or mm. For each of these, the number alone tells which. */
const LENGTHS = [
  { fact: 'diameter', name: /diam|wheel_?(?:size|d(?:ia)?(?:_|$))/i, inchesBelow: 4, cmBelow: 20, toFact: 1 },
  {
    fact: 'diameter',
    name: /circ|umfang|perimet|per_?rot|wheel_?c(?:_|$)/i,
    inchesBelow: 12,
    cmBelow: 65,
    toFact: 1 / Math.PI,
  },
  { fact: 'diameter', name: /wheel_?r(?:ad|_|$)/i, inchesBelow: 2, cmBelow: 10, toFact: 2 },
  {
    fact: 'track',
    name: /axle|track|wheel_?(?:base|dist|spac|sep)|between_?wheels/i,
    inchesBelow: 7.5,
    cmBelow: 40,
    toFact: 1,
  },
] as const;

const DEGREES_PER = /^(?:\w+_)?deg(?:ree)?s?_?(?:per_?)?(cm|mm|in(?:ch)?)$/i;
const MM_PER: Record<string, number> = { cm: 10, mm: 1 };

export interface Reading {
  findings: Findings;
  /** The side that the name of a port's device suggests. */
  sides: Map<number, 'left' | 'right'>;
  /** Ports whose motors are named like attachments. */
  attachments: Set<number>;
  mentionsStalls: boolean;
}

/** A product of numbers and pi, or NaN. */
function product(text: string): number {
  return text
    .split('*')
    .reduce((sum, factor) => sum * (/^(?:\w+\.)?pi$/i.test(factor.trim()) ? Math.PI : Number(factor.trim() || 'x')), 1);
}

function noteLength(findings: Findings, name: string, value: number): void {
  const perUnit = DEGREES_PER.exec(name)?.[1].toLowerCase();
  if (perUnit && value > 0) findings.diameter ??= (360 * (MM_PER[perUnit] ?? 25.4)) / value / Math.PI;
  const length = LENGTHS.find((each) => each.name.test(name));
  if (!length || !(value > 0) || /turn|robot_?circ|spin|pivot|gear/i.test(name)) return;
  const unit =
    value < length.inchesBelow / 10 ? 1000 : value < length.inchesBelow ? 25.4 : value < length.cmBelow ? 10 : 1;
  findings[length.fact] ??= value * unit * length.toFact;
}

export function readProgram(sources: string[]): Reading {
  const code = sources.join('\n');
  const reading: Reading = {
    findings: new Findings(),
    sides: new Map(),
    attachments: new Set(),
    mentionsStalls: /stall/i.test(code),
  };
  const { findings } = reading;
  const named = new Map<string, number>();
  const portOf = (text: string): number | undefined => {
    const [, letter, digit] = PORT.exec(text) ?? [];
    if (letter) return 'ABCDEF'.indexOf(letter);
    return digit ? PORTS.indexOf('S1') + Number(digit) - 1 : named.get(text.slice(text.lastIndexOf('.') + 1));
  };
  const noteName = (name: string, port: number): void => {
    if (!named.has(name)) named.set(name, port);
    if (ATTACHMENT.test(name)) reading.attachments.add(port);
    if (LEFT.test(name) !== RIGHT.test(name) && !reading.sides.has(port))
      reading.sides.set(port, LEFT.test(name) ? 'left' : 'right');
  };

  for (const [, name, value] of code.matchAll(ASSIGNMENT)) {
    const port = portOf(value.trim());
    if (port !== undefined && name !== 'port') noteName(name, port);
    noteLength(findings, name, product(value));
  }
  for (const [, name, className, moduleName, argument, rest] of code.matchAll(DEVICE)) {
    const port = portOf(argument);
    if (port === undefined || !Object.hasOwn(CLASSES, className ?? moduleName)) continue;
    if (!findings.devices.has(port) && rest.includes('COUNTERCLOCKWISE')) findings.motor(port).direction = -1;
    findings.note(port, CLASSES[className ?? moduleName]);
    if (className === 'MediumMotor') findings.motor(port).model = 'ev3Medium';
    if (name && className) noteName(name, port);
  }
  for (const [, name, call, first, second] of code.matchAll(PAIR)) {
    const [left, right] = [portOf(first), portOf(second)];
    if (left === undefined || right === undefined || left === right) continue;
    const leftDirection = /^motor_?pair/i.test(call) ? -1 : findings.motor(left).direction;
    findings.notePair({ left, right, leftDirection, rightDirection: findings.motor(right).direction });
    for (const port of [left, right]) {
      findings.note(port, 'motor');
      if (name && ATTACHMENT.test(name)) reading.attachments.add(port);
    }
  }
  return reading;
}
