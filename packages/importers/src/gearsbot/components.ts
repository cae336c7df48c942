// Turns each of GearsBot's components into parts, and gives out the ports that their order implies.
import { FARTHEST_END_STOP_DEG, LIMITS, type Part, PLAN_RANGES, PORTS, type Port } from '@inktrack/formats';
import { clamp, inverse, ORIGIN, type Pose, scale, type Vec3 } from '@inktrack/geometry';
import type { Report } from './report.ts';
import { type Component, USUAL_OPTIONS } from './robot-file.ts';
import { chain, DEGREES_PER_RADIAN, MM_PER_CM, rounded, roundedAll, shift, turn, turnsOf } from './values.ts';

/** A part whose place is still a pose, relative to the link that carries it. */
export interface Draft {
  type: Part['type'];
  pose: Pose;
  fields?: object;
  parts?: Draft[];
}

const RANGES = {
  block: [2, 1000],
  grams: [1, 5000],
  wheel: [20, 200],
  tyre: [4, 100],
  caster: [8, 100],
  travel: [-1000, 1000],
  swing: [-FARTHEST_END_STOP_DEG, FARTHEST_END_STOP_DEG],
} as const;
const ACTUATOR_GRAMS = 100;
const MM_PER_TURN = [5, 500] as const;
/** Its top speed is that of GearsBot's wheels. */
const motor = 'ev3Large';

const LOOK_DOWN = turn(0, -90);
/** GearsBot's wheel is a cylinder that has been laid on its side, and it turns about the axes that it has then. */
const LAID_DOWN = turn(0, 0, 90);

/** Where each one's eye, tip or face is, from its centre. */
const SENSORS = new Map<string, { type: Part['type']; eye: Pose; isUpright?: boolean }>([
  ['ColorSensor', { type: 'colorSensor', eye: shift(0, 15, 0) }],
  ['UltrasonicSensor', { type: 'ultrasonicSensor', eye: shift(0, 12.5, 0) }],
  ['LaserRangeSensor', { type: 'laserSensor', eye: chain(shift(0, 0, -12.6), LOOK_DOWN) }],
  ['TouchSensor', { type: 'forceSensor', eye: chain(shift(0, 0, -18), LOOK_DOWN) }],
  ['LidarSensor', { type: 'lidarSensor', eye: ORIGIN }],
  ['GyroSensor', { type: 'gyroSensor', eye: ORIGIN, isUpright: true }],
  ['GPSSensor', { type: 'gpsSensor', eye: ORIGIN, isUpright: true }],
]);

type Options = Component['options'];

/** What a component becomes, with the frame that its own components are placed in. */
interface Built {
  parts: Draft[];
  /** A hinge or slider among them, which carries its components. Then `frame` is relative to it. */
  carrier?: Draft[];
  frame: Pose;
}

export class Assembly {
  private inputs = 0;
  private outputs = 0;
  private pens = 0;

  constructor(private readonly report: Report) {}

  block(name: string, pose: Pose, [x, y, z]: Vec3, more: { grams?: number; color?: string; shape?: string }): Draft {
    const side = (mm: number): number => this.report.within(mm, RANGES.block, name);
    const grams = this.report.within(more.grams ?? 1, RANGES.grams, name);
    return { type: 'block', pose, fields: { ...more, name, grams, size: roundedAll([side(x), side(y), side(z)]) } };
  }

  caster(name: string, pose: Pose, diameter: number): Draft {
    const fitted = clamp(diameter, ...RANGES.caster);
    // One of another size must still reach the floor.
    const lowered = chain(shift(0, 0, (fitted - diameter) / 2), shift(...pose.position));
    return {
      type: 'caster',
      pose: lowered,
      fields: { diameter: rounded(this.report.within(diameter, RANGES.caster, name)) },
    };
  }

  wheel(name: string, pose: Pose, diameter: number, width: number): Draft {
    const port = this.nextOutput();
    if (!port) return this.caster(name, pose, diameter);
    const size = {
      diameter: rounded(this.report.within(diameter, RANGES.wheel, name)),
      width: rounded(this.report.within(width, RANGES.tyre, name)),
    };
    return { type: 'wheel', pose, fields: { port, motor, ...size } };
  }

