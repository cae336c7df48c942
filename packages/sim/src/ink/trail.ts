import { length2, type Rgb, Simplifier } from '@inktrack/geometry';
import { INK_STEPS_PER_MM } from '@inktrack/protocol';
import type { Ink } from './ink.ts';
import type { Segment, StrokeStyle } from './segment.ts';

// With the rounding to tenths, these keep a stroke within 0.5 mm of the path that the pen took.
const TOLERANCE_MM = 0.3;
const DEAD_BAND_MM = 0.1;

/** A pen runs dry after this many segments, which bounds a match's memory. Ordinary driving needs hours to get there. */
export const MAX_SEGMENTS = 30_000;

const snap = (mm: number): number => Math.round(mm * INK_STEPS_PER_MM) / INK_STEPS_PER_MM;

/** All that one pen has drawn. */
export class Trail {
  lengthMm = 0;
  /** The segment that follows the pen, while it draws. */
  tip: Segment | undefined;
  /** Whether the tip has moved since the last frame. */
  moved = false;
  private segments = 0;
  private lastU = 0;
  private lastV = 0;
  private readonly simplifier = new Simplifier(TOLERANCE_MM);

  constructor(
    private readonly ink: Ink,
    readonly id: number,
  ) {}

  get dry(): boolean {
    return this.segments >= MAX_SEGMENTS;
  }

  /** Continues the stroke to this point, or starts one if the surface, colour or width is new. */
  draw(surface: number, u: number, v: number, color: Rgb, widthMm: number): void {
    const radius = snap(widthMm) / 2;
    if (this.tip && this.tip.style.surface !== surface) this.lift();
    if (this.tip && (this.tip.style.color !== color || this.tip.radius !== radius)) {
      // The new stroke starts where the old one ends, so the line has no gap.
      this.start({ pen: this, surface, color }, this.lastU, this.lastV, radius);
    } else if (!this.tip) {
      this.start({ pen: this, surface, color }, u, v, radius);
    }
    if (this.tip) this.extend(this.tip, u, v);
  }

  lift(): void {
    const { tip } = this;
    if (!tip) return;
    tip.open = false;
    tip.endsStroke = true;
    this.tip = undefined;
    this.ink.announce({ op: 'end', pen: this.id, u: tip.bx, v: tip.by });
  }

  private start(style: StrokeStyle, u: number, v: number, radius: number): void {
    this.lift();
    if (this.dry) return;
    this.lastU = u;
    this.lastV = v;
    this.open(style, snap(u), snap(v), radius, true);
  }

  private open(style: StrokeStyle, u: number, v: number, radius: number, startsStroke: boolean): Segment {
    this.tip = this.ink.openSegment(style, u, v, radius, startsStroke);
    this.tip.fromMm = this.lengthMm;
    this.tip.toMm = this.lengthMm;
    this.segments++;
    this.simplifier.restart(u, v);
    return this.tip;
  }

  private extend(tip: Segment, rawU: number, rawV: number): void {
    const stepMm = length2(rawU - this.lastU, rawV - this.lastV);
    if (stepMm < DEAD_BAND_MM) return;
    const u = snap(rawU);
    const v = snap(rawV);
    const index = this.ink.indexOf(tip.style.surface);
    const newCells = !index.staysInCells(tip, u, v);
    let segment = tip;
    if (!this.simplifier.extend(u, v) || (newCells && index.wouldPassUnder(tip, u, v))) {
      if (this.dry) {
        this.lift();
        return;
      }
      tip.open = false;
      segment = this.open(tip.style, tip.bx, tip.by, tip.radius, false);
      this.simplifier.extend(u, v);
    }
    if (newCells) index.file(segment, segment.bx, segment.by, u, v);
    this.lengthMm += stepMm;
    segment.bx = u;
    segment.by = v;
    segment.toMm = this.lengthMm;
    this.ink.shapes.measure(segment);
    this.lastU = rawU;
    this.lastV = rawV;
    this.moved = true;
  }
}
