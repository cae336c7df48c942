import { PLUNGER_MM } from '@inktrack/formats';
import { reflection } from '@inktrack/geometry';
import { Status } from '@inktrack/protocol';
import type { SimRobot } from '../robot.ts';
import { callsOn, type Family } from './family.ts';

export function sensorCalls({
  sensors,
  scanner,
  hub,
}: SimRobot): Family<'color' | 'ultrasonic' | 'force' | 'gyro' | 'gps' | 'beam' | 'scanner'> {
  const color = callsOn(sensors.color);
  const gyro = callsOn(sensors.gyro);
  return {
    'color.rgb': color.reading((sensor) => sensor.read()),
    'color.reflection': color.reading((sensor) => reflection(sensor.read())),
    'color.seesSurface': color.reading((sensor) => Number(sensor.seesSurface())),
    'ultrasonic.distance': callsOn(sensors.ultrasonic).reading((sensor) => sensor.read()),
    'force.travel': callsOn(sensors.force).reading((sensor) => (hub.buttons.touched ? PLUNGER_MM : sensor.read())),
    'gyro.angle': gyro.reading((sensor) => sensor.angle),
    'gyro.rate': gyro.reading((sensor) => sensor.rate),
    'gyro.reset': gyro.command((sensor, angle) => sensor.reset(angle)),
    'gps.position': callsOn(sensors.gps).reading((sensor, axis) => sensor.read(axis)),
    'beam.distance': callsOn(sensors.beam).reading((sensor, angle) => sensor.read(angle)),
    'scanner.distance': (angle) => scanner?.distance(angle) ?? 0,
  };
}

export function imuCalls({ gyro, motors }: SimRobot): Family<'imu'> {
  return {
    'imu.heading': () => gyro.heading,
    'imu.resetHeading': (angle) => {
      if (motors.bases.some((base) => base?.usesGyro && base.active)) return Status.busy;
      gyro.reset(angle);
      return Status.ok;
    },
    'imu.turned': () => gyro.turned,
    'imu.tilt': (index) => gyro.tilt(index),
    'imu.acceleration': (axis) => gyro.acceleration(axis),
    'imu.angularVelocity': (axis) => gyro.angularVelocity(axis),
    'imu.upAxis': () => gyro.upAxis(),
  };
}
