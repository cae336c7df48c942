// Answers a program's device calls. Ports and pens come from untrusted code, so any of them may not exist.
import { LIMITS } from '@inktrack/formats';
import { clamp, reflection } from '@inktrack/geometry';
import { type DeviceCall, type DeviceHandler, type Devices, PENDING, PortKind, Status } from '@inktrack/protocol';
import type { SimRobot } from '../robot.ts';
import type { DriveBase } from './drive-base.ts';
import type { Motor } from './motor.ts';
import type { MotorPorts } from './motor-ports.ts';
import type { Pen } from './pen.ts';

type Family<Name extends string> = Pick<Devices, Extract<DeviceCall, `${Name}.${string}`>>;
type Action<Device, Result> = (device: Device, a: number, b: number, c: number, d: number) => Result;

function callsOn<Device>(devices: readonly (Device | undefined)[]) {
  const answer =
    (action: Action<Device, number>, ifMissing: number): DeviceHandler =>
    (index, a, b, c, d) => {
      const device = devices[index];
      return device ? action(device, a, b, c, d) : ifMissing;
    };
  return {
    reading: (action: Action<Device, number>) => answer(action, 0),
    attempt: (action: Action<Device, Status>) => answer(action, Status.noDevice),
    command: (action: Action<Device, void>) =>
      answer((device, a, b, c, d) => {
        action(device, a, b, c, d);
        return Status.ok;
      }, Status.noDevice),
  };
}

function limitOf({ limits, gearRatio }: Motor, index: number): number {
  return index === 3
    ? limits.torqueNm * 1000
    : ([limits.speed, limits.acceleration, limits.deceleration][index] ?? 0) / gearRatio;
}

function setLimits({ limits, gearRatio }: Motor, speed: number, up: number, down: number, torque: number): Status {
  if (Math.min(speed, up, down, torque) <= 0) return Status.outOfRange;
  limits.speed = clamp(speed * gearRatio, 1, 2000);
  limits.acceleration = clamp(up * gearRatio, 1, 20_000);
  limits.deceleration = clamp(down * gearRatio, 1, 20_000);
  limits.torqueNm = torque / 1000;
  return Status.ok;
}

function motorCalls(ports: MotorPorts): Family<'motor'> {
  const { reading, attempt, command } = callsOn(ports.opened);
  return {
    'motor.open': (port, direction, gearRatio) => ports.open(port, direction, gearRatio),
    'motor.close': (port) => ports.close(port),
    'motor.angle': reading((motor) => motor.angle),
    'motor.resetAngle': command((motor, angle) => motor.resetAngle(angle)),
    'motor.shaftAngle': reading((motor) => motor.markAngle),
    'motor.speed': reading((motor) => motor.speed),
    'motor.stalled': reading((motor) => Number(motor.stalled)),
    'motor.done': reading((motor) => Number(motor.done)),
    'motor.awaitDone': reading((motor) => (motor.done ? Status.ok : PENDING)),
    'motor.stop': command((motor, then) => motor.stop(then)),
    'motor.dc': command((motor, duty) => motor.dc(duty)),
    'motor.run': command((motor, speed) => motor.run(speed)),
    'motor.runTime': command((motor, speed, ms, then) => motor.runTime(speed, ms, then)),
    'motor.runAngle': command((motor, speed, angle, then) => motor.runAngle(speed, angle, then)),
    'motor.runTarget': command((motor, speed, target, then) => motor.runTarget(speed, target, then)),
    'motor.runUntilStalled': command((motor, speed, duty, then) => motor.runUntilStalled(speed, duty, then)),
    'motor.trackTarget': command((motor, target) => motor.trackTarget(target)),
    'motor.limit': reading(limitOf),
    'motor.setLimits': attempt(setLimits),
  };
}

function stateOf(base: DriveBase, index: number): number {
  if (index < 2) return index === 0 ? base.distance : base.speed;
  return index === 2 ? base.angle : base.turnRate;
}

function baseCalls(ports: MotorPorts): Family<'base'> {
  const { reading, attempt, command } = callsOn(ports.bases);
  return {
    'base.open': (left, right, wheelMm, trackMm) => ports.openBase(left, right, wheelMm, trackMm),
    'base.state': reading(stateOf),
    'base.reset': command((base, distance, angle) => base.reset(distance, angle)),
    'base.setting': reading((base, index) => base.setting(index)),
    'base.settingBound': reading((base, index, upper) => base.settingBound(index, upper !== 0)),
    'base.configure': attempt((base, index, value) => (base.configure(index, value) ? Status.ok : Status.outOfRange)),
    'base.useGyro': command((base, on) => base.useGyro(on !== 0)),
    'base.stalled': reading((base) => Number(base.stalled)),
    'base.done': reading((base) => Number(base.done)),
    'base.awaitDone': reading((base) => (base.done ? Status.ok : PENDING)),
    'base.stop': command((base, then) => base.stop(then)),
    'base.drive': command((base, speed, turnRate) => base.drive(speed, turnRate)),
    'base.move': command((base, distance, angle, then) => base.move(distance, angle, then)),
  };
}

function setOn<Key extends 'down' | 'color' | 'widthMm'>(pen: Pen, key: Key, value: Pen[Key]): Status {
  if (pen.locked && pen[key] !== value) return Status.locked;
  pen[key] = value;
  return Status.ok;
}

function penCalls(pens: Pen[]): Family<'pen'> {
  const { reading, attempt } = callsOn(pens);
  return {
    'pen.count': () => pens.length,
    'pen.setDown': attempt((pen, down) => setOn(pen, 'down', down !== 0)),
    'pen.setColor': attempt((pen, color) => setOn(pen, 'color', color & 0xffffff)),
    'pen.setWidth': attempt((pen, width) => setOn(pen, 'widthMm', clamp(width, 1, LIMITS.penWidthMm))),
    'pen.length': reading((pen) => pen.trail.lengthMm),
  };
}

export function deviceCalls({ motors, pens, gyro, scanner, colorSensors, ultrasonicSensors }: SimRobot): Devices {
  const color = callsOn(colorSensors);
  return {
    ...motorCalls(motors),
    ...baseCalls(motors),
    ...penCalls(pens),
    'port.kind': (port) => {
      if (colorSensors[port]) return PortKind.colorSensor;
      if (ultrasonicSensors[port]) return PortKind.ultrasonicSensor;
      return motors.sockets.some((socket) => socket.port === port) ? PortKind.motor : PortKind.empty;
    },
    'color.rgb': color.reading((sensor) => sensor.read()),
    'color.reflection': color.reading((sensor) => reflection(sensor.read())),
    'ultrasonic.distance': callsOn(ultrasonicSensors).reading((sensor) => sensor.read()),
    'scanner.distance': (angle) => scanner?.distance(angle) ?? 0,
    'imu.heading': () => gyro.heading,
    'imu.resetHeading': (angle) => {
      if (motors.bases.some((base) => base?.usesGyro && base.active)) return Status.busy;
      gyro.reset(angle);
      return Status.ok;
    },
    'imu.tilt': (index) => gyro.tilt(index),
    'imu.acceleration': (axis) => gyro.acceleration(axis),
    'imu.angularVelocity': (axis) => gyro.angularVelocity(axis),
  };
}
