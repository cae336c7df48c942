import { covers, length2 } from '@inktrack/geometry';
import { isFresh, type Segment } from './segment.ts';

export const CELL_MM = 32;
const CROWDED = 8;
/** Past this, even fresh ink is baked. It takes a pen that changes colour on the spot to get there. */
const OVERCROWDED = 48;

/**
 * The ink in one square of a surface. A few segments are kept loose, and tested exactly. Once there are more, they are
 * baked into a picture of which one is on top in each square millimetre, so a lookup costs the same however many there are.
 */
export class Cell {
  loose: Segment[] = [];
  /**
   * Four numbers for each loose segment: the normal, offset and half width of the endless strip that it lies in. They sit
   * side by side in memory, so most segments are ruled out without fetching them. All are 0 until the segment has closed.
   */
  private strips: number[] = [];
  /** Kept so that erasing can reveal what lay beneath. */
  private baked: Segment[] = [];
  /** A place in `baked` plus one, or 0 for no ink. */
  private picture: Uint32Array | undefined;
  /** For each row of the picture, a bit for each column that has ink. */
  private inked: Int32Array | undefined;
  private newestBaked = -1;

  constructor(
    private readonly left: number,
    private readonly bottom: number,
  ) {}

  get hasPicture(): boolean {
    return this.picture !== undefined;
  }

  add(segment: Segment): void {
    if (this.loose.includes(segment)) return;
    if (this.loose.length >= CROWDED) {
      const keepFresh = this.loose.length < OVERCROWDED;
      const waiting = this.loose;
      this.loose = [];
      this.strips = [];
      for (const each of waiting) {
        if (each.open || (keepFresh && isFresh(each))) this.keepLoose(each);
        else this.bake(each);
      }
    }
    this.keepLoose(segment);
  }

  /** False if the loose segment at this place is certainly further than `reach` from the point. */
  mayReach(place: number, u: number, v: number, reach: number): boolean {
    const { strips } = this;
    const at = 4 * place;
    if (strips[at + 3] === 0 && !this.loose[place].open) this.measureStrip(place);
    return Math.abs(strips[at] * u + strips[at + 1] * v - strips[at + 2]) <= strips[at + 3] + reach;
  }

  /** Whether a segment that entered this cell now would lie under ink that was here first. */
  wouldBury(segment: Segment): boolean {
    if (this.loose.includes(segment)) return false;
    if (this.newestBaked > segment.order) return true;
    for (const other of this.loose)
      if (other.order > segment.order && other.style.color !== segment.style.color) return true;
    return false;
  }

  /** Whether there is any baked ink in the square within `reach` of a point. */
  hasBakedNear(u: number, v: number, reach: number): boolean {
    const { inked } = this;
    if (!inked) return false;
    const firstX = Math.max(0, Math.floor(u - reach - this.left));
    const lastX = Math.min(CELL_MM - 1, Math.floor(u + reach - this.left));
    const lastY = Math.min(CELL_MM - 1, Math.floor(v + reach - this.bottom));
    let columns = 0;
    for (let y = Math.max(0, Math.floor(v - reach - this.bottom)); y <= lastY; y++) columns |= inked[y];
    return (columns & (-1 << firstX) & (-1 >>> (CELL_MM - 1 - lastX))) !== 0;
  }

  /** The top baked segment at a point, if the point is in this cell. */
  bakedAt(u: number, v: number): Segment | undefined {
    const x = u - this.left;
    const y = v - this.bottom;
    if (!this.picture || x < 0 || y < 0 || x >= CELL_MM || y >= CELL_MM) return undefined;
    const place = this.picture[(y | 0) * CELL_MM + (x | 0)];
    return place === 0 ? undefined : this.baked[place - 1];
  }

  /** Returns whether any ink is left. */
  erase(doomed: (segment: Segment) => boolean): boolean {
    if (this.loose.some(doomed)) {
      this.loose = this.loose.filter((segment) => !doomed(segment));
      this.strips.fill(0).length = 4 * this.loose.length;
    }
    if (this.baked.some(doomed)) {
      const kept = this.baked.filter((segment) => !doomed(segment));
      this.baked = [];
      this.picture = undefined;
      this.inked = undefined;
      for (const segment of kept) this.bake(segment);
    }
    return this.loose.length + this.baked.length > 0;
  }

  private keepLoose(segment: Segment): void {
    this.loose.push(segment);
    this.strips.push(0, 0, 0, 0);
  }

  private measureStrip(place: number): void {
    const { ax, ay, bx, by, radius } = this.loose[place];
    const length = length2(bx - ax, by - ay);
    const normalX = length > 0 ? (ay - by) / length : 1;
    const normalY = length > 0 ? (bx - ax) / length : 0;
    this.strips.splice(4 * place, 4, normalX, normalY, normalX * ax + normalY * ay, radius);
  }

  private bake(segment: Segment): void {
    this.picture ??= new Uint32Array(CELL_MM * CELL_MM);
    this.inked ??= new Int32Array(CELL_MM);
    const { picture, inked, baked, left, bottom } = this;
    const { ax, ay, bx, by, radius } = segment;
    const place = baked.push(segment);
    this.newestBaked = Math.max(this.newestBaked, segment.order);
    const firstX = Math.max(0, Math.floor(Math.min(ax, bx) - radius - left));
    const endX = Math.min(CELL_MM, Math.max(ax, bx) + radius - left);
    const endY = Math.min(CELL_MM, Math.max(ay, by) + radius - bottom);
    for (let y = Math.max(0, Math.floor(Math.min(ay, by) - radius - bottom)); y < endY; y++) {
      // A capsule crosses a row in one run of pixels, so only the run's two ends need finding.
      let from = firstX;
      let to = Math.ceil(endX) - 1;
      while (from <= to && !covers(segment, left + from + 0.5, bottom + y + 0.5)) from++;
      while (to > from && !covers(segment, left + to + 0.5, bottom + y + 0.5)) to--;
      for (let x = from; x <= to; x++) {
        inked[y] |= 1 << x;
        const top = picture[y * CELL_MM + x];
        if (top === 0 || baked[top - 1].order < segment.order) picture[y * CELL_MM + x] = place;
      }
    }
  }
}
