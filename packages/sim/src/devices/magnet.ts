import { poseOf } from '@inktrack/formats';
import { add, clamp, dot, type Pose, scale, subtract, transform, unit, type Vec3 } from '@inktrack/geometry';
import { TICK_SECONDS } from '@inktrack/protocol';
import type { Body } from '../physics/body.ts';
import { GRAVITY_MM_PER_S2 } from '../physics/physics.ts';
import type { SimProp } from '../prop.ts';
import type { World } from '../world.ts';
import type { Axle } from './drivetrain.ts';
import { MOTOR_SPECS } from './shaft.ts';

/** At full power it holds this many grams against its face, and a quarter of that this far away. */
const PULL = { grams: 300, quarterAtMm: 15, rangeMm: 80 };
/** Light things would be shot through it, so none is pulled harder than this many times its weight. */
const MOST_GRAVITIES = 4;
/** The share of its speed against the magnet that a held thing loses in a tick. */
const DAMPING = 0.3;
/** A motor that holds its angle twitches by less than this. */
const LEAST_POWER = 0.02;

/** An electromagnet. To a program it is a motor that nothing holds back, and its speed is the magnet's power. */
export class Magnet implements Axle {
  angleDeg = 0;
  speedDegPerS = 0;
  private readonly magnetic: SimProp[];

  constructor(
    private readonly world: World,
    private readonly body: Body,
    private readonly pose: Pose,
  ) {
    this.magnetic = world.scenery.props.filter(({ design }) => design.magnetic);
  }

  drive(speedDegPerS: number): void {
    this.speedDegPerS = speedDegPerS;
  }

  /** Call it after the motors have had their turn. */
  beforeStep(): void {
    const { physics } = this.world;
    const power = clamp(this.speedDegPerS / MOTOR_SPECS.medium.speedLimit, -1, 1);
    this.angleDeg += this.speedDegPerS * TICK_SECONDS;
    if (Math.abs(power) < LEAST_POWER) return;
    const face = transform(this.body.pose(), this.pose.position);
    for (const prop of this.magnetic) {
      if (prop.isGone) continue;
      const { grams, shapes } = prop.design;
      const [{ size }] = shapes;
      const middle = transform(prop.body.pose(), transform(poseOf(shapes[0]), [0, 0, size[2] / 2]));
      const towards = subtract(face, middle);
      const gapMm = Math.max(0, Math.sqrt(dot(towards, towards)) - Math.min(...size) / 2);
      if (gapMm > PULL.rangeMm) continue;
      const falloff = (1 + gapMm / PULL.quarterAtMm) * (1 + gapMm / PULL.quarterAtMm);
      const heldGrams = Math.min((Math.abs(power) * PULL.grams) / falloff, MOST_GRAVITIES * grams);
      const pull = scale(unit(towards), Math.sign(power) * heldGrams * GRAVITY_MM_PER_S2 * TICK_SECONDS);
      const slip = subtract(physics.velocityOf(this.body), physics.velocityOf(prop.body));
      const impulse: Vec3 = power > 0 ? add(pull, scale(slip, (DAMPING * heldGrams) / MOST_GRAVITIES)) : pull;
      physics.push(prop.body, middle, impulse);
      physics.push(this.body, middle, scale(impulse, -1));
    }
  }
}
