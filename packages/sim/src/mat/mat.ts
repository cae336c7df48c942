import { type Arena, fillsOf, imageBytes, type Picture } from '@inktrack/formats';
import { readImage } from '@inktrack/formats/pixels';
import { blue, boundsOf, clamp, green, type Point, type Rgb, red, rgb, rgbFromHex } from '@inktrack/geometry';

/** A pixel is a millimetre, unless the floor is larger than this. */
const MOST_PIXELS = 2560;
const KEPT_MATS = 4;

/** The latest last. Trials and a scrimmage's tables all have the same one. */
const kept = new Map<string, Mat>();

/** An arena's picture and fills, as colour sensors read them. */
export class Mat {
  private readonly pixels: Int32Array;
  private readonly columns: number;
  private readonly rows: number;
  private readonly perMm: number;
  private readonly corner: Point;

  /** Undefined for a plain floor. */
  static of(arena: Arena): Mat | undefined {
    const fills = fillsOf(arena);
    if (!arena.picture && fills.length === 0) return undefined;
    const key = JSON.stringify([arena.size, arena.floor, arena.picture, fills]);
    const mat = kept.get(key) ?? new Mat(arena);
    kept.delete(key);
    kept.set(key, mat);
    for (const oldest of kept.keys()) if (kept.size > KEPT_MATS) kept.delete(oldest);
    return mat;
  }

  private constructor(arena: Arena) {
    const { size, floor, picture } = arena;
    this.perMm = Math.min(1, MOST_PIXELS / Math.max(...size));
    [this.columns, this.rows] = size.map((side) => Math.ceil(side * this.perMm));
    this.corner = [-size[0] / 2, -size[1] / 2];
    this.pixels = new Int32Array(this.columns * this.rows).fill(rgbFromHex(floor));
    if (picture) this.lay(picture, rgbFromHex(floor));
    for (const { color, points } of fillsOf(arena)) this.fill(points, rgbFromHex(color));
  }

  colorAt(x: number, y: number): Rgb {
    const column = clamp(Math.floor((x - this.corner[0]) * this.perMm), 0, this.columns - 1);
    const row = clamp(Math.floor((y - this.corner[1]) * this.perMm), 0, this.rows - 1);
    return this.pixels[row * this.columns + column];
  }

  /** The first column or row whose middle lies beyond this coordinate. */
  private edge(axis: number, mm: number): number {
    return clamp(Math.round((mm - this.corner[axis]) * this.perMm), 0, axis === 0 ? this.columns : this.rows);
  }

  private middle(axis: number, index: number): number {
    return this.corner[axis] + (index + 0.5) / this.perMm;
  }

  private lay({ image, position, size }: Picture, floor: Rgb): void {
    const { width, height, channels, full, data } = readImage(imageBytes(image), "The arena's picture");
    const [left, top] = [position[0] - size[0] / 2, position[1] + size[1] / 2];
    const [first, last] = [this.edge(0, left), this.edge(0, left + size[0])];
    const step = channels < 3 ? 0 : 1;
    for (let row = this.edge(1, top - size[1]); row < this.edge(1, top); row++) {
      const line = clamp(Math.floor(((top - this.middle(1, row)) * height) / size[1]), 0, height - 1);
      for (let column = first; column < last; column++) {
        const across = clamp(Math.floor(((this.middle(0, column) - left) * width) / size[0]), 0, width - 1);
        const at = channels * (line * width + across);
        const cover = channels % 2 === 0 ? data[at + channels - 1] / full : 1;
        const own = (255 * cover) / full;
        this.pixels[row * this.columns + column] = rgb(
          own * data[at] + (1 - cover) * red(floor),
          own * data[at + step] + (1 - cover) * green(floor),
          own * data[at + 2 * step] + (1 - cover) * blue(floor),
        );
      }
    }
  }

  private fill(points: Point[], color: Rgb): void {
    const { least, most } = boundsOf(points);
    for (let row = this.edge(1, least[1]); row < this.edge(1, most[1]); row++) {
      const y = this.middle(1, row);
      const crossings: number[] = [];
      for (let i = 0, before = points.length - 1; i < points.length; before = i++) {
        const [a, b] = [points[before], points[i]];
        if (a[1] > y !== b[1] > y) crossings.push(this.edge(0, a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])));
      }
      crossings.sort((a, b) => a - b);
      const start = row * this.columns;
      for (let i = 0; i < crossings.length; i += 2)
        this.pixels.fill(color, start + crossings[i], start + crossings[i + 1]);
    }
  }
}
