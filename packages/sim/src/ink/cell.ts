import { Baked } from './baked.ts';
import { isFresh, type Segment } from './segment.ts';

const CROWDED = 8;
/** Past this, even fresh ink is baked. It takes a pen that changes colour on the spot to get there. */
const OVERCROWDED = 48;

/** The ink in one square of a surface. A few segments are kept loose, and tested exactly. Once there are more, they are baked. */
export class Cell {
  loose: Segment[] = [];
  baked: Baked | undefined;
  private newestBaked = -1;

  constructor(
    private readonly left: number,
    private readonly bottom: number,
  ) {}

  /** Returns whether the segment is new to it. */
  add(segment: Segment): boolean {
    const { loose } = this;
    if (loose.includes(segment)) return false;
    if (loose.length >= CROWDED) {
      const keepFresh = loose.length < OVERCROWDED;
      this.loose = [];
      for (const each of loose) {
        if (each.open || (keepFresh && isFresh(each))) this.loose.push(each);
        else this.bake(each);
      }
    }
    this.loose.push(segment);
    return true;
  }

  /** Whether a segment that entered this cell now would lie under ink that was here first. */
  wouldBury(segment: Segment): boolean {
    if (this.loose.includes(segment)) return false;
    if (this.newestBaked > segment.order) return true;
    for (const other of this.loose)
      if (other.order > segment.order && other.style.color !== segment.style.color) return true;
    return false;
  }

  /** Returns whether any ink has gone. */
  erase(doomed: (segment: Segment) => boolean): boolean {
    const { loose, baked } = this;
    if (loose.some(doomed)) this.loose = loose.filter((segment) => !doomed(segment));
    if (baked?.segments.some(doomed)) {
      this.baked = undefined;
      for (const segment of baked.segments) if (!doomed(segment)) this.bake(segment);
    }
    if (this.loose.length === 0 && !this.baked) this.newestBaked = -1;
    return this.loose !== loose || this.baked !== baked;
  }

  private bake(segment: Segment): void {
    this.newestBaked = Math.max(this.newestBaked, segment.order);
    this.baked ??= new Baked(this.left, this.bottom);
    this.baked.add(segment);
  }
}
