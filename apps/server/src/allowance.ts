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

  /** Takes this much if it is there. */
  spend(amount = 1): boolean {
    if (!this.has(amount)) return false;
    this.left -= amount;
    return true;
  }
}

const MAX_ADDRESSES = 10_000;

/** One allowance for each network address. A whole school may share an address, so these are generous. */
export class AllowanceByAddress {
  private readonly allowances = new Map<string, Allowance>();

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {}

  has(address: string): boolean {
    return this.allowances.get(address)?.has() ?? true;
  }

  refill(address: string): void {
    this.allowances.delete(address);
  }

  spend(address: string, amount = 1): boolean {
    if (this.allowances.size >= MAX_ADDRESSES) this.allowances.clear();
    const allowance = this.allowances.get(address) ?? new Allowance(this.burst, this.perSecond);
    this.allowances.set(address, allowance);
    return allowance.spend(amount);
  }
}
