// What a GearsBot robot's file holds, with lengths turned into mm.
import type { Vec3 } from '@inktrack/geometry';
import * as z from 'zod';
import { color, flag, maybe, mm, number, or, text, triple } from './values.ts';

export const BODY_COLOR = '#f09c0d';
const PART_COLOR = '#a3cf0d';

const options = z.looseObject({
  // Several types have these, each with its own usual value.
  width: maybe(number),
  diameter: maybe(number),
  mass: maybe(number),
  height: mm(1),
  depth: mm(1),
  color: color(PART_COLOR),
  baseColor: color('#a39c0d'),
  armColor: color(PART_COLOR),
  platformColor: color('#808080'),
  imageURL: text(),
  armLength: mm(18),
  minAngle: or(number, -5),
  maxAngle: or(number, 180),
  startAngle: or(number, 0),
  degreesPerCm: or(number, 360),
  min: mm(-10),
  max: mm(10),
  startPos: mm(0),
  baseLength: mm(5),
  baseThickness: mm(1),
  platformLength: mm(2),
  platformThickness: mm(1),
});

export interface Component {
  type: string;
  position: Vec3;
  rotation: Vec3;
  options: z.output<typeof options>;
  components: Component[];
}

const components: z.ZodType<Component[]> = z.lazy(() =>
  or(
    z.array(
      z.object({
        type: z.string(),
        position: triple([0, 0, 0]),
        rotation: triple([0, 0, 0]),
        options: or(options, {}),
        components,
      }),
    ),
    [],
  ),
);

export const robotFile = z.looseObject({
  name: text().catch(''),
  bodyWidth: mm(14),
  bodyHeight: mm(4),
  bodyLength: mm(16),
  bodyMass: or(number, 1000),
  color: color(BODY_COLOR),
  imageURL: text(),
  wheels: flag(true),
  wheelDiameter: mm(5.6),
  wheelWidth: mm(0.8),
  wheelToBodyOffset: mm(0.2),
  bodyEdgeToWheelCenterY: mm(1),
  bodyEdgeToWheelCenterZ: mm(2),
  caster: flag(true),
  casterDiameter: mm(0),
  casterOffsetZ: mm(0),
  components,
});

export type RobotFile = z.output<typeof robotFile>;

export const USUAL_FOR_ROBOT = {
  wheelMass: 200,
  casterMass: 0,
  bodyFriction: 0,
  wheelFriction: 10,
  casterFriction: 0,
  wheelMaxAcceleration: 20,
  wheelStopActionHoldForce: 30_000,
  wheelTireDownwardsForce: -4000,
};

const USUAL_FOR_WHEEL = { mass: 200, friction: 10, restitution: 0.8 };

/** The options that Inktrack has no place for, with the values at which none is missed. */
export const USUAL_OPTIONS = new Map<string, Record<string, unknown>>([
  ['ColorSensor', { sensorResolution: 8, sensorMinRange: 0.1, sensorMaxRange: 5, sensorFov: 1.3 }],
  ['UltrasonicSensor', { rayLength: 255, rayIncidentLimit: 0.698132 }],
  ['LaserRangeSensor', { rayLength: 400 }],
  ['LidarSensor', { rayLength: 600, rayCount: 360 }],
  ['TouchSensor', { width: 2, depth: 2 }],
  ['MagnetActuator', { maxRange: 8, maxPower: 4000, dGain: 0.08 }],
  ['ArmActuator', { friction: 0.1, restitution: 0.4 }],
  ['SwivelActuator', { friction: 0.1, restitution: 0.4 }],
  ['LinearActuator', { friction: 1, restitution: 0.1 }],
  ['WheelPassive', USUAL_FOR_WHEEL],
  ['WheelOmniActuator', USUAL_FOR_WHEEL],
  [
    'WheelActuator',
    { ...USUAL_FOR_WHEEL, maxAcceleration: 20, stopActionHoldForce: 30_000, tireDownwardsForce: -4000 },
  ],
]);
