import { length2 } from '@inktrack/geometry';
import type { Frame } from '@inktrack/protocol';

const MOST_POINTS = 2000;
const FIRST_SPACING_MM = 15;

/** A rough drawing of where the robots have driven, for a thumbnail. It gets rougher as it grows, and so stays small. */
export class TrailSketch {
  private paths: [number, number][][];
  private spacingMm = FIRST_SPACING_MM;
  private points = 0;

  constructor(seats: number) {
    this.paths = Array.from({ length: seats }, () => []);
  }

  add({ tracks }: Frame): void {
    for (const [seat, path] of this.paths.entries()) {
      const [x, y] = tracks[seat];
      const last = path.at(-1);
      if (x === undefined || (last && length2(x - last[0], y - last[1]) < this.spacingMm)) continue;
      path.push([Math.round(x), Math.round(y)]);
      this.points++;
    }
    if (this.points <= MOST_POINTS) return;
    this.paths = this.paths.map((path) => path.filter((_, i) => i % 2 === 0));
    this.points = this.paths.reduce((sum, path) => sum + path.length, 0);
    this.spacingMm *= 2;
  }

  trails(): number[][] {
    return this.paths.map((path) => path.flat());
  }
}
