/** Long enough for a crash's sparks to fade, and for a flung camera to stop. */
const SETTLING_MS = 1500;
const RESTING_EVERY_MS = 400;

/** Draws a picture that has stopped changing only now and then, which spares a slow laptop while its pupil types. */
export class Stillness {
  private last = '';
  private stillMs = 0;
  private undrawnMs = 0;

  readonly stir = (): void => {
    this.stillMs = 0;
  };

  /** `signs` are numbers that change whenever the picture does. */
  needsDrawing(elapsedMs: number, signs: number[]): boolean {
    const now = signs.map((sign) => sign.toFixed(2)).join();
    this.stillMs = now === this.last ? this.stillMs + elapsedMs : 0;
    this.undrawnMs += elapsedMs;
    this.last = now;
    if (this.stillMs > SETTLING_MS && this.undrawnMs < RESTING_EVERY_MS) return false;
    this.undrawnMs = 0;
    return true;
  }
}
