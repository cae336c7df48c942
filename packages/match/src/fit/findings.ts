import type { DeviceKind, MotorModel } from '@inktrack/formats';
import { GyroSense } from './gyro-sense.ts';

/** How a program turns one motor, in degrees of its shaft. */
export class MotorUse {
  /** -1 if the program counts anticlockwise as forward. */
  direction = 1;
  gearRatio = 1;
  model: MotorModel | undefined;
  /** The widest range that its moves cover with no stall between them. */
  spanDeg = 0;
  /** Whether the program waits for it to run into something. */
  awaitsStall = false;
  /** Whether the program lets it run until it has turned some way. */
  countsTurns = false;
  runsEndlessly = false;
}

/** Two drive motors. A direction is -1 if that motor turns anticlockwise to drive forward. */
export interface Wheels {
  left: number;
  right: number;
  leftDirection: number;
  rightDirection: number;
}

/** `ports` begins with the one that first ran backwards. `alike` counts starts the same way, less those the opposite way. */
export interface Partners {
  ports: [number, number];
  starts: number;
  alike: number;
}

/** What is known of a program's robot, from trying the program or from reading it. Ports count as in `PORTS`. */
export class Findings {
  /** A program that probes its ports may open one as several kinds. One that it goes on to use outranks the rest. */
  readonly devices = new Map<number, { kind: DeviceKind; used: boolean }>();
  readonly motors = new Map<number, MotorUse>();
  readonly gyroSense = new GyroSense();
  wheels: Wheels | undefined;
  /** Whether the wheels are those of a drive base that was never told to drive. */
  baseIsIdle = false;
  /** Motors that were started together, as wheels are. */
  private readonly partnerships = new Map<string, Partners>();
  diameter: number | undefined;
  track: number | undefined;
  /** As in `HUB_AXES`. A front of -1 is not known. */
  hubSides: { top: number; front: number } | undefined;

  note(port: number, kind: DeviceKind, used = false): void {
    const known = this.devices.get(port);
    if (!known || (used && !known.used)) this.devices.set(port, { kind, used });
  }

  notePartners(ports: [number, number], opposed: boolean): void {
    const key = [...ports].sort().join();
    const partners = this.partnerships.get(key) ?? { ports, starts: 0, alike: 0 };
    partners.starts++;
    partners.alike += opposed ? -1 : 1;
    this.partnerships.set(key, partners);
  }

  /** The two of these motors that were most often started together. */
  partnersAmong(ports: number[]): Partners | undefined {
    return [...this.partnerships.values()]
      .filter((partners) => partners.ports.every((port) => ports.includes(port)))
      .sort((a, b) => b.starts - a.starts)[0];
  }

  motor(port: number): MotorUse {
    const use = this.motors.get(port) ?? new MotorUse();
    this.motors.set(port, use);
    return use;
  }
}
