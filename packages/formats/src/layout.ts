import { compose, ORIGIN, type Pose, rotationFromAngles, type Vec3 } from '@inktrack/geometry';
import type { Part, PartOf, Robot } from './robot.ts';
import type { Solid } from './solids.ts';

export interface PlacedPart {
  part: Part;
  /** Relative to the link that carries it. */
  pose: Pose;
}

/** A rigid piece of a robot. All but the first, the chassis, turn about their own x axis on a motor, or slide along it. */
export interface Link {
  joint?: { parent: number; pivot: Pose; part: PartOf<'wheel' | 'hinge' | 'slider'> };
  parts: PlacedPart[];
}

/**
 * Flattens a robot's tree of parts, with the attachments that it wears, into links, parents first. Physics and rendering
 * both build from this.
 */
export function layOut(robot: Robot): Link[] {
  const links: Link[] = [{ parts: [] }];
  const place = (parts: Part[], link: number, base: Pose): void => {
    for (const part of parts) {
      const rotation = rotationFromAngles(part.heading, part.pitch, part.roll);
      const pose = compose(base, { position: part.position, rotation });
      if (part.type === 'wheel' || part.type === 'hinge' || part.type === 'slider') {
        links.push({ joint: { parent: link, pivot: pose, part }, parts: [{ part, pose: ORIGIN }] });
        if (part.type !== 'wheel') place(part.parts, links.length - 1, ORIGIN);
      } else {
        links[link].parts.push({ part, pose });
        if (part.type === 'block') place(part.parts, link, pose);
      }
    }
  };
  place(robot.parts, 0, ORIGIN);
  for (const { parts, moving } of robot.attachments?.filter(({ worn }) => worn) ?? []) {
    place(parts, 0, ORIGIN);
    for (const each of moving)
      place(
        each.parts,
        links.findIndex(({ joint }) => joint?.part.port === each.port),
        ORIGIN,
      );
  }
  return links;
}

/** What the simulation takes links to weigh. Havok's joints sag between bodies of very different weight. */
export const LINK_GRAMS = { wheel: 200, leastChassis: 200, leastArm: 50 };

/** How far a force sensor's plunger can be pushed in. */
export const PLUNGER_MM = 8;

export interface Housing {
  centre: Vec3;
  size: Vec3;
  grams: number;
}

/** The solid box of a part, relative to the part. A sensor's position is its eye, or a magnet's its face, and it looks along its +y. */
export function housingOf(part: Part): Housing | undefined {
  switch (part.type) {
    case 'block':
      return { centre: [0, 0, 0], size: part.size, grams: part.grams };
    case 'hub':
      return { centre: [0, 0, 0], size: [56, 88, 32], grams: 150 };
    case 'colorSensor':
      return { centre: [0, -12, 0], size: [22, 24, 22], grams: 12 };
    case 'ultrasonicSensor':
      return { centre: [0, -12, 0], size: [56, 24, 22], grams: 20 };
    case 'magnet':
      return { centre: [0, -8, 0], size: [22, 16, 22], grams: 15 };
    case 'laserSensor':
      return { centre: [0, -12, 0], size: [22, 24, 16], grams: 12 };
    // Its position is the tip of its plunger, which gives way and so is not solid.
    case 'forceSensor':
      return { centre: [0, -PLUNGER_MM - 16, 0], size: [22, 32, 22], grams: 15 };
    case 'gyroSensor':
    case 'gpsSensor':
    case 'lidarSensor':
      return { centre: [0, 0, 0], size: [22, 22, 16], grams: 10 };
    default:
      return undefined;
  }
}

/** A block's shape, relative to the block. */
export function solidOfBlock({ shape = 'box', size, color = '#000000' }: PartOf<'block'>): Solid {
  return { type: shape, position: [0, 0, -size[2] / 2], size, heading: 0, color };
}
