import { type PartOf, PORTS, type SensorKind } from '@inktrack/formats';
import type { Pose } from '@inktrack/geometry';
import type { Flaws } from '../flaws.ts';
import type { Body } from '../physics/body.ts';
import type { World } from '../world.ts';
import { BeamSensor } from './beam-sensor.ts';
import { ColorSensor } from './color-sensor.ts';
import { ForceSensor } from './force-sensor.ts';
import { GpsSensor } from './gps-sensor.ts';
import type { Gyro } from './gyro.ts';
import { GyroSensor } from './gyro-sensor.ts';
import { UltrasonicSensor } from './ultrasonic-sensor.ts';

/** A robot's sensors, each kind listed by port. */
export class Sensors {
  readonly color: (ColorSensor | undefined)[] = [];
  readonly ultrasonic: (UltrasonicSensor | undefined)[] = [];
  readonly force: (ForceSensor | undefined)[] = [];
  readonly gyro: (GyroSensor | undefined)[] = [];
  readonly gps: (GpsSensor | undefined)[] = [];
  readonly beam: (BeamSensor | undefined)[] = [];

  constructor(private readonly flaws?: Flaws) {}

  add(world: World, gyro: Gyro, body: Body, { type, port }: PartOf<SensorKind>, pose: Pose): void {
    const index = PORTS.indexOf(port);
    if (type === 'colorSensor') this.color[index] = new ColorSensor(world, body, pose, this.flaws?.ofSensor(index));
    if (type === 'ultrasonicSensor')
      this.ultrasonic[index] = new UltrasonicSensor(world, body, pose, this.flaws?.ofSensor(index));
    if (type === 'forceSensor') this.force[index] = new ForceSensor(world, body, pose);
    if (type === 'gyroSensor') this.gyro[index] = new GyroSensor(gyro, pose);
    if (type === 'gpsSensor') this.gps[index] = new GpsSensor(body, pose);
    if (type === 'laserSensor' || type === 'lidarSensor') this.beam[index] = new BeamSensor(world, body, pose, type);
  }
}
