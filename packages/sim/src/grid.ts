/** A tile is 8 by 8 cells. */
const TILE_BITS = 3;
const IN_TILE = (1 << TILE_BITS) - 1;
const TILES_A_SIDE = 2048;

const tileKey = (column: number, row: number): number =>
  ((column >> TILE_BITS) * TILES_A_SIDE + (row >> TILE_BITS)) | 0;
const placeInTile = (column: number, row: number): number => ((column & IN_TILE) << TILE_BITS) | (row & IN_TILE);

/** A sparse grid over a plane. Neighbouring cells share a tile, so the map stays small enough for the processor's cache. */
export class Grid<Cell> {
  private readonly tiles = new Map<number, (Cell | undefined)[]>();
  private readonly cellsPerMm: number;
  private lastKey = 0;
  private lastTile: (Cell | undefined)[] | undefined;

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

  find(column: number, row: number): Cell | undefined {
    return this.tileAt(tileKey(column, row))?.[placeInTile(column, row)];
  }

  obtain(column: number, row: number): Cell {
    const key = tileKey(column, row);
    let tile = this.tileAt(key);
    if (!tile) {
      tile = Array.from({ length: 1 << (2 * TILE_BITS) }, () => undefined);
      this.tiles.set(key, tile);
      this.lastTile = tile;
    }
    const place = placeInTile(column, row);
    tile[place] ??= this.makeCell(column, row);
    return tile[place];
  }

  /** Visits every cell, and drops those for which `keep` is false. */
  retain(keep: (cell: Cell) => boolean): void {
    for (const tile of this.tiles.values())
      tile.forEach((cell, place) => {
        if (cell && !keep(cell)) tile[place] = undefined;
      });
  }

  private tileAt(key: number): (Cell | undefined)[] | undefined {
    if (key !== this.lastKey) this.lastTile = this.tiles.get(key);
    this.lastKey = key;
    return this.lastTile;
  }
}
