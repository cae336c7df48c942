// What generated programs import, and the standard robot's devices. Both appear in the order that they have here.

export const MODULES = {
  inktrack: ['Pen', 'Scanner'],
  'pybricks.hubs': ['PrimeHub'],
  'pybricks.parameters': ['Button', 'Color', 'Direction', 'Icon', 'Port'],
  'pybricks.pupdevices': ['ColorSensor', 'Motor', 'UltrasonicSensor'],
  'pybricks.robotics': ['DriveBase'],
  'pybricks.tools': ['StopWatch', 'wait'],
  umath: ['ceil', 'cos', 'floor', 'radians', 'sin', 'sqrt'],
  urandom: ['randint'],
} as const;

export const DEVICES = {
  hub: 'PrimeHub()',
  left_motor: 'Motor(Port.A, Direction.COUNTERCLOCKWISE)',
  right_motor: 'Motor(Port.B)',
  robot: 'DriveBase(left_motor, right_motor, wheel_diameter=56, axle_track=112)',
  arm: 'Motor(Port.F)',
  left_sensor: 'ColorSensor(Port.C)',
  right_sensor: 'ColorSensor(Port.D)',
  distance_sensor: 'UltrasonicSensor(Port.E)',
  pen: 'Pen()',
  scanner: 'Scanner()',
  timer: 'StopWatch()',
};

export type LibraryName = (typeof MODULES)[keyof typeof MODULES][number] | keyof typeof DEVICES;

export const LIBRARY_NAMES: string[] = [...Object.values(MODULES).flat(), ...Object.keys(DEVICES)];

/** The devices that a real robot lacks. */
export const VIRTUAL = ['pen', 'scanner'] as const;

/** The library's names that a device is made from. */
export function partsOf(name: string): string[] {
  const making = Object.entries(DEVICES).find(([device]) => device === name)?.[1] ?? '';
  return making.split(/\W+/).filter((word) => LIBRARY_NAMES.includes(word));
}
