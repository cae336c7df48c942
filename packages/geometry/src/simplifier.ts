import { length2 } from './repeatable.ts';

/**
 * Simplifies a path as it grows, in constant time and space per point.
 *
 * A line from the anchor may stand for all points since, while it passes within the tolerance of each. Every point
 * narrows the cone of directions for which that holds; a point outside the cone, or one that turns back, needs a new line.
 */
export class Simplifier {
  private anchorX = 0;
  private anchorY = 0;
  private farthest = 0;
  private hasCone = false;
  private leftX = 0;
  private leftY = 0;
  private rightX = 0;
  private rightY = 0;

  /** Skipped points end up within 1.02 times `tolerance` of the line. */
  constructor(private readonly tolerance: number) {}

  restart(anchorX: number, anchorY: number): void {
    this.anchorX = anchorX;
    this.anchorY = anchorY;
    this.farthest = 0;
    this.hasCone = false;
  }

  /** Extends the line to this point. If it cannot, returns false: restart at the previous point and offer it again. */
  extend(x: number, y: number): boolean {
    const dx = x - this.anchorX;
    const dy = y - this.anchorY;
    const distance = length2(dx, dy);
    if (this.hasCone) {
      const turnedBack = distance < this.farthest - this.tolerance / 6;
      if (turnedBack || this.leftX * dy > this.leftY * dx || this.rightX * dy < this.rightY * dx) return false;
    }
    this.farthest = Math.max(this.farthest, distance);
    if (distance > this.tolerance) this.narrow(dx, dy, this.tolerance / distance);
    return true;
  }

  private narrow(dx: number, dy: number, sine: number): void {
    const cosine = Math.sqrt(1 - sine * sine);
    const leftX = dx * cosine - dy * sine;
    const leftY = dy * cosine + dx * sine;
    const rightX = dx * cosine + dy * sine;
    const rightY = dy * cosine - dx * sine;
    if (!this.hasCone || this.leftX * leftY < this.leftY * leftX) {
      this.leftX = leftX;
      this.leftY = leftY;
    }
    if (!this.hasCone || this.rightX * rightY > this.rightY * rightX) {
      this.rightX = rightX;
      this.rightY = rightY;
    }
    this.hasCone = true;
  }
}
