/**
 * All that a program can ask of its robot, with the names of the numbers that each call takes.
 * Units are mm, degrees and ms. Readings answer with their value, and commands with a `Status`.
 */
export const DEVICE_CALLS = {
  // Ports count as in `PORTS`, and kinds as in `DEVICE_KINDS`. A model counts as in `MOTOR_MODELS`, or is -1.
  'port.kind': ['port', 'expectedKind'],
  'port.find': ['kind', 'motorModel'],

  // What the program believes about its robot. Only a trial, which fits a robot to the program, listens.
  'claim.wheels': ['leftPort', 'rightPort', 'leftDirection', 'rightDirection'],
  'claim.size': ['wheelDiameter', 'axleTrack'],
  'claim.motor': ['port', 'model', 'direction'],
  'claim.hubSides': ['topAxis', 'frontAxis'],

  'motor.open': ['port', 'direction', 'gearRatio'],
  'motor.close': ['port'],
  'motor.angle': ['port'],
  'motor.resetAngle': ['port', 'angle'],
  'motor.relabel': ['port', 'angle'],
  'motor.shaftAngle': ['port'],
  'motor.speed': ['port'],
  'motor.freeSpeed': ['port'],
  'motor.load': ['port'],
  'motor.duty': ['port'],
  'motor.capDuty': ['port', 'duty'],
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

  // `axis` is 0 for a motor, and 1 or 2 for the distance or heading of its drive base. Settings count as in `CONTROL_SETTINGS`.
  'control.get': ['port', 'axis', 'setting'],
  'control.set': ['port', 'axis', 'setting', 'value'],

  // Two motors that start on the same tick and end together, or one if `other` is -1. The faster one turns by `angle`.
  'tank.run': ['port', 'other', 'speed', 'otherSpeed', 'acceleration'],
  'tank.runAngle': ['port', 'other', 'speed', 'otherSpeed', 'angle', 'then', 'acceleration', 'deceleration'],
  'tank.runTime': ['port', 'other', 'speed', 'otherSpeed', 'time', 'then', 'acceleration', 'deceleration'],
  'tank.dc': ['port', 'other', 'duty', 'otherDuty'],
  'tank.stop': ['port', 'other', 'then'],
  'tank.motion': ['port', 'other'],
  'tank.awaitRest': ['port', 'other'],
  'tank.awaitAllIdle': [],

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
  'color.seesSurface': ['port'],
  'ultrasonic.distance': ['port'],
  'force.travel': ['port'],
  'gyro.angle': ['port'],
  'gyro.rate': ['port'],
  'gyro.reset': ['port', 'angle'],
  'gps.position': ['port', 'axis'],
  // For a laser or a lidar. `angle` is to the right of where it looks.
  'beam.distance': ['port', 'angle'],
  'scanner.distance': ['angle'],

  // Only a browser can answer these. `camera.findBlobs` answers how many, and a blob's fields count as in `BLOB_FIELDS`.
  'camera.capture': [],
  'camera.pixel': ['x', 'y'],
  'camera.findBlobs': [
    'leastHue',
    'mostHue',
    'leastSaturation',
    'mostSaturation',
    'leastValue',
    'mostValue',
    'leastPixels',
  ],
  'camera.blob': ['index', 'field'],

  'imu.heading': [],
  'imu.resetHeading': ['angle'],
  'imu.turned': [],
  'imu.tilt': ['index'],
  'imu.acceleration': ['axis'],
  'imu.angularVelocity': ['axis'],
  'imu.upAxis': [],

  // Buttons count as in `HUB_BUTTONS`, and a set of them has a bit for each.
  'buttons.held': [],
  'buttons.heldFor': ['button'],
  'buttons.presses': ['button'],
  'buttons.setStop': ['buttons'],
  'hub.shutDown': [],
  // Says which block of a block program is running.
  'hub.mark': ['number'],
  'light.show': ['rgb'],
  'light.addStep': ['rgb', 'time'],
  'light.setLamps': ['port', 'count', 'first', 'second', 'third', 'fourth'],
  'speaker.tone': ['hz', 'time', 'volume'],
  'display.turn': ['quartersClockwise'],
  'display.pixel': ['row', 'column'],
  'display.setPixel': ['row', 'column', 'brightness'],
  'display.number': ['number'],
  'screen.clear': [],
  'screen.scroll': ['pixels'],
  'screen.line': ['x', 'y', 'x2', 'y2', 'width', 'white'],
  'screen.box': ['x', 'y', 'x2', 'y2', 'filled', 'white'],
  'screen.circle': ['x', 'y', 'radius', 'filled', 'white'],

  // `radio.next` takes up the oldest message and answers its length in bytes, or 0. `radio.read` gives three of them.
  'radio.next': [],
  'radio.read': ['offset'],
  'radio.sender': [],
  'radio.clear': [],
  // The robot's team, and its number within that. Both count from 0.
  'radio.team': [],
  'radio.member': [],

  'pen.count': [],
  'pen.setDown': ['pen', 'down'],
  'pen.setColor': ['pen', 'rgb'],
  'pen.setWidth': ['pen', 'width'],
  'pen.length': ['pen'],
} as const;

