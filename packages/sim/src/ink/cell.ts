import { SPOT_RADIUS_MM } from '@inktrack/geometry';
import { Baked } from './baked.ts';
import { isFresh, type Segment } from './segment.ts';
import { addShape, measureShape, Shape, STALE } from './shapes.ts';
import type { Spot } from './spot.ts';

const CROWDED = 8;
/** Past this, even fresh ink is baked. It takes a pen that changes colour on the spot to get there. */
const OVERCROWDED = 48;

/** The ink in one square of a surface. A few segments are kept loose, and tested exactly. Once there are more, they are baked. */
export class Cell {
  loose: Segment[] = [];
  baked: Baked | undefined;
  private shapes: number[] = [];
  private newestBaked = -1;

  constructor(
    private readonly left: number,
    private readonly bottom: number,
  ) {}

  add(segment: Segment): void {
    if (this.loose.includes(segment)) return;
    if (this.loose.length >= CROWDED) {
      const keepFresh = this.loose.length < OVERCROWDED;
      for (const each of this.takeLoose()) {
        if (each.open || (keepFresh && isFresh(each))) this.keepLoose(each);
        else this.bake(each);
      }
    }
    this.keepLoose(segment);
  }

  addTo(spot: Spot): void {
    const { shapes, baked } = this;
    for (let at = 0; at < shapes.length; at += Shape.size) {
      const segment = shapes[at + Shape.order] === STALE ? this.loose[at / Shape.size] : undefined;
      if (segment) measureShape(shapes, at, segment);
      spot.addShape(shapes, at);
      if (segment?.open) shapes[at + Shape.order] = STALE;
    }
    if (baked?.hasInkNear(spot.u, spot.v, SPOT_RADIUS_MM)) spot.addBaked(baked);
  }

  /** Whether a segment that entered this cell now would lie under ink that was here first. */
  wouldBury(segment: Segment): boolean {
    if (this.loose.includes(segment)) return false;
    if (this.newestBaked > segment.order) return true;
    for (const other of this.loose)
      if (other.order > segment.order && other.style.color !== segment.style.color) return true;
    return false;
  }

  /** Returns whether any ink is left. */
  erase(doomed: (segment: Segment) => boolean): boolean {
    if (this.loose.some(doomed)) for (const segment of this.takeLoose()) if (!doomed(segment)) this.keepLoose(segment);
    const { baked } = this;
    if (baked?.segments.some(doomed)) {
      this.baked = undefined;
      for (const segment of baked.segments) if (!doomed(segment)) this.bake(segment);
    }
    return this.loose.length > 0 || this.baked !== undefined;
  }

  private takeLoose(): Segment[] {
    const { loose } = this;
    this.loose = [];
    this.shapes = [];
    return loose;
  }

  private keepLoose(segment: Segment): void {
    this.loose.push(segment);
    addShape(this.shapes, segment);
  }

  private bake(segment: Segment): void {
    this.newestBaked = Math.max(this.newestBaked, segment.order);
    this.baked ??= new Baked(this.left, this.bottom);
    this.baked.add(segment);
  }
}
