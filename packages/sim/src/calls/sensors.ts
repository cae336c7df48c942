import { PLUNGER_MM } from '@inktrack/formats';
import { type Rgb, reflection } from '@inktrack/geometry';
import { type Card, Status } from '@inktrack/protocol';
import type { ColorSensor } from '../devices/color-sensor.ts';
import type { SimRobot } from '../robot.ts';
import { callsOn, type Family } from './family.ts';

const CARD_COLORS: Record<Card, Rgb> = {
  red: 0xff0000,
  orange: 0xff8000,
  yellow: 0xffff00,
  green: 0x00ff00,
  cyan: 0x00ffff,
  blue: 0x0000ff,
  magenta: 0xff00ff,
  white: 0xffffff,
  black: 0x1a1a1a,
};

export function sensorCalls({
  sensors,
  scanner,
  hub,
}: SimRobot): Family<'color' | 'ultrasonic' | 'force' | 'gyro' | 'gps' | 'beam' | 'scanner'> {
  const color = callsOn(sensors.color);
  const gyro = callsOn(sensors.gyro);
  const seen = (sensor: ColorSensor): Rgb => (hub.buttons.card ? CARD_COLORS[hub.buttons.card] : sensor.read());
  return {
    'color.rgb': color.reading((sensor) => {
      hub.readsColors = true;
      return seen(sensor);
    }),
    'color.reflection': color.reading((sensor) => reflection(seen(sensor))),
    'color.seesSurface': color.reading((sensor) => Number(hub.buttons.card !== null || sensor.seesSurface())),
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
