import type { DeviceKind, MotorModel } from '@inktrack/formats';
import { GyroSense } from './gyro-sense.ts';

export type Way = 'clockwise' | 'anticlockwise';

/** How a program turns one motor, in degrees of its shaft. */
export class MotorUse {
  /** -1 if the program counts anticlockwise as forward. */
  direction = 1;
  gearRatio = 1;
  model: MotorModel | undefined;
  /** All that it turned, in all trials. */
  travelDeg = 0;
  /** The farthest that any move took it from where it starts. */
  sweepDeg = 0;
  /** The widest range that its moves cover with no stall between them. */
  spanDeg = 0;
  /** How far its moves go from where it starts, before any stall. */
  readonly roomDeg: Record<Way, number> = { clockwise: 0, anticlockwise: 0 };
  /** The ways in which the program waits for it to run into something, the first one first. */
  readonly stalls = new Set<Way>();
  /** Whether the program lets it run until it has turned some way. */
  countsTurns = false;
  runsEndlessly = false;

  get awaitsStall(): boolean {
    return this.stalls.size > 0;
  }
}

/** Two drive motors. A direction is -1 if that motor turns anticlockwise to drive forward. */
export interface Wheels {
  left: number;
  right: number;
  leftDirection: number;
  rightDirection: number;
}

/** Two motors that a program pairs, which may be wheels or an attachment's. */
export interface Pair extends Wheels {
  /** Set if they are a drive base. It is idle if it was never told to drive. */
  base?: { diameter: number; track: number; idle: boolean };
}

/** `ports` begins with the one that first ran backwards. `alike` counts starts the same way, less those the opposite way. */
export interface Partners {
  ports: [number, number];
  alike: number;
}

/** What is known of a program's robot, from trying the program or from reading it. Ports count as in `PORTS`. */
export class Findings {
  /** A program that probes its ports may open one as several kinds. One that it goes on to use outranks the rest. */
  readonly devices = new Map<number, { kind: DeviceKind; used: boolean }>();
  readonly motors = new Map<number, MotorUse>();
  readonly gyroSense = new GyroSense();
  readonly pairs: Pair[] = [];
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

  /** A pair that is made again may have had its polarity set. A drive base stays as it was first made. */
  notePair(pair: Pair): Pair {
    const known = this.pairs.find(({ left, right }) => left === pair.left && right === pair.right);
    if (!known) this.pairs.push(pair);
    return known && !known.base ? Object.assign(known, pair) : (known ?? pair);
  }

  /** How far both of these motors turned. */
  travelOf(port: number, other: number): number {
    return Math.min(this.motor(port).travelDeg, this.motor(other).travelDeg);
  }

  notePartners(ports: [number, number], opposed: boolean): void {
    const key = [...ports].sort().join();
    const partners = this.partnerships.get(key) ?? { ports, alike: 0 };
    partners.alike += opposed ? -1 : 1;
    this.partnerships.set(key, partners);
  }

  /** The two of these motors that were started together, and turned farthest. */
  partnersAmong(ports: number[]): Partners | undefined {
    return [...this.partnerships.values()]
      .filter((partners) => partners.ports.every((port) => ports.includes(port)))
      .sort((a, b) => this.travelOf(...b.ports) - this.travelOf(...a.ports))[0];
  }

  motor(port: number): MotorUse {
    const use = this.motors.get(port) ?? new MotorUse();
    this.motors.set(port, use);
    return use;
  }
}