/** Calls that take a short text, and then these numbers. A picture is 25 characters whose codes are brightnesses. */
export const TEXT_CALLS = {
  'display.picture': [],
  'display.addPicture': ['time'],
  'display.character': ['brightness'],
  'display.spell': ['onTime', 'offTime'],
  'display.scroll': ['brightness', 'timePerCharacter'],
  'screen.text': ['x', 'y', 'height', 'white'],
  // `to` is a seat, or one of `RadioTo`.
  'radio.send': ['to'],
} as const;

export type DeviceCall = keyof typeof DEVICE_CALLS;

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] =>
  Object.keys(record).filter((key): key is Key => key in record);

export const DEVICE_CALL_NAMES = keysOf(DEVICE_CALLS);
export const TEXT_CALL_NAMES = keysOf(TEXT_CALLS);

export const MAX_CALL_ARGUMENTS = 8;

/** A call that crosses a socket. */
export interface RemoteCall {
  name: DeviceCall | keyof typeof TEXT_CALLS;
  values: number[];
  text?: string;
}
export const MOST_CALLS_PER_MESSAGE = 16;

export const CAMERA_PIXELS = 100;
export const BLOB_FIELDS = ['pixels', 'cx', 'cy', 'x', 'y', 'width', 'height'] as const;

/** `stopped` is how a wait ends when the stop button is pressed. */
export const Status = { ok: 0, outOfRange: 1, noDevice: 2, busy: 3, locked: 4, mismatch: 5, stopped: 6 } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** What a motor does at the end of a move. After a smart stop, the next move starts from this one's target. */
export const Then = { coast: 0, brake: 1, hold: 2, carryOn: 3, coastSmart: 4, brakeSmart: 5 } as const;

/** What `tank.motion` answers. `moving` ends by itself, and `endless` does not. */
export const Motion = { resting: 0, moving: 1, stalled: 2, endless: 3 } as const;

export const RadioTo = { all: -1, teamMate: -2 } as const;

/** In the units of the axis, but the torque in mNm and the time in ms. */
export const CONTROL_SETTINGS = [
  'speed',
  'acceleration',
  'deceleration',
  'torque',
  'settledSpeed',
  'settledError',
  'stallSpeed',
  'stallTime',
] as const;

/** The answer "not yet": the program sleeps, and the same call is made again each tick. */
export const PENDING = Infinity;

/** Arguments are finite numbers, but otherwise whatever an untrusted program chose. */
export type DeviceHandler = (...values: number[]) => number;
export type TextHandler = (text: string, ...values: number[]) => number;

type Numbers<Names> = { -readonly [Index in keyof Names]: number };
export type NumberDevices = { [Call in DeviceCall]: (...values: Numbers<(typeof DEVICE_CALLS)[Call]>) => number };
export type TextDevices = Record<keyof typeof TEXT_CALLS, TextHandler>;
export type Devices = NumberDevices & { text: TextDevices };
