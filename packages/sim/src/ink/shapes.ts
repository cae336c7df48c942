// A cell's loose segments as numbers side by side in memory, so that a sensor reads them without fetching the segments.
import { length2 } from '@inktrack/geometry';
import type { Segment } from './segment.ts';

/** Where a shape keeps its start, its direction, half its length and so on. */
export const Shape = { x: 0, y: 1, alongX: 2, alongY: 3, half: 4, radius: 5, order: 6, color: 7, size: 8 } as const;

/** Stands for the order of a shape that must be measured before it is read, since its segment may have grown. */
export const STALE = Infinity;

export function addShape(shapes: number[], { ax, ay, radius, style }: Segment): void {
  shapes.push(ax, ay, 0, 0, 0, radius, STALE, style.color);
}

export function measureShape(shapes: number[], at: number, { ax, ay, bx, by, order }: Segment): void {
  const length = length2(bx - ax, by - ay);
  shapes[at + Shape.alongX] = length > 0 ? (bx - ax) / length : 1;
  shapes[at + Shape.alongY] = length > 0 ? (by - ay) / length : 0;
  shapes[at + Shape.half] = length / 2;
  shapes[at + Shape.order] = order;
}
