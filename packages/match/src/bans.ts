// Keeps a program from the sensors that its contest does not permit.
import type { DeviceCall, Devices, SensorName } from '@inktrack/protocol';
import { Forbidden } from '@inktrack/python';

/** Only readings are here. Constructors find, reset and empty their devices, and a program may make one that it never reads. */
const SENSORS: Record<SensorName, { title: string; calls: DeviceCall[] }> = {
  scanner: { title: 'the scanner', calls: ['scanner.distance'] },
  color: {
    title: 'the colour sensor or the camera',
    calls: ['color.rgb', 'color.reflection', 'color.seesSurface', 'camera.capture'],
  },
  ultrasonic: { title: 'the ultrasonic sensor', calls: ['ultrasonic.distance'] },
  gyro: {
    title: 'the gyro',
    calls: [
      'gyro.angle',
      'gyro.rate',
      'imu.heading',
      'imu.turned',
      'imu.tilt',
      'imu.acceleration',
      'imu.angularVelocity',
      'imu.upAxis',
    ],
  },
  force: { title: 'the force or touch sensor', calls: ['force.travel'] },
  gps: { title: 'the GPS', calls: ['gps.position'] },
  beam: { title: 'the beam of a laser or lidar', calls: ['beam.distance'] },
  radio: { title: 'the radio', calls: ['radio.next', 'radio.read', 'radio.sender'] },
};

function refuse(sensor: SensorName): never {
  throw new Forbidden(`PermissionError: this contest does not permit ${SENSORS[sensor].title}`);
}

/** The same devices, but each call to a banned sensor throws. Every other call is as direct as before. */
export function withBans(devices: Devices, banned: SensorName[]): Devices {
  const permitted = { ...devices, text: { ...devices.text } };
  for (const sensor of banned) for (const call of SENSORS[sensor].calls) permitted[call] = () => refuse(sensor);
  if (banned.includes('gyro'))
    permitted['base.useGyro'] = (port, on) => (on ? refuse('gyro') : devices['base.useGyro'](port, on));
  if (banned.includes('radio')) permitted.text['radio.send'] = () => refuse('radio');
  return permitted;
}
