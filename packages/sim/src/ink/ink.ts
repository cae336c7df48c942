import { LIMITS } from '@inktrack/formats';
import type { InkOp } from '@inktrack/protocol';
import { InkIndex } from './ink-index.ts';
import { Segment, type StrokeStyle } from './segment.ts';
import { Shapes } from './shapes.ts';
import { Trail } from './trail.ts';

export function seatOfPen(pen: number): number {
  return Math.floor(pen / LIMITS.pens);
}

function openingOp({ style, ax: u, ay: v, radius, startsStroke }: Segment): InkOp {
  const pen = style.pen?.id ?? 0;
  if (!startsStroke) return { op: 'corner', pen, u, v };
  return { op: 'start', pen, u, v, surface: style.surface, color: style.color, widthMm: 2 * radius };
}

/** Every robot's ink, on every surface. */
export class Ink {
  /** From the bottom up. */
  segments: Segment[] = [];
  readonly shapes = new Shapes();
  private readonly trails = new Map<number, Trail>();
  private readonly indexes: (InkIndex | undefined)[] = [];
  private ops: InkOp[] = [];
  private opened = 0;

  trailOf(seat: number, pen: number): Trail {
    const id = seat * LIMITS.pens + pen;
    const trail = this.trails.get(id) ?? new Trail(this, id);
    this.trails.set(id, trail);
    return trail;
  }

  lengthOf(seat: number): number {
    return [...this.trails.values()].reduce(
      (sum, trail) => sum + (seatOfPen(trail.id) === seat ? trail.lengthMm : 0),
      0,
    );
  }

  indexOf(surface: number): InkIndex {
    this.indexes[surface] ??= new InkIndex(this.shapes);
    return this.indexes[surface];
  }

  openSegment(style: StrokeStyle, u: number, v: number, radius: number, startsStroke: boolean): Segment {
    const segment = new Segment(this.opened++, style, u, v, radius);
    segment.open = true;
    segment.startsStroke = startsStroke;
    this.segments.push(segment);
    this.shapes.measure(segment);
    this.indexOf(style.surface).file(segment, u, v, u, v);
    this.announce(openingOp(segment));
    return segment;
  }

  announce(op: InkOp): void {
    this.ops.push(op);
  }

  /** Removes a robot's ink, and so reveals what lay beneath. */
  erase(seat: number): void {
    for (const trail of this.trails.values()) if (seatOfPen(trail.id) === seat) trail.lift();
    const doomed = ({ style: { pen } }: Segment): boolean => pen !== undefined && seatOfPen(pen.id) === seat;
    this.segments = this.segments.filter((segment) => !doomed(segment));
    for (const index of this.indexes) index?.erase(doomed);
    this.announce({ op: 'erase', seat });
  }

  /** What has changed since this was last called. */
  takeChanges(): InkOp[] {
    const { ops } = this;
    this.ops = [];
    for (const trail of this.trails.values()) {
      if (trail.tip && trail.moved) ops.push({ op: 'tip', pen: trail.id, u: trail.tip.bx, v: trail.tip.by });
      trail.moved = false;
    }
    return ops;
  }

  /** Changes that draw all the ink there is, on a clean arena. */
  redraw(): InkOp[] {
    return this.segments.flatMap((segment): InkOp[] => {
      if (!segment.open && !segment.endsStroke) return [openingOp(segment)];
      const pen = segment.style.pen?.id ?? 0;
      return [openingOp(segment), { op: segment.open ? 'tip' : 'end', pen, u: segment.bx, v: segment.by }];
    });
  }
}
