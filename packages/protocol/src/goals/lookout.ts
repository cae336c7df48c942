import { LIMITS, type Surface, surfacesOf } from '@inktrack/formats';
import type { Point } from '@inktrack/formats/lesson';
import { atan2Deg, length2, rotate, transform, wrapDeg } from '@inktrack/geometry';
import type { Frame, InkOp, Stage } from '../frame.ts';
import { TICKS_PER_SECOND } from '../time.ts';
import type { Sight, Stretch } from './watcher.ts';

/** A robot that stays within these stands still. */
const STILL = { mm: 3, degrees: 2 };

/** Turns a run's frames into what the first seat's robot did. */
export class Lookout {
  sight: Sight;
  private readonly surfaces: Surface[];
  private readonly pens = new Map<number, { surface: number; tip: Point }>();
  private standing: { place: Point; heading: number; since: number } | undefined;

  constructor(readonly stage: Stage) {
    this.surfaces = surfacesOf(stage.arena);
    const origin: Point = [0, 0];
    const rivalsLeft = stage.seats.length - 1;
    this.sight = {
      seconds: 0,
      moved: [origin, origin],
      heading: 0,
      ink: [],
      stillSeconds: 0,
      hasMoved: false,
      rivalsLeft,
      hasWon: false,
    };
  }

  see({ tick, tracks: [track], ink, events }: Frame): Sight {
    const before = this.sight;
    const seconds = tick / TICKS_PER_SECOND;
    const outs = events.filter((event) => event.kind === 'out');
    const out = before.out ?? outs.find(({ seat }) => seat === 0)?.cause;
    const rivalsLeft = before.rivalsLeft - outs.filter(({ seat }) => seat > 0).length;
    const place: Point = out ? before.moved[1] : [track[0], track[1]];
    const ahead = out ? undefined : rotate([track[3], track[4], track[5], track[6]], [0, 1, 0]);
    const heading = ahead ? atan2Deg(ahead[0], ahead[1]) : before.heading;

    const moved: Stretch = [this.standing ? before.moved[1] : place, place];
    this.standing ??= { place, heading, since: seconds };
    const stood = this.standing;
    const isStill =
      length2(place[0] - stood.place[0], place[1] - stood.place[1]) <= STILL.mm &&
      Math.abs(wrapDeg(heading - stood.heading)) <= STILL.degrees;
    if (!isStill) this.standing = { place, heading, since: seconds };

    this.sight = {
      seconds,
      moved,
      heading,
      ink: ink.flatMap((op) => this.stretchOf(op)),
      stillSeconds: seconds - this.standing.since,
      hasMoved: before.hasMoved || !isStill,
      rivalsLeft,
      hasWon: this.stage.seats.length > 1 && rivalsLeft === 0 && !out,
      out,
    };
    return this.sight;
  }

  private stretchOf(op: InkOp): Stretch[] {
    if (op.op === 'erase' || op.pen >= LIMITS.pens) return [];
    const last = this.pens.get(op.pen);
    const surface = op.op === 'start' ? op.surface : last?.surface;
    if (surface === undefined) return [];
    const [x, y] = transform(this.surfaces[surface].pose, [op.u, op.v, 0]);
    const tip: Point = [x, y];
    this.pens.set(op.pen, { surface, tip });
    return [[last && op.op !== 'start' ? last.tip : tip, tip]];
  }
}
