import { length2 } from '@inktrack/geometry';
import type { Segment } from './segment.ts';

/** Where a shape keeps its start, its direction, half its length and so on. */
export const Shape = { x: 0, y: 1, alongX: 2, alongY: 3, half: 4, radius: 5, color: 6, size: 8 } as const;

/** Segments as numbers side by side in memory, by their order, so that a sensor reads them without fetching the segments. */
export class Shapes {
  numbers = new Float64Array(64 * Shape.size);

  /** Call it for each new segment in turn, and again when one has grown. */
  measure({ order, ax, ay, bx, by, radius, style }: Segment): void {
    const at = order * Shape.size;
    if (at === this.numbers.length) this.grow();
    const { numbers } = this;
    const length = length2(bx - ax, by - ay);
    numbers[at + Shape.x] = ax;
    numbers[at + Shape.y] = ay;
    numbers[at + Shape.alongX] = length > 0 ? (bx - ax) / length : 1;
    numbers[at + Shape.alongY] = length > 0 ? (by - ay) / length : 0;
    numbers[at + Shape.half] = length / 2;
    numbers[at + Shape.radius] = radius;
    numbers[at + Shape.color] = style.color;
  }

  private grow(): void {
    const { numbers } = this;
    this.numbers = new Float64Array(2 * numbers.length);
    this.numbers.set(numbers);
  }
}
