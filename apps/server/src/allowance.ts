import { hashOf, randomId } from './secrets.ts';

/** A rate limit: it holds up to `burst`, and refills steadily. */
export class Allowance {
  private left: number;
  private refilledAt: number;

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
    private readonly nowMs = () => performance.now(),
  ) {
    this.left = burst;
    this.refilledAt = nowMs();
  }

  has(amount = 1): boolean {
    const now = this.nowMs();
    this.left = Math.min(this.burst, this.left + ((now - this.refilledAt) * this.perSecond) / 1000);
    this.refilledAt = now;
    return this.left >= amount;
  }

  get isWhole(): boolean {
    return this.has(this.burst);
  }

  /** Takes this much if it is there. */
  spend(amount = 1): boolean {
    if (!this.has(amount)) return false;
    this.left -= amount;
    return true;
  }
}

const MOST_REMEMBERED = 10_000;
const SHARED_ALLOWANCES = 1024;

/**
 * One allowance for each network address, or other name. A whole school may share an address, so these are generous.
 * It forgets only what has refilled, so no crowd of other addresses wipes a slate clean. While the table is full,
 * newcomers share a fixed number of allowances, by lot.
 */
export class AllowanceByAddress {
  private readonly own = new Map<string, Allowance>();
  private readonly shared = new Map<number, Allowance>();
  private readonly salt = randomId();
  private readonly sweeps: Allowance;

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
    private readonly nowMs = () => performance.now(),
  ) {
    this.sweeps = new Allowance(1, 1, nowMs);
  }

  /** How many allowances it holds in memory. */
  get size(): number {
    return this.own.size + this.shared.size;
  }

  has(address: string): boolean {
    return this.allowanceOf(address).has();
  }

  /** A negative amount gives back. */
  spend(address: string, amount = 1): boolean {
    return this.allowanceOf(address).spend(amount);
  }

  private allowanceOf(address: string): Allowance {
    const known = this.own.get(address);
    if (known) return known;
    if (this.own.size >= MOST_REMEMBERED && this.sweeps.spend())
      for (const [other, allowance] of this.own) if (allowance.isWhole) this.own.delete(other);
    const fresh = new Allowance(this.burst, this.perSecond, this.nowMs);
    if (this.own.size < MOST_REMEMBERED) {
      this.own.set(address, fresh);
      return fresh;
    }
    const lot = Buffer.from(hashOf(this.salt + address), 'base64url').readUInt16BE() % SHARED_ALLOWANCES;
    const allowance = this.shared.get(lot) ?? fresh;
    this.shared.set(lot, allowance);
    return allowance;
  }
}
