import { add, cross, dot, scale, subtract, type Vec3 } from '@inktrack/geometry';
import { type Bounds, bake, type Look } from './looks.ts';

export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

/** Of two things in the same place, the one that was drawn later is picked. */
const TIE_MM = 0.05;

function meets({ origin, direction }: Ray, { least, most }: Bounds): boolean {
  let [near, far] = [0, Infinity];
  for (let axis = 0; axis < 3; axis++) {
    const [a, b] = [least[axis] - 1, most[axis] + 1].map((mm) => (mm - origin[axis]) / direction[axis]);
    [near, far] = [Math.max(near, Math.min(a, b)), Math.min(far, Math.max(a, b))];
  }
  return near <= far;
}

function distanceTo({ origin, direction }: Ray, positions: ArrayLike<number> = []): number {
  const corner = (i: number): Vec3 => [positions[i], positions[i + 1], positions[i + 2]];
  let nearest = Infinity;
  for (let i = 0; i < positions.length; i += 9) {
    const first = corner(i);
    const [along, across, off] = [corner(i + 3), corner(i + 6), origin].map((point) => subtract(point, first));
    const [p, q] = [cross(direction, across), cross(off, along)];
    const [u, v, distance] = [dot(off, p), dot(direction, q), dot(across, q)].map((each) => each / dot(along, p));
    if (u >= 0 && v >= 0 && u + v <= 1 && distance > 0) nearest = Math.min(nearest, distance);
  }
  return nearest;
}

/** The first of the looks that a ray meets, by its place in the list. */
export function firstHit(ray: Ray, looks: Look[]): { index: number; point: Vec3 } | undefined {
  let [index, nearest] = [-1, Infinity];
  looks.forEach((look, i) => {
    const { bounds, solid, faint, flat } = bake(look);
    if (!meets(ray, bounds)) return;
    const distance = Math.min(...[solid, faint, flat].map((layer) => distanceTo(ray, layer?.positions)));
    if (distance < nearest + TIE_MM) [index, nearest] = [i, distance];
  });
  return index < 0 ? undefined : { index, point: add(ray.origin, scale(ray.direction, nearest)) };
}

export function pointOnPlane({ origin, direction }: Ray, through: Vec3, normal: Vec3): Vec3 | undefined {
  const slope = dot(direction, normal);
  const distance = dot(subtract(through, origin), normal) / slope;
  return Math.abs(slope) > 0.01 && distance > 0 ? add(origin, scale(direction, distance)) : undefined;
}
