import {
  atan2Deg,
  compose,
  ORIGIN,
  type Pose,
  type Rgb,
  rgbFromHex,
  rotationFromAngles,
  type Vec3,
} from '@inktrack/geometry';
import type { Arena, ArenaObject } from './arena.ts';

/** A flat face that takes ink. Ink's (u, v) are x and y in the surface's pose, whose z is the normal. */
export interface Surface {
  pose: Pose;
  color: Rgb;
}

export const FLOOR_SURFACE = 0;

/** The ring painted on the floor just outside Tron's boundary. It is also sumo's border. */
export const BOUNDARY_BAND = { widthMm: 60, color: 0xffffff } as const;

export function poseOf(object: ArenaObject): Pose {
  return { position: object.position, rotation: rotationFromAngles(object.heading) };
}

export function fixedObjects(arena: Arena): ArenaObject[] {
  return arena.objects.filter(({ grams }) => grams === undefined);
}

export function props(arena: Arena): ArenaObject[] {
  return arena.objects.filter(({ grams }) => grams !== undefined);
}

/** An object's corners relative to its pose: four below, then those above. */
export function cornersOf({ type, size: [width, depth, height] }: ArenaObject): Vec3[] {
  const x = width / 2;
  const y = depth / 2;
  const below: Vec3[] = [
    [-x, -y, 0],
    [x, -y, 0],
    [x, y, 0],
    [-x, y, 0],
  ];
  const raised = type === 'ramp' ? below.slice(2) : below;
  return [...below, ...raised.map(([cornerX, cornerY]): Vec3 => [cornerX, cornerY, height])];
}

function topOf(object: ArenaObject): Surface {
  const [, depth, height] = object.size;
  const top: Pose =
    object.type === 'ramp'
      ? { position: [0, 0, height / 2], rotation: rotationFromAngles(0, atan2Deg(height, depth)) }
      : { position: [0, 0, height], rotation: ORIGIN.rotation };
  return { pose: compose(poseOf(object), top), color: rgbFromHex(object.color) };
}

/** The floor, then the top of each fixed object. Frames name a surface by its place in this list. */
export function surfacesOf(arena: Arena): Surface[] {
  return [{ pose: ORIGIN, color: rgbFromHex(arena.floor) }, ...fixedObjects(arena).map(topOf)];
}
