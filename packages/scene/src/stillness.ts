/** Long enough for a crash's sparks to fade, and for a flung camera to stop. */
const SETTLING_MS = 1500;
const RESTING_EVERY_MS = 400;

/** Draws a picture that has stopped changing only now and then, which spares a slow laptop while its pupil types. */
export class Stillness {
  private last = '';
  private stillMs = 0;
  private undrawnMs = Infinity;

  /** Even a moving picture waits this long for the next. */
  constructor(private readonly leastGapMs = 0) {}

  readonly stir = (): void => {
    this.stillMs = 0;
  };

  /** The canvas has been wiped, so the next picture must not wait. */
  blank(): void {
    this.stir();
    this.undrawnMs = Infinity;
  }

  /** `signs` are numbers that change whenever the picture does. */
  needsDrawing(elapsedMs: number, signs: number[]): boolean {
    const now = signs.map((sign) => sign.toFixed(2)).join();
    this.stillMs = now === this.last ? this.stillMs + elapsedMs : 0;
    this.undrawnMs += elapsedMs;
    this.last = now;
    if (this.undrawnMs < (this.stillMs > SETTLING_MS ? RESTING_EVERY_MS : this.leastGapMs)) return false;
    this.undrawnMs = 0;
    return true;
  }
}
