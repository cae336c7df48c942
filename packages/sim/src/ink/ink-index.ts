import { type Capsule, distanceToCapsule, length2, type Ray2, SPOT_RADIUS_MM } from '@inktrack/geometry';
import { Grid, NO_CELL } from '../grid.ts';
import { type Baked, CELL_MM } from './baked.ts';
import { Cell } from './cell.ts';
import { Digest } from './digest.ts';
import { FRESH_INK_MM, isFresh, type Segment } from './segment.ts';
import type { Shapes } from './shapes.ts';
import type { Spot } from './spot.ts';

/** A simplified segment strays a little from the path that its pen took, by which it was filed. */
const FILING_MARGIN_MM = 1;
const MARCH_MM = 0.5;

/** The ink on one surface, by place. */
export class InkIndex {
  /** The segment that the last `distanceAlong` met, if any. */
  met: Segment | undefined;
  private readonly grid = new Grid(CELL_MM, (column, row) => new Cell(column * CELL_MM, row * CELL_MM));
  private readonly digest: Digest;
  private readonly clipped: Capsule = { ax: 0, ay: 0, bx: 0, by: 0, radius: 0 };
  private nearestMm = 0;
  private lookups = 0;

  /** `shapes` has each segment that is filed here. */
  constructor(shapes: Shapes) {
    this.digest = new Digest(this.grid.cells, shapes);
  }

  /** Files the part of a segment between two points, which lie at most a cell or so apart. */
  file(segment: Segment, fromU: number, fromV: number, toU: number, toV: number): void {
    const { grid } = this;
    const reach = segment.radius + FILING_MARGIN_MM;
    const lastColumn = grid.index(Math.max(fromU, toU) + reach);
    const lastRow = grid.index(Math.max(fromV, toV) + reach);
    for (let column = grid.index(Math.min(fromU, toU) - reach); column <= lastColumn; column++) {
      for (let row = grid.index(Math.min(fromV, toV) - reach); row <= lastRow; row++) {
        const number = grid.obtain(column, row);
        if (grid.cells[number].add(segment)) this.digest.noteAdded(number);
      }
    }
  }

  fileWhole(segment: Segment): void {
    const { ax, ay, bx, by } = segment;
    const pieces = Math.ceil(length2(bx - ax, by - ay) / CELL_MM) || 1;
    const [stepU, stepV] = [(bx - ax) / pieces, (by - ay) / pieces];
    for (let i = 0; i < pieces; i++)
      this.file(segment, ax + i * stepU, ay + i * stepV, ax + (i + 1) * stepU, ay + (i + 1) * stepV);
  }

  /** Whether growing to this point leaves the segment's end in the same cells, as it does on most ticks. */
  staysInCells({ bx, by, radius }: Segment, u: number, v: number): boolean {
    const { grid } = this;
    const reach = radius + FILING_MARGIN_MM;
    return (
      grid.index(u - reach) === grid.index(bx - reach) &&
      grid.index(u + reach) === grid.index(bx + reach) &&
      grid.index(v - reach) === grid.index(by - reach) &&
      grid.index(v + reach) === grid.index(by + reach)
    );
  }

  /** Whether growing to this point would take the segment under ink of another colour that is not yet beside it. */
  wouldPassUnder(segment: Segment, u: number, v: number): boolean {
    const { grid } = this;
    const reach = segment.radius + FILING_MARGIN_MM;
    for (let column = grid.index(u - reach); column <= grid.index(u + reach); column++) {
      for (let row = grid.index(v - reach); row <= grid.index(v + reach); row++) {
        if (grid.find(column, row)?.wouldBury(segment)) return true;
      }
    }
    return false;
  }

  /** Lays the ink under a spot on it. */
  paintSpot(spot: Spot): void {
    do this.addCellsTo(spot);
    while (!spot.layCoat());
  }

  /** How far a ray runs before it meets ink, or `rangeMm` if it does not. It passes through this pen's fresh ink. */
  distanceAlong(ray: Ray2, rangeMm: number, pen: number): number {
    const { grid } = this;
    const lookup = ++this.lookups;
    this.met = undefined;
    this.nearestMm = rangeMm;
    let column = grid.index(ray.x);
    let row = grid.index(ray.y);
    let enteredAt = 0;
    while (enteredAt <= this.nearestMm) {
      const nextColumnAt = ray.dx === 0 ? Infinity : ((ray.dx > 0 ? column + 1 : column) * CELL_MM - ray.x) / ray.dx;
      const nextRowAt = ray.dy === 0 ? Infinity : ((ray.dy > 0 ? row + 1 : row) * CELL_MM - ray.y) / ray.dy;
      const leavesAt = Math.min(nextColumnAt, nextRowAt);
      const cell = grid.find(column, row);
      if (cell) {
        for (const segment of cell.loose) {
          if (segment.lastLookup !== lookup) this.meetLoose(ray, segment, pen);
          segment.lastLookup = lookup;
        }
        if (cell.baked) this.meetBaked(ray, cell.baked, enteredAt, leavesAt, pen);
      }
      if (nextColumnAt < nextRowAt) column += Math.sign(ray.dx);
      else row += Math.sign(ray.dy);
      enteredAt = leavesAt;
    }
    return this.nearestMm;
  }

  erase(doomed: (segment: Segment) => boolean): void {
    for (const [number, cell] of this.grid.cells.entries()) if (cell.erase(doomed)) this.digest.note(number);
  }

  private addCellsTo(spot: Spot): void {
    const { grid } = this;
    const { u, v } = spot;
    const lastColumn = grid.index(u + SPOT_RADIUS_MM);
    const lastRow = grid.index(v + SPOT_RADIUS_MM);
    for (let column = grid.index(u - SPOT_RADIUS_MM); column <= lastColumn; column++) {
      for (let row = grid.index(v - SPOT_RADIUS_MM); row <= lastRow; row++) {
        const number = grid.numberOf(column, row);
        if (number !== NO_CELL) this.digest.addTo(spot, number, column * CELL_MM, row * CELL_MM);
      }
    }
  }

  private meetLoose(ray: Ray2, segment: Segment, pen: number): void {
    let shape: Capsule = segment;
    if (segment.style.pen?.id === pen && isFresh(segment)) {
      const staleMm = segment.style.pen.lengthMm - FRESH_INK_MM - segment.fromMm;
      if (staleMm <= 0) return;
      const share = staleMm / (segment.toMm - segment.fromMm);
      shape = this.clipped;
      shape.ax = segment.ax;
      shape.ay = segment.ay;
      shape.bx = segment.ax + share * (segment.bx - segment.ax);
      shape.by = segment.ay + share * (segment.by - segment.ay);
      shape.radius = segment.radius;
    }
    this.meet(segment, distanceToCapsule(ray, shape));
  }

  private meetBaked(ray: Ray2, baked: Baked, fromMm: number, toMm: number, pen: number): void {
    for (let along = fromMm; along <= toMm && along <= this.nearestMm; along += MARCH_MM) {
      const segment = baked.topAt(ray.x + along * ray.dx, ray.y + along * ray.dy);
      if (segment && !(segment.style.pen?.id === pen && isFresh(segment))) this.meet(segment, along);
    }
  }

  private meet(segment: Segment, distanceMm: number): void {
    if (distanceMm > this.nearestMm) return;
    this.nearestMm = distanceMm;
    this.met = segment;
  }
}
