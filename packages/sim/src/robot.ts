import {
  DEVICE_KINDS,
  type Link,
  layOut,
  type PartOf,
  type Pieces,
  PORTS,
  piecesOfRobot,
  type Robot,
} from '@inktrack/formats';
import { length3, NO_ROTATION, type Pose, type Rgb, transform, type Vec3 } from '@inktrack/geometry';
import { type Devices, POSE_LENGTH, TICK_MS, type Track } from '@inktrack/protocol';
import { deviceCalls } from './calls/index.ts';
import { Drivetrain } from './devices/drivetrain.ts';
import { Gyro } from './devices/gyro.ts';
import { Magnet } from './devices/magnet.ts';
import { MotorPorts } from './devices/motor-ports.ts';
import { Pen } from './devices/pen.ts';
import { Radio } from './devices/radio.ts';
import { Scanner } from './devices/scanner.ts';
import { Sensors } from './devices/sensors.ts';
import { MOTOR_SPECS, type MotorSpec, selfLocking } from './devices/shaft.ts';
import type { Flaws } from './flaws.ts';
import { Hub } from './hub/hub.ts';
import { AT, type Body, copyInto, UP } from './physics/body.ts';
import { RobotBody } from './robot-body.ts';
import type { World } from './world.ts';

/** Smaller movements are the solver's jitter, and do not count as travel. */
const JITTER_MM = 0.1;
const AT_REST = { mmPerTick: 0.01, jointDegPerS: 2 };
/** A robot that pushes against a wall trembles by less than this. */
const HELD = { mmPerTick: 0.04, degPerS: 1.5 };

function specOf(part: PartOf<'wheel' | 'hinge' | 'slider'>): MotorSpec {
  const spec = MOTOR_SPECS[part.motor ?? 'medium'];
  return part.type === 'hinge' && part.selfLocking ? selfLocking(spec) : spec;
}

/** A robot in the world: its body, and the devices on it. */
export class SimRobot {
  links: Link[];
  readonly chassis: Body;
  readonly gyro: Gyro;
  readonly motors: MotorPorts;
  readonly pens: Pen[] = [];
  readonly sensors: Sensors;
  /** What each port holds, counted as in `DEVICE_KINDS`. */
  readonly kinds = PORTS.map(() => 0);
  readonly hub: Hub;
  readonly radio: Radio;
  readonly scanner: Scanner | undefined;
  readonly devices: Devices;
  /** The middle of the axle. */
  readonly position: Vec3 = [0, 0, 0];
  travelledMm = 0;
  private readonly body: RobotBody;
  private readonly drivetrains: Drivetrain[] = [];
  private readonly magnets: Magnet[];
  private readonly axleHeightMm: number;
  private readonly lastCounted: Vec3 = [0, 0, 0];
  private lastStepMm = 0;

  constructor(
    private readonly world: World,
    seat: number,
    design: Robot,
    pose: Pose,
    color: Rgb,
    flaws?: Flaws,
  ) {
    this.sensors = new Sensors(flaws);
    this.links = layOut(design);
    this.body = new RobotBody(world.physics, this.links, pose);
    this.chassis = this.body.bodies[0];
    const hubPose = this.links[0].parts.find(({ part }) => part.type === 'hub')?.pose;
    this.gyro = new Gyro(this.chassis, hubPose?.rotation ?? NO_ROTATION, flaws);
    const jointed = this.links.flatMap(({ joint }) => joint ?? []);
    const sockets = jointed.map(({ part }, i) => ({
      port: PORTS.indexOf(part.port),
      joint: this.body.joints[i],
      // A wheel rolls forward when it turns against its x axis.
      turns: ((part.type === 'wheel') === part.mirrored ? 1 : -1) * (part.gearRatio ?? 1),
      isWheel: part.type === 'wheel',
      model: part.motor ?? 'medium',
      spec: specOf(part),
    }));
    if (flaws)
      this.drivetrains = sockets.map(
        ({ joint, port, isWheel, turns }) => new Drivetrain(joint, flaws, port, isWheel, turns),
      );
    const magnetPorts = this.links.flatMap(({ parts }, i) =>
      parts.flatMap(({ part, pose }) =>
        part.type === 'magnet'
          ? [{ port: PORTS.indexOf(part.port), joint: new Magnet(world, this.body.bodies[i], pose) }]
          : [],
      ),
    );
    this.magnets = magnetPorts.map(({ joint }) => joint);
    this.motors = new MotorPorts(
      [
        ...sockets.map((socket, i) => ({ ...socket, joint: this.drivetrains[i] ?? socket.joint })),
        ...magnetPorts.map((each) => ({
          ...each,
          turns: 1,
          isWheel: false,
          model: 'medium' as const,
          spec: MOTOR_SPECS.medium,
        })),
      ],
      this.gyro,
    );
    this.links.forEach((link, i) => {
      this.fitDevices(link, this.body.bodies[i], seat, color);
    });
    this.scanner = this.pens.length > 0 ? new Scanner(world, this.chassis, this.pens[0]) : undefined;
    this.hub = new Hub(() => world.tick * TICK_MS, this.sensors.force.length > 0);
    this.radio = new Radio(world, seat);
    this.devices = deviceCalls(this);
    this.axleHeightMm = jointed.find(({ part }) => part.type === 'wheel')?.pivot.position[2] ?? 0;
    this.locate();
    copyInto(this.lastCounted, this.position);
    world.robots.push(this);
  }

