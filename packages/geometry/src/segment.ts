import { clamp } from './repeatable.ts';

/** Every point within `radius` of the line from a to b: the shape that a round pen leaves. */
export interface Capsule {
  ax: number;
  ay: number;
  bx: number;
  by: number;
  radius: number;
}

/** A ray in a plane. (dx, dy) has length 1. */
export interface Ray2 {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** The squared distance from a point to the capsule's centre line. */
export function centreLineDistanceSq(capsule: Capsule, x: number, y: number): number {
  const alongX = capsule.bx - capsule.ax;
  const alongY = capsule.by - capsule.ay;
  const toX = x - capsule.ax;
  const toY = y - capsule.ay;
  const lengthSq = alongX * alongX + alongY * alongY;
  const t = lengthSq === 0 ? 0 : clamp((toX * alongX + toY * alongY) / lengthSq, 0, 1);
  const offX = toX - t * alongX;
  const offY = toY - t * alongY;
  return offX * offX + offY * offY;
}

export function covers(capsule: Capsule, x: number, y: number): boolean {
  return centreLineDistanceSq(capsule, x, y) <= capsule.radius * capsule.radius;
}

function distanceToDisc(ray: Ray2, x: number, y: number, radius: number): number {
  const ahead = (x - ray.x) * ray.dx + (y - ray.y) * ray.dy;
  const aside = (x - ray.x) * ray.dy - (y - ray.y) * ray.dx;
  const halfChordSq = radius * radius - aside * aside;
  return ahead < 0 || halfChordSq < 0 ? Infinity : ahead - Math.sqrt(halfChordSq);
}

function distanceToSide(ray: Ray2, { ax, ay, bx, by, radius }: Capsule): number {
  const length = Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
  if (length === 0) return Infinity;
  const alongX = (bx - ax) / length;
  const alongY = (by - ay) / length;
  const offset = (ray.x - ax) * alongY - (ray.y - ay) * alongX;
  const closing = (ray.dy * alongX - ray.dx * alongY) * Math.sign(offset);
  if (closing <= 0 || Math.abs(offset) < radius) return Infinity;
  const distance = (Math.abs(offset) - radius) / closing;
  const along = (ray.x + distance * ray.dx - ax) * alongX + (ray.y + distance * ray.dy - ay) * alongY;
  return along >= 0 && along <= length ? distance : Infinity;
}

/** How far the ray runs before it meets the capsule: 0 from inside it, Infinity if it misses. */
export function distanceToCapsule(ray: Ray2, capsule: Capsule): number {
  if (covers(capsule, ray.x, ray.y)) return 0;
  return Math.min(
    distanceToSide(ray, capsule),
    distanceToDisc(ray, capsule.ax, capsule.ay, capsule.radius),
    distanceToDisc(ray, capsule.bx, capsule.by, capsule.radius),
  );
}

/** How far the ray runs before it leaves a circle around the origin: 0 from outside it. */
export function distanceOutOfCircle(ray: Ray2, radius: number): number {
  const room = radius * radius - ray.x * ray.x - ray.y * ray.y;
  if (room <= 0) return 0;
  const outward = ray.x * ray.dx + ray.y * ray.dy;
  return Math.sqrt(outward * outward + room) - outward;
}
