// The names of a robot's ports, hubs, motors and sensors.
import type { Vec3 } from '@inktrack/geometry';

/** A Prime hub takes anything on A to F. An EV3 takes motors on A to D and sensors on S1 to S4; GearsBot adds S5 to S8. */
export const PORTS = ['A', 'B', 'C', 'D', 'E', 'F', 'S1', 'S2', 'S3', 'S4', 'S5', 'S6', 'S7', 'S8'] as const;
export type Port = (typeof PORTS)[number];

export const HUB_MODELS = ['prime', 'ev3'] as const;
export type HubModel = (typeof HUB_MODELS)[number];

export const MOTOR_MODELS = ['small', 'medium', 'large', 'ev3Large', 'ev3Medium'] as const;
export type MotorModel = (typeof MOTOR_MODELS)[number];

export const SENSOR_KINDS = [
  'colorSensor',
  'ultrasonicSensor',
  'forceSensor',
  'gyroSensor',
  'gpsSensor',
  'laserSensor',
  'lidarSensor',
] as const;
export type SensorKind = (typeof SENSOR_KINDS)[number];

/** What a port can hold. Device calls name a kind by its place in this list. */
export const DEVICE_KINDS = ['nothing', 'motor', ...SENSOR_KINDS] as const;
export type DeviceKind = (typeof DEVICE_KINDS)[number];

/** A hub's own axes: x through its front, y through its left side and z through its display. */
export const HUB_AXES = ['x', 'y', 'z', '-x', '-y', '-z'] as const;
export type HubAxis = (typeof HUB_AXES)[number];

/** The same axes in the frame of its part, whose x points right and y ahead. */
export const HUB_AXES_ON_PART: Vec3[] = [
  [0, 1, 0],
  [-1, 0, 0],
  [0, 0, 1],
  [0, -1, 0],
  [1, 0, 0],
  [0, 0, -1],
];

/** An end stop lies at most this many degrees from where its motor starts. */
export const FARTHEST_END_STOP_DEG = 100_000;
