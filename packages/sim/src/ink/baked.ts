import { covers, length2, type Rgb } from '@inktrack/geometry';
import type { Segment } from './segment.ts';

export const CELL_MM = 32;

/** Stands for the colour of ink that has several. */
export const MIXED = -2;

/** A row's bits for these columns, and those between. */
export const run = (first: number, last: number): number => (-1 << first) & (-1 >>> (CELL_MM - 1 - last));

/** The segments that a crowded cell has turned into square millimetres, so a lookup costs the same however many there are. */
export class Baked {
  /** Kept so that erasing can reveal what lay beneath. */
  readonly segments: Segment[] = [];
  /** For each row, a bit for each column that has ink. */
  readonly inked: number[] = new Array(CELL_MM).fill(0);
  color: Rgb = MIXED;
  /** Which segment is on top: its place plus one, or 0 for no ink. Most cells are never asked, and so never get one. */
  private picture: Uint32Array | undefined;

  constructor(
    readonly left: number,
    readonly bottom: number,
  ) {}

  add(segment: Segment): void {
    const place = this.segments.push(segment);
    this.color = place === 1 || this.color === segment.style.color ? segment.style.color : MIXED;
    this.paint(segment, place);
  }

  /** 1 if the point is in this cell and has ink, and otherwise 0. It has no branch, since none could be predicted. */
  inkAt(u: number, v: number): number {
    const x = Math.floor(u - this.left) | 0;
    const y = Math.floor(v - this.bottom) | 0;
    return (this.inked[y & (CELL_MM - 1)] >>> x) & +((x | y) >>> 0 < CELL_MM);
  }

  /** The top segment at a point, if the point is in this cell. */
  topAt(u: number, v: number): Segment | undefined {
    if (this.inkAt(u, v) === 0) return undefined;
    const picture = this.picture ?? this.paintPicture();
    return this.segments[picture[((v - this.bottom) | 0) * CELL_MM + ((u - this.left) | 0)] - 1];
  }

  private paintPicture(): Uint32Array {
    this.picture = new Uint32Array(CELL_MM * CELL_MM);
    for (const [i, segment] of this.segments.entries()) this.paint(segment, i + 1);
    return this.picture;
  }

  private paint(segment: Segment, place: number): void {
    const { picture, inked, segments, left, bottom } = this;
    const { ax, ay, bx, by, radius } = segment;
    const firstX = Math.max(0, Math.floor(Math.min(ax, bx) - radius - left)) | 0;
    const lastX = (Math.min(CELL_MM, Math.ceil(Math.max(ax, bx) + radius - left)) - 1) | 0;
    const endY = Math.min(CELL_MM, Math.max(ay, by) + radius - bottom);
    // In each row the search starts at the edges of an endless line as wide as the segment.
    const isLevel = Math.abs(by - ay) < 1;
    const lean = isLevel ? 0 : (bx - ax) / (by - ay);
    const reach = isLevel ? Infinity : radius * length2(lean, 1) + 0.01;
    for (let y = Math.max(0, Math.floor(Math.min(ay, by) - radius - bottom)) | 0; y < endY; y++) {
      const middle = ax + lean * (bottom + y + 0.5 - ay) - left - 0.5;
      // A capsule crosses a row in one run of pixels, so only the run's two ends need finding.
      let from = Math.max(firstX, Math.ceil(middle - reach)) | 0;
      let to = Math.min(lastX, Math.floor(middle + reach)) | 0;
      if (from > to || (!picture && (run(from, to) & ~inked[y]) === 0)) continue;
      while (from <= to && !covers(segment, left + from + 0.5, bottom + y + 0.5)) from++;
      while (to > from && !covers(segment, left + to + 0.5, bottom + y + 0.5)) to--;
      if (from > to) continue;
      inked[y] |= run(from, to);
      if (!picture) continue;
      for (let at = y * CELL_MM + from; at <= y * CELL_MM + to; at++)
        if (picture[at] === 0 || segments[picture[at] - 1].order < segment.order) picture[at] = place;
    }
  }
}
