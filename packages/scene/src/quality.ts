/** From the best down. Each step halves the pixels, or takes away the glow around ink. */
export const QUALITIES = [
  { sharpness: 1, glows: true },
  { sharpness: 0.7, glows: true },
  { sharpness: 0.5, glows: true },
  { sharpness: 0.5, glows: false },
] as const;

/** Pictures are judged in groups, of at least this long and this many. */
const GROUP = { ms: 1000, pictures: 4 };
const SLOW_GROUPS_IN_A_ROW = 2;
/** There is room for a better picture while they take less than this share of the budget. */
const ROOMY_SHARE = 0.5;
/** How long there must have been room. A step up that does not last makes the wait for that step longer, until it has lasted. */
const PATIENCE = { firstMs: 5000, growth: 6 };
const LASTING_MS = 30_000;

/** Chooses how good a picture to draw, from how long the last ones took. */
export class Quality {
  /** Counts `QUALITIES`. */
  level = 0;
  private group: number[] = [];
  private groupMs = 0;
  private slowGroups = 0;
  private roomyMs = 0;
  private sinceStepUpMs = Infinity;
  /** For the step up to each level. */
  private readonly patienceMs = QUALITIES.map(() => PATIENCE.firstMs);

  constructor(private readonly budgetMs: number) {}

  /** `tookMs` is for how long a picture held up the page, and `elapsedMs` how long it was until the next. */
  note(tookMs: number, elapsedMs: number): void {
    this.group.push(tookMs);
    // A hidden tab is one long picture.
    this.groupMs += Math.min(elapsedMs, GROUP.ms);
    if (this.groupMs < GROUP.ms || this.group.length < GROUP.pictures) return;
    // One hiccup says nothing of the GPU.
    const usual = this.group.sort((a, b) => a - b).slice(0, -1);
    this.judge(usual.reduce((sum, ms) => sum + ms) / usual.length, this.groupMs);
    this.group = [];
    this.groupMs = 0;
  }

  private judge(meanMs: number, forMs: number): void {
    this.slowGroups = meanMs > this.budgetMs ? this.slowGroups + 1 : 0;
    this.roomyMs = meanMs < ROOMY_SHARE * this.budgetMs ? this.roomyMs + forMs : 0;
    this.sinceStepUpMs += forMs;
    if (this.slowGroups >= SLOW_GROUPS_IN_A_ROW && this.level < QUALITIES.length - 1) {
      const hasLasted = this.sinceStepUpMs >= LASTING_MS;
      this.patienceMs[this.level] = hasLasted ? PATIENCE.firstMs : this.patienceMs[this.level] * PATIENCE.growth;
      this.level++;
      this.slowGroups = 0;
      this.sinceStepUpMs = Infinity;
    } else if (this.level > 0 && this.roomyMs >= this.patienceMs[this.level - 1]) {
      this.level--;
      this.roomyMs = 0;
      this.sinceStepUpMs = 0;
    }
  }
}
