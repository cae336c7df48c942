import { LIMITS, surfacesOf } from '@inktrack/formats';
import { hexFromRgb, type Pose, type Rgb, transform } from '@inktrack/geometry';
import type { InkOp } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { eachPaced } from './pacing.ts';
import { type Drawing, drawPlan, type Point, pathData, regionAround, xmlText } from './plan.ts';

/** From where a pen went down to where it came up, or has got to. */
interface Trail {
  seat: number;
  color: Rgb;
  widthMm: number;
  surface: Pose;
  points: Point[];
}

export interface TrailChoice {
  /** The ink as it lay at this tick. Without one, all that was ever drawn, even if it was erased. */
  tick?: number;
  /** Only the robots with this name. */
  name?: string;
}

async function trailsOf(replay: Replay, tick: number | undefined, signal?: AbortSignal): Promise<Trail[]> {
  const surfaces = surfacesOf(replay.stage.arena);
  const open = new Map<number, Trail>();
  let trails: Trail[] = [];
  const apply = (ink: InkOp): void => {
    if (ink.op === 'erase') {
      if (tick !== undefined) trails = trails.filter(({ seat }) => seat !== ink.seat);
      return;
    }
    if (ink.op === 'start') {
      const { color, widthMm } = ink;
      const trail = {
        seat: Math.floor(ink.pen / LIMITS.pens),
        color,
        widthMm,
        surface: surfaces[ink.surface].pose,
        points: [],
      };
      trails.push(trail);
      open.set(ink.pen, trail);
    }
    const trail = open.get(ink.pen);
    if (!trail) return;
    // The last point is always the moving tip.
    const [x, y] = transform(trail.surface, [ink.u, ink.v, 0]);
    trail.points.splice(-1, 1, [x, y]);
    if (ink.op === 'start' || ink.op === 'corner') trail.points.push([x, y]);
    if (ink.op === 'end') open.delete(ink.pen);
  };
  await eachPaced(replay.ink(-1, tick ?? replay.lastTick), apply, signal);
  return trails;
}

/** Each trail is one path, titled with its robot's name. */
export async function drawTrails(
  replay: Replay,
  { tick, name }: TrailChoice,
  signal?: AbortSignal,
): Promise<Drawing & { count: number }> {
  const { arena, seats } = replay.stage;
  const trails = (await trailsOf(replay, tick, signal)).filter(
    ({ seat }) => seat in seats && (name === undefined || seats[seat].name === name),
  );
  const paths = trails.map(
    ({ seat, color, widthMm, points }) =>
      `<path stroke="${hexFromRgb(color)}" stroke-width="${widthMm}" d="${pathData(points)}"><title>${xmlText(seats[seat].name)}</title></path>`,
  );
  const region = regionAround(
    arena,
    trails.flatMap(({ points }) => points),
  );
  return { ...drawPlan(arena, region, paths), count: trails.length };
}
