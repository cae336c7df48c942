/** Keeps count of the programs, robots and arenas that all rooms hold, so that they cannot fill the server's memory. */
export class ProgramSpace {
  private readonly sizes = new Map<object, number>();
  private used = 0;

  constructor(private readonly capacityBytes = 256_000_000) {}

  /** Makes room for what a seat, team or room now holds, in place of what it held, if there is enough. */
  claim(holder: object, bytes: number): boolean {
    const used = this.used - (this.sizes.get(holder) ?? 0) + bytes;
    if (used > this.capacityBytes) return false;
    this.used = used;
    this.sizes.set(holder, bytes);
    return true;
  }

  release(holder: object): void {
    this.claim(holder, 0);
    this.sizes.delete(holder);
  }
}
