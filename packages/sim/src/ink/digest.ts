import { SPOT_RADIUS_MM } from '@inktrack/geometry';
import { CELL_MM, run } from './baked.ts';
import type { Cell } from './cell.ts';
import type { Shapes } from './shapes.ts';
import type { Spot } from './spot.ts';

const MOST_ORDERS = 14;
/** Where a cell's entry keeps how many loose segments it has, their orders, and the rows of its baked ink. */
const Entry = { count: 0, isBaked: 1, orders: 2, rows: 2 + MOST_ORDERS, size: 2 + MOST_ORDERS + CELL_MM } as const;

/**
 * What sensors need of an index's cells, as numbers side by side in memory. Fetching the cells themselves, from all over the
 * heap, costs more than the rest of a reading.
 */
export class Digest {
  private entries = new Int32Array(0);

  constructor(
    private readonly cells: Cell[],
    private readonly shapes: Shapes,
  ) {}

  /** Call it when a cell has taken a segment. New cells come in the order of their numbers. */
  noteAdded(number: number): void {
    const at = number * Entry.size;
    if (at === this.entries.length) this.grow();
    const { entries } = this;
    const { loose } = this.cells[number];
    const count = entries[at + Entry.count];
    if (loose.length === count + 1 && count < MOST_ORDERS) {
      entries[at + Entry.orders + count] = loose[count].order;
      entries[at + Entry.count] = loose.length;
    } else {
      this.note(number);
    }
  }

  /** Call it when a cell has changed in any other way. */
  note(number: number): void {
    const { entries } = this;
    const { loose, baked } = this.cells[number];
    const at = number * Entry.size;
    entries[at + Entry.count] = loose.length;
    entries[at + Entry.isBaked] = baked ? 1 : 0;
    for (let i = 0; i < Math.min(loose.length, MOST_ORDERS); i++) entries[at + Entry.orders + i] = loose[i].order;
    if (baked) entries.set(baked.inked, at + Entry.rows);
  }

  /** `left` and `bottom` are the cell's. */
  addTo(spot: Spot, number: number, left: number, bottom: number): void {
    const { entries } = this;
    const { numbers } = this.shapes;
    const at = number * Entry.size;
    const count = entries[at + Entry.count];
    const isNearBaked = entries[at + Entry.isBaked] === 1 && this.isNearBaked(at, spot, left, bottom);
    if (count > MOST_ORDERS) for (const { order } of this.cells[number].loose) spot.addShape(numbers, order);
    else for (let i = 0; i < count; i++) spot.addShape(numbers, entries[at + Entry.orders + i]);
    const baked = isNearBaked && this.cells[number].baked;
    if (baked) spot.addBaked(baked);
  }

  /** Whether there is any baked ink in the square around the spot. */
  private isNearBaked(at: number, { u, v }: Spot, left: number, bottom: number): boolean {
    const { entries } = this;
    const firstX = Math.max(0, Math.floor(u - SPOT_RADIUS_MM - left) | 0);
    const lastX = Math.min(CELL_MM - 1, Math.floor(u + SPOT_RADIUS_MM - left) | 0);
    const lastY = Math.min(CELL_MM - 1, Math.floor(v + SPOT_RADIUS_MM - bottom) | 0);
    let columns = 0;
    for (let y = Math.max(0, Math.floor(v - SPOT_RADIUS_MM - bottom) | 0); y <= lastY; y++)
      columns |= entries[at + Entry.rows + y];
    return (columns & run(firstX, lastX)) !== 0;
  }

  private grow(): void {
    const { entries } = this;
    this.entries = new Int32Array(2 * entries.length || 16 * Entry.size);
    this.entries.set(entries);
  }
}