  /** Parents come before their children, as GearsBot counts ports. */
  add(components: Component[], outer: Pose): Draft[] {
    return components.flatMap((component) => {
      const [x, up, ahead] = scale(component.position, MM_PER_CM);
      const built = this.build(component, chain(outer, shift(x, ahead, up)));
      if (!built) {
        this.report.note('Parts of an unknown type were left out', component.type);
        return [];
      }
      this.report.unusual(component.options, USUAL_OPTIONS.get(component.type) ?? {});
      if (component.options.imageURL) this.report.note('Pictures on the robot were left out');
      const carried = this.add(component.components, built.frame);
      (built.carrier ?? built.parts).push(...carried);
      return built.parts;
    });
  }

  private nextOutput(): Port | undefined {
    const letter = this.outputs < 26 ? String.fromCharCode(65 + this.outputs) : `${this.outputs + 1}`;
    this.outputs++;
    const port = PORTS.find((each) => each === letter);
    if (!port) this.report.note('A robot has six motors at most, so these do not move', `out${letter}`);
    return port;
  }

  private build({ type, rotation, options, components }: Component, centre: Pose): Built | undefined {
    const degrees = scale(rotation, DEGREES_PER_RADIAN);
    const frame = chain(centre, turnsOf(degrees, 'xyz'));
    const yawedFirst = chain(centre, turnsOf(degrees, 'yxz'));
    const sensor = SENSORS.get(type);
    if (sensor) return this.sensor(sensor.type, sensor.isUpright ? centre : frame, sensor.eye);
    switch (type) {
      case 'Box':
      case 'Cylinder':
      case 'Sphere':
        return { frame, parts: [this.plainShape(type, frame, options)] };
      case 'Pen':
        return this.pen(centre);
      case 'CameraSensor':
        this.report.note('Cameras were left out, and their ports are empty', `in${++this.inputs}`);
        return { frame, parts: [] };
      case 'MagnetActuator':
        return this.magnet(frame);
      case 'ArmActuator':
        return this.arm(frame, options);
      case 'SwivelActuator':
        return this.swivel(yawedFirst, options);
      case 'LinearActuator':
        return this.linear(yawedFirst, options);
      case 'PaintballLauncherActuator':
        return this.launcher(yawedFirst);
      case 'WheelActuator':
      case 'WheelOmniActuator':
      case 'WheelPassive':
        if (components.length > 0) this.report.note('Parts on a wheel stay where they start, and do not turn with it');
        return this.extraWheel(type, chain(centre, LAID_DOWN, turnsOf(degrees, 'yxz')), options);
      default:
        return undefined;
    }
  }

  private plainShape(type: string, frame: Pose, { width, depth, height, diameter, color }: Options): Draft {
    if (type === 'Box') return this.block(type, frame, [MM_PER_CM * (width ?? 1), depth, height], { color });
    const across = MM_PER_CM * (diameter ?? 1);
    return this.block(type, frame, [across, across, type === 'Sphere' ? across : height], {
      color,
      shape: type.toLowerCase(),
    });
  }

  private sensor(type: Part['type'], frame: Pose, eye: Pose): Built {
    this.inputs++;
    const port = PORTS.find((each) => each === `S${this.inputs}`);
    if (!port) this.report.note('The last sensor port is in8, so these were left out', `in${this.inputs}`);
    return { frame, parts: port ? [{ type, pose: chain(frame, eye), fields: { port } }] : [] };
  }

  private pen(frame: Pose): Built {
    this.inputs++;
    if (++this.pens > LIMITS.pens) {
      this.report.note(`A robot has ${LIMITS.pens} pens at most, so these were left out`, `in${this.inputs}`);
      return { frame, parts: [] };
    }
    if (this.pens > 1) this.report.note('A program must create its pens in the order of their ports');
    return { frame, parts: [{ type: 'pen', pose: frame }] };
  }

  private magnet(frame: Pose): Built {
    const port = this.nextOutput();
    const face = chain(frame, shift(0, 0, -12.5), LOOK_DOWN);
    return { frame, parts: port ? [{ type: 'magnet', pose: face, fields: { port } }] : [] };
  }

  /** `piece` moves with the joint, and is relative to it. Without a port to drive it, it is fixed where it starts. */
  private jointed(base: Draft, joint: Draft, piece: Draft): Built {
    const port = this.nextOutput();
    if (!port) {
      const frame = chain(joint.pose, piece.pose);
      return { frame, parts: [base, { ...piece, pose: frame }] };
    }
    const carrier = [piece];
    return {
      frame: piece.pose,
      carrier,
      parts: [base, { ...joint, fields: { ...joint.fields, port, motor }, parts: carrier }],
    };
  }

