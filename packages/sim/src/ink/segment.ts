import type { Capsule, Rgb } from '@inktrack/geometry';

/** A robot may touch, and does not scan, this much of its own newest ink. */
export const FRESH_INK_MM = 30;

/** One straight piece of a stroke, in its surface's (u, v). */
export class Segment implements Capsule {
  bx = 0;
  by = 0;
  /** How far along its pen's path each end lies. */
  fromMm = 0;
  toMm = 0;
  /** An open segment still follows its pen. */
  open = false;
  startsStroke = false;
  endsStroke = false;
  /** Lets a lookup skip a segment that it has met in another cell. */
  lastLookup = 0;

  /** Higher orders lie on top. */
  constructor(
    readonly order: number,
    readonly style: StrokeStyle,
    readonly ax: number,
    readonly ay: number,
    readonly radius: number,
  ) {
    this.bx = ax;
    this.by = ay;
  }
}

export interface StrokeStyle {
  /** Whose ink it is, with the length drawn so far. Painted lines have no pen. */
  pen: { id: number; lengthMm: number } | undefined;
  surface: number;
  color: Rgb;
}

export function isFresh({ style: { pen }, toMm }: Segment): boolean {
  return pen !== undefined && toMm > pen.lengthMm - FRESH_INK_MM;
}
