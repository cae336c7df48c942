// What the file of a custom GearsBot world holds.
import * as z from 'zod';
import { color, flag, maybe, mm, number, or, text, triple } from './values.ts';

const MOVEABLE_GRAMS = 10;

const physics = z.union([
  z.looseObject({ mass: or(number, 0) }),
  z.union([z.string(), z.boolean()]).transform((word) => {
    if (String(word) === 'false') return false;
    return { mass: word === 'moveable' ? MOVEABLE_GRAMS : 0 };
  }),
]);

const fields = z.looseObject({
  type: text('box'),
  position: triple([0, 0, 0]),
  // A ball joint's is one number.
  size: z.preprocess((size) => (typeof size === 'number' ? [size] : size), triple([10, 10, 10])),
  rotation: triple([0, 0, 0]),
  rotationMode: text('degrees'),
  color: color('#80e680'),
  imageURL: text(),
  physicsOptions: or(physics, 'fixed'),
  magnetic: flag(false),
  laserDetection: text(),
  ultrasonicDetection: text(),
  animationMode: text('none'),
  modelURL: text(),
  modelScale: or(number, 10),
  maxForce: or(number, 0),
});

export type WorldObject = z.output<typeof fields> & { objects: WorldObject[] };

const objects: z.ZodType<WorldObject[]> = z.lazy(() => or(z.array(fields.extend({ objects })), []));
const place = triple([0, 0, 0]);

export const worldName = z.object({ worldName: z.string(), options: z.unknown().optional() });

export const worldOptions = z.looseObject({
  imageURL: text('custom.png'),
  groundType: or(z.enum(['box', 'cylinder', 'none']), 'box'),
  imageScale: or(number, 1),
  uScale: or(number, 1),
  vScale: or(number, 1),
  wall: flag(true),
  wallHeight: mm(7.7),
  wallThickness: mm(4.5),
  wallColor: color('#1a1a1a'),
  timer: text('none'),
  timerDuration: or(number, 60),
  startPos: text('center'),
  startPosXYZ: maybe(place),
  startPosXYZStr: maybe(z.preprocess((typed) => (typeof typed === 'string' ? typed.split(',') : typed), place)),
  startRot: maybe(number),
  startRotStr: maybe(number),
  arenaStartPosXYZ: or(z.array(place), []),
  arenaStartRot: or(z.array(number), []),
  objects,
});

export type WorldOptions = z.output<typeof worldOptions>;

export const USUAL_FOR_WORLD = { groundFriction: 1, groundRestitution: 0, wallFriction: 0.1, wallRestitution: 0.1 };
export const USUAL_PHYSICS = { friction: 0.1, restitution: 0.1, dampLinear: 0, dampAngular: 0, group: 1, mask: -1 };
