export const NO_CELL = -1;

const keyOf = (column: number, row: number): number => (column << 16) | (row & 0xffff);

/**
 * A sparse grid over a plane, which repeats after 65,536 cells. Cells are numbered from 0 as they are made. A hash table of
 * plain numbers finds one with a single read from memory, where a `Map` needs several.
 */
export class Grid<Cell> {
  readonly cells: Cell[] = [];
  /** Pairs of a key and its cell's number. At most half are in use. */
  private slots = new Int32Array(16).fill(NO_CELL);
  private readonly cellsPerMm: number;

  /** `cellMm` is a power of two. */
  constructor(
    cellMm: number,
    private readonly makeCell: (column: number, row: number) => Cell,
  ) {
    this.cellsPerMm = 1 / cellMm;
  }

  /** The column or row of a coordinate. */
  index(mm: number): number {
    return Math.floor(mm * this.cellsPerMm) | 0;
  }

  numberOf(column: number, row: number): number {
    return this.slots[this.slotOf(keyOf(column, row)) + 1];
  }

  find(column: number, row: number): Cell | undefined {
    const number = this.numberOf(column, row);
    return number === NO_CELL ? undefined : this.cells[number];
  }

  /** The number of a cell, which is made if need be. */
  obtain(column: number, row: number): number {
    const known = this.numberOf(column, row);
    if (known !== NO_CELL) return known;
    const number = this.cells.push(this.makeCell(column, row)) - 1;
    if (4 * number >= this.slots.length) this.grow();
    this.enter(keyOf(column, row), number);
    return number;
  }

  /** Where the key is, or would go. */
  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let at = (Math.imul(key, 0x9e37_79b1) >>> Math.clz32(mask)) & mask;
    while (slots[at + 1] !== NO_CELL && slots[at] !== key) at = (at + 2) & mask;
    return at;
  }

  private enter(key: number, number: number): void {
    const at = this.slotOf(key);
    this.slots[at] = key;
    this.slots[at + 1] = number;
  }

  private grow(): void {
    const { slots } = this;
    this.slots = new Int32Array(2 * slots.length).fill(NO_CELL);
    for (let at = 0; at < slots.length; at += 2) if (slots[at + 1] !== NO_CELL) this.enter(slots[at], slots[at + 1]);
  }
}
