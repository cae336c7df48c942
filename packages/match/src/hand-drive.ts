import { PORTS } from '@inktrack/formats';
import { rotate } from '@inktrack/geometry';
import type { SimRobot } from '@inktrack/sim';

const TURN_RATE_DEG_PER_S = 150;
/** Brisker than a program's defaults, since a person expects a key to act at once. */
const SETTINGS = [
  { index: 1, value: 1200 },
  { index: 2, value: 1200 },
  { index: 4, value: 1500 },
  { index: 5, value: 1500 },
];

/** Drives a robot's outermost wheels for a person, through the same calls that a program would make. */
export class HandDrive {
  private readonly port: number = -1;

  constructor(private readonly robot: SimRobot) {
    const { devices } = robot;
    const wheels = robot.links
      .flatMap(({ joint }) =>
        joint?.part.type === 'wheel'
          ? [{ ...joint.part, x: joint.pivot.position[0], axle: rotate(joint.pivot.rotation, [1, 0, 0]) }]
          : [],
      )
      .sort((a, b) => a.x - b.x);
    if (wheels.length < 2) return;
    const [left, right] = [wheels[0], wheels[wheels.length - 1]];
    for (const { port, mirrored, axle, gearRatio = 1 } of [left, right])
      devices['motor.open'](PORTS.indexOf(port), mirrored !== axle[0] < 0 ? -1 : 1, gearRatio);
    this.port = PORTS.indexOf(left.port);
    devices['base.open'](this.port, PORTS.indexOf(right.port), left.diameter, right.x - left.x);
    for (const { index, value } of SETTINGS) devices['base.configure'](this.port, index, value);
  }

  steer(speedMmPerS: number, turn: number, penDown: boolean): void {
    this.robot.devices['base.drive'](this.port, speedMmPerS, turn * TURN_RATE_DEG_PER_S);
    this.robot.devices['pen.setDown'](0, Number(penDown));
  }
}
