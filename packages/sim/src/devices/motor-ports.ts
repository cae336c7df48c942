import type { MotorModel } from '@inktrack/formats';
import { Status, Then } from '@inktrack/protocol';
import { DriveBase } from './drive-base.ts';
import type { Axle } from './drivetrain.ts';
import type { Gyro } from './gyro.ts';
import { Motor } from './motor.ts';
import { type MotorSpec, Shaft } from './shaft.ts';

/** A wheel that turns slower than this, in deg/s, may move a robot too little to tell. */
const SLIPPING_DEG_PER_S = 30;

/** A motor as it is built in. `turns` is how often it turns clockwise for one turn of its joint. */
export interface MotorSocket {
  port: number;
  joint: Axle;
  turns: number;
  isWheel: boolean;
  model: MotorModel;
  spec: MotorSpec;
}

/** A robot's motors, with those that a program has opened and the drive bases made of them. Both are listed by port. */
export class MotorPorts {
  readonly opened: (Motor | undefined)[] = [];
  readonly bases: (DriveBase | undefined)[] = [];
  private readonly running: Motor[];

  constructor(
    readonly sockets: MotorSocket[],
    private readonly gyro: Gyro,
  ) {
    this.running = sockets.map(({ joint, turns, spec }) => new Motor(new Shaft(joint, turns, spec), 1));
  }

  /** The first port with this model of motor, or -1. On a robot with none, an attachment stands in for an EV3's medium one. */
  find(model: MotorModel): number {
    const alike = this.sockets.filter((socket) => socket.model === model);
    const standIns = this.sockets.filter(({ isWheel }) => isWheel !== (model === 'ev3Medium'));
    const ports = (alike.length > 0 ? alike : standIns).map(({ port }) => port);
    return ports.length > 0 ? Math.min(...ports) : -1;
  }

  /** The motor on a port, as its program set it up last. */
  on(port: number): Motor | undefined {
    return this.running[this.sockets.findIndex((socket) => socket.port === port)];
  }

  open(port: number, direction: number, gearRatio: number): Status {
    const index = this.sockets.findIndex((socket) => socket.port === port);
    if (index < 0) return Status.noDevice;
    if (this.opened[port]) return Status.busy;
    if (gearRatio < 0.001 || gearRatio > 1000) return Status.outOfRange;
    const { joint, turns, spec } = this.sockets[index];
    this.running[index] = new Motor(new Shaft(joint, direction < 0 ? -turns : turns, spec), gearRatio);
    this.opened[port] = this.running[index];
    return Status.ok;
  }

  close(port: number): Status {
    const motor = this.opened[port];
    if (!motor) return Status.noDevice;
    motor.stop(Then.coast);
    this.opened[port] = undefined;
    this.bases.forEach((base, basePort) => {
      if (!base || motor.base !== base) return;
      base.left.base = undefined;
      base.right.base = undefined;
      this.bases[basePort] = undefined;
    });
    return Status.ok;
  }

  closeAll(): void {
    for (const { port } of this.sockets) this.close(port);
  }

  openBase(leftPort: number, rightPort: number, wheelMm: number, trackMm: number): Status {
    const left = this.opened[leftPort];
    const right = this.opened[rightPort];
    if (!left || !right) return Status.noDevice;
    if (left === right || left.gearRatio !== right.gearRatio) return Status.mismatch;
    if (left.base || right.base) return Status.busy;
    if (Math.min(wheelMm, trackMm) < 1 || Math.max(wheelMm, trackMm) > 10_000) return Status.outOfRange;
    this.bases[leftPort] = new DriveBase(left, right, this.gyro, wheelMm, trackMm);
    return Status.ok;
  }

  beforeStep(): void {
    for (const base of this.bases) base?.beforeStep();
    for (const motor of this.running) motor.beforeStep();
  }

  afterStep(robotIsStill: boolean): void {
    for (let i = 0; i < this.sockets.length; i++) {
      const { isWheel, joint } = this.sockets[i];
      this.running[i].afterStep(robotIsStill && isWheel && Math.abs(joint.speedDegPerS) > SLIPPING_DEG_PER_S);
    }
    for (const base of this.bases) base?.afterStep();
  }
}
