import { LIMITS, type Surface } from '@inktrack/formats';
import { type Rgb, transform, type Vec3 } from '@inktrack/geometry';
import type { InkOp } from './frame.ts';

/** From where a pen went down to where it came up, or has got to. */
export interface Trail {
  seat: number;
  color: Rgb;
  widthMm: number;
  surface: number;
  /** In the surface's own coordinates. There are at least two. */
  points: [u: number, v: number][];
}

export const pointsInArena = ({ surface, points }: Trail, surfaces: Surface[]): Vec3[] =>
  points.map(([u, v]) => transform(surfaces[surface].pose, [u, v, 0]));

/** Gathers ink into whole trails, in the order in which they began. */
export class Trails {
  all: Trail[] = [];
  private readonly open = new Map<number, Trail>();

  apply(ink: InkOp): void {
    if (ink.op === 'erase') {
      this.all = this.all.filter(({ seat }) => seat !== ink.seat);
      return;
    }
    if (ink.op === 'start') {
      const { color, widthMm, surface } = ink;
      const started = { seat: Math.floor(ink.pen / LIMITS.pens), color, widthMm, surface, points: [] };
      this.all.push(started);
      this.open.set(ink.pen, started);
    }
    const points = this.open.get(ink.pen)?.points;
    // The last point is always the moving tip.
    points?.splice(-1, 1, [ink.u, ink.v]);
    if (ink.op === 'start' || ink.op === 'corner') points?.push([ink.u, ink.v]);
    if (ink.op === 'end') this.open.delete(ink.pen);
  }
}

/** The ink that draws these trails again. */
export function* inkOf(trails: Omit<Trail, 'seat'>[]): Generator<InkOp> {
  for (const { points, color, widthMm, surface } of trails)
    for (const [i, [u, v]] of points.entries()) {
      if (i === 0) yield { op: 'start', pen: 0, u, v, surface, color, widthMm };
      else yield { op: i === points.length - 1 ? 'end' : 'corner', pen: 0, u, v };
    }
}
