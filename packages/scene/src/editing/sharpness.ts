import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { pictureBudgetMs, setSharpness } from '../graphics.ts';
import { QUALITIES, Quality } from '../quality.ts';

/** A view that has not changed for this long is at rest. */
const REST_MS = 300;

/** For a view that draws only when it changes. On a slow GPU it is coarser while it moves, and sharp again at rest. */
export class Sharpness {
  private readonly quality: Quality;
  private request: number | undefined;
  private drawnAtMs = 0;
  private lastFrameMs = 0;
  private longestGapMs = 0;
  private isCoarse = false;
  private isResting = false;

  constructor(
    private readonly engine: Engine,
    private readonly canvas: HTMLCanvasElement,
    isSoftware: boolean,
    private readonly draw: () => void,
  ) {
    this.quality = new Quality(pictureBudgetMs(isSoftware));
  }

  /** Call it before each picture. */
  prepare(): void {
    const now = performance.now();
    const isMoving = this.request !== undefined;
    if (isMoving) this.quality.note(this.longestGapMs, now - this.drawnAtMs);
    const sharpness = isMoving ? QUALITIES[this.quality.level].sharpness : 1;
    setSharpness(this.engine, { x: this.canvas.clientWidth, y: this.canvas.clientHeight }, sharpness);
    this.isCoarse = sharpness < 1;
    this.drawnAtMs = now;
    this.longestGapMs = 0;
    if (isMoving || this.isResting) return;
    this.lastFrameMs = now;
    this.request = requestAnimationFrame(this.watch);
  }

  dispose(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
  }

  /** A busy GPU shows as a late animation frame. Such a wait is no rest. */
  private readonly watch = (): void => {
    const now = performance.now();
    this.longestGapMs = Math.max(this.longestGapMs, now - this.lastFrameMs);
    this.lastFrameMs = now;
    const isAtRest = now - this.drawnAtMs > REST_MS + this.longestGapMs;
    this.request = isAtRest ? undefined : requestAnimationFrame(this.watch);
    if (!isAtRest || !this.isCoarse) return;
    this.isResting = true;
    this.draw();
    this.isResting = false;
  };
}