  get atRest(): boolean {
    return (
      this.lastStepMm < AT_REST.mmPerTick &&
      this.body.joints.every((joint) => Math.abs(joint.speedDegPerS) < AT_REST.jointDegPerS)
    );
  }

  get bodies(): Body[] {
    return this.body.bodies;
  }

  /** Where its parts are, or would be with these links and this pose. */
  pieces(pose = this.chassis.pose(), links = this.links): Pieces {
    return piecesOfRobot(
      links,
      pose,
      this.body.joints.map(({ angleDeg }) => angleDeg),
    );
  }

  /** A point that is surely part of it: the middle of its first solid part. */
  core(): Vec3 {
    const solid = this.links[0].parts.find(({ part }) => part.type === 'block' || part.type === 'hub');
    return transform(this.chassis.pose(), solid?.pose.position ?? [0, 0, 0]);
  }

  /** Puts it down elsewhere while its program runs on. The gyro feels the turn, as a real one would. */
  carry(pose: Pose): void {
    this.body.moveTo(pose);
    this.gyro.carried();
    for (const pen of this.pens) pen.carried();
    this.locate();
    copyInto(this.lastCounted, this.position);
  }

  /** Swaps its blocks for those of a design with the same motors, sensors and pens, while its program runs on. */
  refit(design: Robot): void {
    this.links = layOut(design);
    this.body.refit(this.links);
  }

  /** Leaves the devices as a program finds them when it starts. */
  resetDevices(): void {
    this.motors.closeAll();
    this.gyro.reset(0);
    this.gyro.turned = 0;
    for (const sensor of this.sensors.gyro) sensor?.reset(0);
    this.hub.end();
    this.radio.reset();
    for (const pen of this.pens) pen.reset();
  }

  beforeStep(): void {
    const { scenery } = this.world;
    if (scenery.hasSolids) this.body.findGround(scenery.solids);
    this.motors.beforeStep();
    for (const magnet of this.magnets) magnet.beforeStep();
    this.gyro.beforeStep();
    for (const pen of this.pens) pen.beforeStep();
  }

  afterStep(): void {
    const { position, lastCounted } = this;
    this.locate();
    const moved = length3(position[0] - lastCounted[0], position[1] - lastCounted[1], position[2] - lastCounted[2]);
    if (moved >= JITTER_MM) {
      this.travelledMm += moved;
      copyInto(lastCounted, position);
    }
    this.gyro.afterStep();
    for (const drivetrain of this.drivetrains) drivetrain.afterStep(this.world.tick);
    this.motors.afterStep(this.lastStepMm < HELD.mmPerTick && Math.abs(this.gyro.turnRate) < HELD.degPerS);
    for (const pen of this.pens) pen.afterStep();
  }

  track(): Track {
    const { joints } = this.body;
    const track = this.chassis.track(joints.length);
    for (let i = 0; i < joints.length; i++) track[POSE_LENGTH + i] = joints[i].angleDeg;
    return track;
  }

  /** Takes the robot out of the world. Its ink stays. */
  remove(): void {
    for (const pen of this.pens) pen.trail.lift();
    this.hub.end();
    this.body.remove();
    this.world.robots.splice(this.world.robots.indexOf(this), 1);
  }

  private locate(): void {
    const { matrix } = this.chassis;
    let stepSq = 0;
    for (let i = 0; i < 3; i++) {
      const now = matrix[AT + i] + this.axleHeightMm * matrix[UP + i];
      stepSq += (now - this.position[i]) * (now - this.position[i]);
      this.position[i] = now;
    }
    this.lastStepMm = Math.sqrt(stepSq);
  }

  private fitDevices(link: Link, body: Body, seat: number, color: Rgb): void {
    const { world } = this;
    body.color = color;
    for (const { part, pose } of link.parts) {
      if (part.type === 'pen')
        this.pens.push(new Pen(world, world.ink.trailOf(seat, this.pens.length), body, pose, color));
      if (!('port' in part)) continue;
      const isMotor =
        part.type === 'wheel' || part.type === 'hinge' || part.type === 'slider' || part.type === 'magnet';
      this.kinds[PORTS.indexOf(part.port)] = DEVICE_KINDS.indexOf(isMotor ? 'motor' : part.type);
      if (!isMotor) this.sensors.add(world, this.gyro, body, part, pose);
    }
  }
}
