import { type Fit, type PlannedDevice, PORTS, type Port, type RobotPlan } from '@inktrack/formats';

export type PortContent = PlannedDevice | { kind: 'nothing'; port: Port };

/** The facts that a player has set, which outlast any change to their program. */
export interface Corrections
  extends Partial<Pick<RobotPlan, 'hub' | 'wheelMotor' | 'diameter' | 'track' | 'gearRatio'>> {
  wheelPorts?: { left: Port; right: Port };
  mirrored?: { left: boolean; right: boolean };
  hubSides?: Pick<RobotPlan, 'top' | 'front'>;
  devices?: PortContent[];
}

/** A robot that its player brings. It is a copy, so saved work has it on any device. */
export interface OwnRobot {
  /** Tells the page where it came from. The server only hands it back. */
  id: string;
  name: string;
  /** A robot file. */
  text: string;
}

/** Which robot a player wants for practice. */
export interface RobotChoice {
  fitted: boolean;
  corrections: Corrections;
  /** Takes the place of the standard robot. */
  own?: OwnRobot | null;
}

export interface SeatRobot extends RobotChoice {
  /** What the seat's program asks for, if it has been tried. */
  fit: Fit | null;
}

export const STANDARD_CHOICE: RobotChoice = { fitted: false, corrections: {} };

/** Its end stops lie far off, since a move that runs into one never ends. */
export const attachmentOn = (port: Port, motor: RobotPlan['wheelMotor']): PlannedDevice => ({
  kind: 'motor',
  port,
  reach: 3600,
  motor,
});

export function correctedPlan(found: RobotPlan, corrections: Corrections): RobotPlan {
  const ports = corrections.wheelPorts ?? { left: found.left.port, right: found.right.port };
  const mirrored = corrections.mirrored ?? { left: found.left.mirrored, right: found.right.mirrored };
  // A motor that was taken for a wheel is still one that the program opens.
  const formerWheels = [found.left, found.right].map(({ port }) => attachmentOn(port, found.wheelMotor));
  const byPort = new Map(
    [...formerWheels, ...found.devices, ...(corrections.devices ?? [])].map((device) => [device.port, device]),
  );
  return {
    hub: corrections.hub ?? found.hub,
    top: corrections.hubSides?.top ?? found.top,
    front: corrections.hubSides?.front ?? found.front,
    left: { port: ports.left, mirrored: mirrored.left },
    right: { port: ports.right, mirrored: mirrored.right },
    wheelMotor: corrections.wheelMotor ?? found.wheelMotor,
    diameter: corrections.diameter ?? found.diameter,
    track: corrections.track ?? found.track,
    gearRatio: corrections.gearRatio ?? found.gearRatio,
    devices: [...byPort.values()].flatMap((device) =>
      device.kind === 'nothing' || device.port === ports.left || device.port === ports.right ? [] : [device],
    ),
  };
}

/** Corrections that give this plan, whatever was found. */
export function correctionsFor({ top, front, left, right, devices, ...sizes }: RobotPlan): Corrections {
  const empty = PORTS.filter((port) => !devices.some((device) => device.port === port));
  return {
    ...sizes,
    wheelPorts: { left: left.port, right: right.port },
    mirrored: { left: left.mirrored, right: right.mirrored },
    hubSides: { top, front },
    devices: [...devices, ...empty.map((port) => ({ kind: 'nothing' as const, port }))],
  };
}
