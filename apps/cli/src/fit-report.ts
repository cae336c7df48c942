import { DIALECTS, type Fit, type Guess, type PlannedDevice, type SensorKind } from '@inktrack/formats';
import { printable, table } from './terminal.ts';

const SENSORS: Record<SensorKind, string> = {
  colorSensor: 'colour sensor',
  ultrasonicSensor: 'ultrasonic sensor',
  forceSensor: 'force or touch sensor',
  gyroSensor: 'gyro sensor',
  gpsSensor: 'GPS sensor',
  laserSensor: 'laser sensor',
  lidarSensor: 'lidar',
};

function describeStops(reach: number, home: number | undefined): string {
  if (home === undefined) return `${reach}° each way`;
  return home > 0 ? `at -${reach}° and ${home}°` : `at ${home}° and ${reach}°`;
}

function describeDevice(device: PlannedDevice): string {
  if (device.kind === 'gyroSensor') return `${SENSORS[device.kind]}${device.upsideDown ? ', upside down' : ''}`;
  return device.kind === 'motor'
    ? `motor, with end stops ${describeStops(device.reach, device.home)}`
    : `${SENSORS[device.kind]}, ${device.side === 'middle' ? 'in the' : 'on the'} ${device.side}`;
}

export function describeFit(name: string, { dialect, plan, guessed }: Fit): string {
  const row = (label: string, value: string, guess: Guess): string[] => [
    `  ${label}`,
    value,
    guessed.includes(guess) ? 'guessed' : 'found',
  ];
  const mirrored = (['left', 'right'] as const).filter((side) => plan[side].mirrored).join(' and ');
  const gears = plan.gearRatio === 1 ? '' : `, geared ${Number(plan.gearRatio.toFixed(3))} to 1`;
  const rows = [
    row('Wheels', `left on ${plan.left.port}, right on ${plan.right.port}${gears}`, 'wheelPorts'),
    row('Mirrored', mirrored || 'neither', 'mirrored'),
    row('Diameter', `${plan.diameter} mm`, 'diameter'),
    row('Track', `${plan.track} mm`, 'track'),
    ...(plan.hub === 'prime' ? [row('Hub', `${plan.top} up, ${plan.front} ahead`, 'hubSides')] : []),
    ...plan.devices.map((device) => row(`Port ${device.port}`, describeDevice(device), device.port)),
  ];
  const caveat = plan.devices.length > 0 ? ['  Where sensors sit and where end stops lie are always guesses.'] : [];
  return printable(
    [`The robot for ${name} (${DIALECTS[dialect].title})`, table(rows, [0, 1, 2]), ...caveat].join('\n'),
  );
}
