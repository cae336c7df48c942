import { rotate, rotationFromAngles, type Vec3 } from '@inktrack/geometry';
import { HUB_AXES, HUB_AXES_ON_PART, type HubAxis, type SensorKind } from './hardware.ts';
import { type Robot, robotSchema } from './robot.ts';
import type { RobotPlan } from './robot-plan.ts';

const DARK = '#39404e';
const FRONT_MM = 68;
const DECK_MM = 48;
/** From a hub's middle to its side, along its x, y and z. */
const HUB_HALF_MM = [44, 28, 16];
const SIDES = { left: -1, middle: 0, right: 1 };

/** Where each kind of sensor sits, and how far it moves to one side. */
const SENSOR_PLACES: Record<SensorKind, { y: number; z: number; aside: number; pitch?: number }> = {
  colorSensor: { y: 80, z: 26, aside: 20, pitch: -90 },
  ultrasonicSensor: { y: 76, z: 84, aside: 30 },
  laserSensor: { y: 76, z: 106, aside: 30 },
  forceSensor: { y: 104, z: 60, aside: 24 },
  gyroSensor: { y: -84, z: 58, aside: 24 },
  gpsSensor: { y: 0, z: 116, aside: 24 },
  lidarSensor: { y: 0, z: 134, aside: 24 },
};

const QUARTERS = [0, 90, 180, -90];

function hubAngles(top: HubAxis, front: HubAxis): { heading: number; pitch: number; roll: number } | undefined {
  return QUARTERS.flatMap((roll) =>
    QUARTERS.flatMap((pitch) => QUARTERS.map((heading) => ({ heading, pitch, roll }))),
  ).find(({ heading, pitch, roll }) => {
    const turned = (axis: HubAxis): Vec3 =>
      rotate(rotationFromAngles(heading, pitch, roll), HUB_AXES_ON_PART[HUB_AXES.indexOf(axis)]);
    return turned(top)[2] > 0.9 && turned(front)[1] > 0.9;
  });
}

/** A short lever on top of the robot. It turns right round without meeting the floor, so it never upsets the driving. */
function attachments({ devices }: RobotPlan): object[] {
  const motors = devices.flatMap((device) => (device.kind === 'motor' ? [device] : []));
  return motors.map(({ port, reach, home = reach, motor }, i) => ({
    type: 'hinge',
    port,
    motor,
    position: [0, 34 - 30 * Math.floor(i / 2), 76 + 30 * Math.floor(i / 2)],
    limits: home > 0 ? [-reach, home] : [home, reach],
    parts: [{ type: 'block', position: [i % 2 ? 38 : -38, 0, 0], size: [8, 40, 8], grams: 8, color: '#ffc21f' }],
  }));
}

function sensors({ devices }: RobotPlan): object[] {
  return devices.flatMap((device) => {
    if (device.kind === 'motor') return [];
    const { y, z, aside, pitch } = SENSOR_PLACES[device.kind];
    return [
      {
        type: device.kind,
        port: device.port,
        position: [SIDES[device.side] * aside, y, z],
        pitch,
        roll: device.upsideDown ? 180 : 0,
      },
    ];
  });
}

/** A robot with its weight low and a little behind its axle, so that it neither skids nor tips when it brakes hard. */
export function plannedRobot(plan: RobotPlan): Robot {
  const { diameter, track, gearRatio, wheelMotor: motor } = plan;
  const wheel = { type: 'wheel', diameter, gearRatio, motor };
  const width = Math.max(24, track - 24);
  // Each device at the front moves the ballast back.
  const ballastY = Math.max(
    -70,
    plan.devices.reduce((y, { kind }) => y - (kind === 'motor' ? 9 : 4), -16),
  );
  return robotSchema.parse({
    format: 'inktrack-robot',
    version: 2,
    name: 'Fitted',
    plan,
    parts: [
      { type: 'block', position: [0, -12, 32], size: [width, 2 * FRONT_MM + 24, 32], grams: 100 },
      { type: 'block', position: [0, ballastY, 16], size: [24, 32, 8], grams: 400, color: DARK },
      {
        type: 'hub',
        model: plan.hub,
        position: [0, -36, DECK_MM + HUB_HALF_MM[HUB_AXES.indexOf(plan.top) % 3]],
        ...hubAngles(plan.top, plan.front),
      },
      { ...wheel, ...plan.left, position: [-track / 2, 0, diameter / 2] },
      { ...wheel, ...plan.right, position: [track / 2, 0, diameter / 2] },
      { type: 'caster', position: [0, -80, 10], diameter: 20 },
      ...attachments(plan),
      ...sensors(plan),
      { type: 'pen', position: [0, 0, 0] },
    ],
  });
}
