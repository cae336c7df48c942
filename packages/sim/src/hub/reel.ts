const MOST_STEPS = 256;

/** Shows one thing, or several in turn for ever. */
export class Reel<Item> {
  private steps: { item: Item; endMs: number }[] = [];
  private startMs = 0;

  constructor(
    private readonly nowMs: () => number,
    private still: Item,
  ) {}

  get current(): Item {
    const lengthMs = this.steps.at(-1)?.endMs;
    if (!lengthMs) return this.still;
    const atMs = (this.nowMs() - this.startMs) % lengthMs;
    return this.steps.find(({ endMs }) => atMs < endMs)?.item ?? this.still;
  }

  show(item: Item): void {
    this.still = item;
    this.steps.length = 0;
  }

  /** The first step after a `show` starts the turn. */
  add(item: Item, ms: number): void {
    if (this.steps.length === 0) this.startMs = this.nowMs();
    if (this.steps.length < MOST_STEPS)
      this.steps.push({ item, endMs: (this.steps.at(-1)?.endMs ?? 0) + Math.max(0, ms) });
  }
}
