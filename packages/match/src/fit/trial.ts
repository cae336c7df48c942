import {
  DEVICE_KINDS,
  type DeviceKind,
  type Dialect,
  LIMITS,
  MOTOR_MODELS,
  type MotorModel,
  PLUNGER_MM,
  PORTS,
  type Program,
} from '@inktrack/formats';
import { seededRandom } from '@inktrack/geometry';
import { type HubButton, type NumberDevices, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { PythonRuntime } from '@inktrack/python';
import type { Findings } from './findings.ts';
import { Presser } from './presses.ts';
import { Travel } from './travel.ts';
import { trialMotors } from './trial-motors.ts';

const MOST_TICKS = 300 * TICKS_PER_SECOND;
/** A trial lets other work run after this much fuel, which is a few ms. */
const SLICE_FUEL = 500_000;

const SIZES = [0, 3, 200, 3000, 30_000];
const SMALL_SIZES = [5];
const COLORS = [0xffffff, 0x101010, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00];
const FIRST_SENSOR_PORT = PORTS.indexOf('S1');

export interface Trial {
  program: Program;
  dialect: Dialect;
  script: HubButton[];
  seed: number;
  mostFuel: number;
  /** What reading the program suggests. */
  read: Findings;
}

export interface TrialEnd {
  readButtons: boolean;
  readSensors: boolean;
  spentFuel: number;
}

/** For a program that gives no port: one that has this kind of device already, or else the first free one. */
function findPort(findings: Findings, read: Findings, kind: DeviceKind, model: MotorModel | undefined): number {
  const kindOn = (port: number): DeviceKind | undefined => (findings.devices.get(port) ?? read.devices.get(port))?.kind;
  const ports = PORTS.map((_, port) => port).filter((port) => (kind === 'motor') === port < FIRST_SENSOR_PORT);
  const modelOn = (port: number): MotorModel => findings.motor(port).model ?? read.motor(port).model ?? 'ev3Large';
  const fits = (port: number): boolean => kindOn(port) === kind && (!model || modelOn(port) === model);
  const port = ports.find(fits) ?? ports.find((each) => !kindOn(each)) ?? -1;
  if (port >= 0) findings.note(port, kind);
  return port;
}

/**
 * Runs a program with no physics, on a robot that has whatever it asks for, and notes what that is. Sensors read
 * anything at all, so that a loop which waits for a line or an angle soon ends.
 */
export function* runTrial(python: PythonRuntime, trial: Trial, findings: Findings): Generator<void, TrialEnd> {
  const { program, dialect, read, seed } = trial;
  const random = seededRandom(seed);
  const presser = new Presser(trial.script);
  const travels = PORTS.map((_, port) => new Travel(findings.motor(port)));
  let readSensors = false;
  const pick = (choices: number[]): number => {
    readSensors = true;
    return choices[Math.floor(random() * choices.length)];
  };
  // Large readings end a loop at once, or drive its steering out of range. So every other trial has mostly small ones.
  const any = (): number =>
    Math.round(pick(seed % 2 === 0 && random() > 0.03 ? SMALL_SIZES : SIZES) * (2 * random() - 1));
  const sensor = (kind: DeviceKind, reading: () => number) => (port: number) => {
    if (PORTS[port]) findings.note(port, kind, true);
    return reading();
  };
  const distance = (): number => Math.abs(any()) % 2000;

  const devices: Partial<NumberDevices> = {
    ...presser.calls(),
    ...trialMotors(findings, travels, any),
    'port.kind': (port, kind) => {
      if (!PORTS[port]) return 0;
      if (!(kind > 0 && DEVICE_KINDS[kind]))
        return DEVICE_KINDS.indexOf((findings.devices.get(port) ?? read.devices.get(port))?.kind ?? 'nothing');
      findings.note(port, DEVICE_KINDS[kind]);
      return kind;
    },
    'port.find': (kind, model) =>
      kind > 0 && DEVICE_KINDS[kind] ? findPort(findings, read, DEVICE_KINDS[kind], MOTOR_MODELS[model]) : -1,
    'claim.hubSides': (top, front) => {
      findings.hubSides ??= { top, front };
      return 0;
    },
    'color.rgb': sensor('colorSensor', () => pick(COLORS)),
    'color.reflection': sensor('colorSensor', () => Math.abs(any()) % 101),
    'ultrasonic.distance': sensor('ultrasonicSensor', distance),
    'force.travel': sensor('forceSensor', () => pick([0, PLUNGER_MM])),
    'gyro.angle': sensor('gyroSensor', () => findings.gyroSense.noteReading(any())),
    'gps.position': any,
    'beam.distance': distance,
    'scanner.distance': distance,
    'imu.heading': any,
    'imu.turned': any,
    'imu.acceleration': (axis) => (axis === 2 ? 9810 : 0),
    'imu.upAxis': () => 2,
    'pen.count': () => LIMITS.pens,
  };

  const running = python.start(program, { devices, dialect, seed });
  let pauseAtFuel = SLICE_FUEL;
  for (let tick = 0; tick < MOST_TICKS && running.status === 'running'; tick++) {
    if (presser.exhausted || running.spentFuel > trial.mostFuel) break;
    running.tick();
    running.takeOutput();
    if (presser.tick()) for (const travel of travels) travel.notePress();
    if (running.spentFuel < pauseAtFuel) continue;
    pauseAtFuel = running.spentFuel + SLICE_FUEL;
    yield;
  }
  return { readButtons: presser.everRead, readSensors, spentFuel: running.spentFuel };
}
