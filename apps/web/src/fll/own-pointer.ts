import type { Pointer } from '@inktrack/protocol';

const EVERY_MS = 100;

/** Tells the team where this person is: on the table while they point at it, and otherwise in their file. */
export class OwnPointer {
  private onTable: Pointer = null;
  private inFile: Pointer = null;
  private told = '';
  private timer: number | undefined;

  constructor(private readonly tell: (pointer: Pointer) => void) {}

  pointAt(point: { x: number; y: number } | null): void {
    this.onTable = point;
    this.report();
  }

  /** Typing also takes the pointer off the table, where the mouse may have been left. */
  turnTo(place: { path: string; line: number }): void {
    this.inFile = place;
    this.pointAt(null);
  }

  /** For someone who has just come. */
  repeat(): void {
    this.told = '';
    this.report();
  }

  private report(): void {
    const pointer = this.onTable ?? this.inFile;
    if (this.timer !== undefined || JSON.stringify(pointer) === this.told) return;
    this.told = JSON.stringify(pointer);
    this.tell(pointer);
    this.timer = window.setTimeout(() => {
      this.timer = undefined;
      this.report();
    }, EVERY_MS);
  }
}
