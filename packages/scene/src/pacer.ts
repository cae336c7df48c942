import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { pictureBudgetMs, SOFTWARE_EVERY_MS, setSharpness } from './graphics.ts';
import { QUALITIES, Quality } from './quality.ts';

/** Decides when a picture is drawn, and how finely. */
export class Pacer {
  private readonly quality: Quality;
  private readonly everyMs: number;
  private owedMs = 0;
  private elapsedMs = 0;
  private longestGapMs = 0;
  private hasDrawn = false;

  constructor(
    private readonly engine: Engine,
    isSoftware: boolean,
  ) {
    this.everyMs = isSoftware ? SOFTWARE_EVERY_MS : 0;
    this.quality = new Quality(pictureBudgetMs(isSoftware));
  }

  /** 0 is the best. */
  get level(): number {
    return this.quality.level;
  }

  get glows(): boolean {
    return QUALITIES[this.level].glows;
  }

  /** `draw` returns whether it drew anything. */
  run(draw: (elapsedMs: number) => boolean): void {
    this.engine.runRenderLoop(() => {
      const gapMs = this.engine.getDeltaTime();
      // A busy GPU shows as a late animation frame, though not always the very next one.
      this.longestGapMs = Math.max(this.longestGapMs, gapMs);
      this.elapsedMs += gapMs;
      this.owedMs += gapMs;
      if (this.owedMs < this.everyMs) return;
      const { elapsedMs, longestGapMs } = this;
      this.owedMs = Math.min(this.owedMs - this.everyMs, this.everyMs / 2);
      this.elapsedMs = 0;
      this.longestGapMs = 0;
      if (this.hasDrawn) this.quality.note(longestGapMs, elapsedMs);
      this.hasDrawn = draw(elapsedMs);
    });
  }

  /** Resizing wipes the canvas, so a picture must follow at once. */
  fitCanvas(size: { x: number; y: number }): void {
    setSharpness(this.engine, size, QUALITIES[this.level].sharpness);
  }
}
