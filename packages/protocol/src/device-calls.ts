/**
 * All that a program can ask of its robot, with the names of the numbers that each call takes.
 * Units are mm, degrees and ms. Readings answer with their value, and commands with a `Status`.
 */
export const DEVICE_CALLS = {
  'port.kind': ['port'],

  'motor.open': ['port', 'direction', 'gearRatio'],
  'motor.close': ['port'],
  'motor.angle': ['port'],
  'motor.resetAngle': ['port', 'angle'],
  'motor.shaftAngle': ['port'],
  'motor.speed': ['port'],
  'motor.stalled': ['port'],
  'motor.done': ['port'],
  'motor.awaitDone': ['port'],
  'motor.stop': ['port', 'then'],
  'motor.dc': ['port', 'duty'],
  'motor.run': ['port', 'speed'],
  'motor.runTime': ['port', 'speed', 'time', 'then'],
  'motor.runAngle': ['port', 'speed', 'angle', 'then'],
  'motor.runTarget': ['port', 'speed', 'target', 'then'],
  'motor.runUntilStalled': ['port', 'speed', 'dutyLimit', 'then'],
  'motor.trackTarget': ['port', 'target'],
  'motor.limit': ['port', 'index'],
  'motor.setLimits': ['port', 'speed', 'acceleration', 'deceleration', 'torque'],

  // A drive base is named by the port of its left motor.
  'base.open': ['port', 'rightPort', 'wheelDiameter', 'axleTrack'],
  'base.state': ['port', 'index'],
  'base.reset': ['port', 'distance', 'angle'],
  'base.setting': ['port', 'index'],
  'base.settingBound': ['port', 'index', 'upper'],
  'base.configure': ['port', 'index', 'value'],
  'base.useGyro': ['port', 'on'],
  'base.stalled': ['port'],
  'base.done': ['port'],
  'base.awaitDone': ['port'],
  'base.stop': ['port', 'then'],
  'base.drive': ['port', 'speed', 'turnRate'],
  'base.move': ['port', 'distance', 'angle', 'then'],

  'color.rgb': ['port'],
  'color.reflection': ['port'],
  'ultrasonic.distance': ['port'],
  'scanner.distance': ['angle'],

  'imu.heading': [],
  'imu.resetHeading': ['angle'],
  'imu.tilt': ['index'],
  'imu.acceleration': ['axis'],
  'imu.angularVelocity': ['axis'],

  'pen.count': [],
  'pen.setDown': ['pen', 'down'],
  'pen.setColor': ['pen', 'rgb'],
  'pen.setWidth': ['pen', 'width'],
  'pen.length': ['pen'],
} as const;

export type DeviceCall = keyof typeof DEVICE_CALLS;

export const MAX_CALL_ARGUMENTS = 5;

export const Status = { ok: 0, outOfRange: 1, noDevice: 2, busy: 3, locked: 4, mismatch: 5 } as const;
export type Status = (typeof Status)[keyof typeof Status];

export const PortKind = { empty: 0, motor: 1, colorSensor: 2, ultrasonicSensor: 3 } as const;

/** What a motor does at the end of a move. */
export const Then = { coast: 0, brake: 1, hold: 2, carryOn: 3, coastSmart: 4 } as const;

/** The answer "not yet": the program sleeps, and the same call is made again each tick. */
export const PENDING = Infinity;

/** Arguments are finite numbers, but otherwise whatever an untrusted program chose. */
export type DeviceHandler = (...values: number[]) => number;

type Numbers<Names> = { -readonly [Index in keyof Names]: number };
export type Devices = { [Call in DeviceCall]: (...values: Numbers<(typeof DEVICE_CALLS)[Call]>) => number };
