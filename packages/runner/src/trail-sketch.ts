import { length2 } from '@inktrack/geometry';
import type { Frame } from '@inktrack/protocol';

const MOST_POINTS = 2000;
const FIRST_SPACING_MM = 15;
/** No robot drives this fast. */
const CARRIED_MM_PER_TICK = 25;

interface Mark {
  x: number;
  y: number;
  isPutDown: boolean;
}

function pointsOf(path: Mark[]): number[] {
  const points: number[] = [];
  for (const { x, y, isPutDown } of path) {
    points.push(x, y);
    if (isPutDown) points.push(x, y);
  }
  return points;
}

const thinned = (path: Mark[]): Mark[] =>
  path.flatMap((mark, i) =>
    i % 2 === 0 ? { ...mark, isPutDown: mark.isPutDown || (i > 0 && path[i - 1].isPutDown) } : [],
  );

/** A rough drawing of where the robots have driven, for a thumbnail. It gets rougher as it grows, and so stays small. */
export class TrailSketch {
  private paths: Mark[][];
  private readonly seen: { x: number; y: number; tick: number }[] = [];
  private spacingMm = FIRST_SPACING_MM;
  private points = 0;

  constructor(seats: number) {
    this.paths = Array.from({ length: seats }, () => []);
  }

  add({ tick, tracks }: Pick<Frame, 'tick' | 'tracks'>): void {
    for (let seat = 0; seat < this.paths.length; seat++) {
      const path = this.paths[seat];
      const { 0: x, 1: y } = tracks[seat];
      if (x === undefined) continue;
      this.seen[seat] ??= { x, y, tick };
      const before = this.seen[seat];
      const isPutDown = length2(x - before.x, y - before.y) > CARRIED_MM_PER_TICK * (tick - before.tick);
      before.x = x;
      before.y = y;
      before.tick = tick;
      const last = path.at(-1);
      if (last && !isPutDown && length2(x - last.x, y - last.y) < this.spacingMm) continue;
      path.push({ x: Math.round(x), y: Math.round(y), isPutDown });
      this.points += isPutDown ? 2 : 1;
    }
    if (this.points <= MOST_POINTS) return;
    this.paths = this.paths.map(thinned);
    this.points = this.trails().flat().length / 2;
    this.spacingMm *= 2;
  }

  /** A point comes twice where the robot was put down, and did not drive to. */
  trails(): number[][] {
    return this.paths.map(pointsOf);
  }
}
