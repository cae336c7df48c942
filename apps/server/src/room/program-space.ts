import type { Seat } from './roster.ts';

/** Keeps count of the programs that all rooms hold, so that they cannot fill the server's memory. */
export class ProgramSpace {
  private readonly sizes = new Map<Seat, number>();
  private used = 0;

  constructor(private readonly capacityBytes = 256_000_000) {}

  /** Makes room for a seat's new program in place of its old one, if there is enough. */
  claim(seat: Seat, bytes: number): boolean {
    const used = this.used - (this.sizes.get(seat) ?? 0) + bytes;
    if (used > this.capacityBytes) return false;
    this.used = used;
    this.sizes.set(seat, bytes);
    return true;
  }

  release(seat: Seat): void {
    this.claim(seat, 0);
    this.sizes.delete(seat);
  }
}