  /** Our joints count from where they start, which must lie between their limits. */
  private limitsFrom(
    start: number,
    least: number,
    most: number,
    range: readonly [number, number],
    name: string,
  ): number[] {
    return [Math.min(0, least - start), Math.max(0, most - start)].map((limit) =>
      rounded(this.report.within(limit, range, name)),
    );
  }

  private arm(frame: Pose, { armLength, minAngle, maxAngle, startAngle, mass, baseColor, armColor }: Options): Built {
    const limits = this.limitsFrom(startAngle, minAngle, maxAngle, RANGES.swing, 'Arm');
    return this.jointed(
      this.block('Arm base', frame, [20, 30, 30], { color: baseColor }),
      { type: 'hinge', pose: chain(frame, shift(0, 0, 5), turn(0, startAngle)), fields: { limits, selfLocking: true } },
      this.block('Arm', shift(0, armLength / 2 - 10, 0), [10, armLength, 10], {
        grams: mass ?? ACTUATOR_GRAMS,
        color: armColor,
      }),
    );
  }

  private swivel(frame: Pose, { width, mass, baseColor, platformColor }: Options): Built {
    const side = MM_PER_CM * (width ?? 3);
    // A hinge turns about its x axis. With that pointing up, forward is anticlockwise, as in GearsBot.
    const upright = turn(0, 0, -90);
    const platform = { grams: mass ?? ACTUATOR_GRAMS, color: platformColor, shape: 'cylinder' };
    return this.jointed(
      this.block('Swivel base', frame, [side, side, 10], { color: baseColor }),
      { type: 'hinge', pose: chain(frame, shift(0, 0, 7.5), upright), fields: { selfLocking: true } },
      this.block('Swivel', inverse(upright), [side / 1.2, side / 1.2, 5], platform),
    );
  }

  private linear(frame: Pose, options: Options): Built {
    const { degreesPerCm, startPos, baseThickness, platformThickness } = options;
    const height = MM_PER_CM * (options.width ?? 2);
    const mmPerMotorTurn = (360 * MM_PER_CM) / (Math.abs(degreesPerCm) || 360);
    const mmPerTurn = clamp(mmPerMotorTurn, ...MM_PER_TURN);
    const gearRatio = this.report.within(mmPerTurn / mmPerMotorTurn, PLAN_RANGES.gearRatio, 'degreesPerCm');
    const fields = {
      mmPerTurn,
      gearRatio: gearRatio === 1 ? undefined : gearRatio,
      mirrored: degreesPerCm < 0,
      limits: this.limitsFrom(startPos, options.min, options.max, RANGES.travel, 'Slider'),
    };
    const platform = { grams: options.mass ?? ACTUATOR_GRAMS, color: options.platformColor };
    return this.jointed(
      this.block('Slider base', frame, [options.baseLength, baseThickness, height], { color: options.baseColor }),
      { type: 'slider', pose: chain(frame, shift(startPos, (baseThickness + platformThickness) / 2, 0)), fields },
      this.block('Slider', ORIGIN, [options.platformLength, platformThickness, height], platform),
    );
  }

  /** It keeps a motor, so that a program that fires it still runs. */
  private launcher(frame: Pose): Built {
    this.report.note("A paintball launcher's motor turns, but it fires nothing");
    const { parts } = this.jointed(
      this.block('Launcher', frame, [20, 90, 25], { color: '#cc8000' }),
      { type: 'hinge', pose: frame },
      this.block('Launcher motor', ORIGIN, [8, 8, 8], { color: '#333333' }),
    );
    return { frame, parts };
  }

  private extraWheel(type: string, frame: Pose, options: Options): Built {
    const [diameter, width] = [MM_PER_CM * (options.diameter ?? 5.6), MM_PER_CM * (options.width ?? 0.8)];
    if (type === 'WheelPassive') {
      this.report.note('Wheels without a motor became casters, which also slide sideways');
      return { frame, parts: [this.caster(type, frame, diameter)] };
    }
    if (type === 'WheelOmniActuator') this.report.note('Omni wheels became plain wheels, which do not roll sideways');
    return { frame, parts: [this.wheel(type, chain(frame, inverse(LAID_DOWN)), diameter, width)] };
  }
}
