import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { fullPixelRatio } from './graphics.ts';
import { QUALITIES, Quality } from './quality.ts';

/** Without a GPU, drawing takes all the CPU time that it is given, and the page stops answering. */
const SOFTWARE_EVERY_MS = 1000 / 12;
/** Longer than a frame of a screen that saves power at 30 Hz. */
const GPU_BUDGET_MS = 40;
/** Fewer pixels than this save little, and lose the robots. */
const LEAST_PIXELS = 480 * 270;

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
    this.quality = new Quality(isSoftware ? SOFTWARE_EVERY_MS : GPU_BUDGET_MS);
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
  fitCanvas({ x, y }: { x: number; y: number }): void {
    const full = fullPixelRatio();
    const least = Math.min(full, Math.sqrt(LEAST_PIXELS / (x * y)));
    const scaling = 1 / Math.max(least, full * QUALITIES[this.level].sharpness);
    if (scaling !== this.engine.getHardwareScalingLevel()) this.engine.setHardwareScalingLevel(scaling);
  }
}
