const CELLS_A_SIDE = 16384;

/** A sparse grid over a plane. Only cells that hold something take memory. */
export class Grid<Cell> {
  private readonly cells = new Map<number, Cell>();

  constructor(
    readonly cellMm: number,
    private readonly makeCell: (column: number, row: number) => Cell,
  ) {}

  /** The column or row of a coordinate. */
  index(mm: number): number {
    return Math.floor(mm / this.cellMm);
  }

  find(column: number, row: number): Cell | undefined {
    return this.cells.get((column * CELLS_A_SIDE + row) | 0);
  }

  obtain(column: number, row: number): Cell {
    let cell = this.find(column, row);
    if (!cell) {
      cell = this.makeCell(column, row);
      this.cells.set((column * CELLS_A_SIDE + row) | 0, cell);
    }
    return cell;
  }

  /** Visits every cell, and drops those for which `keep` is false. */
  retain(keep: (cell: Cell) => boolean): void {
    for (const [key, cell] of this.cells) if (!keep(cell)) this.cells.delete(key);
  }
}
