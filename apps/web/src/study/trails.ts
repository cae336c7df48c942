import { surfacesOf } from '@inktrack/formats';
import { hexFromRgb } from '@inktrack/geometry';
import { type InkOp, pointsInArena, Trails } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { eachPaced } from './pacing.ts';
import { type Drawing, drawPlan, type Point, pathData, regionAround, xmlText } from './plan.ts';

export interface TrailChoice {
  /** The ink as it lay at this tick. Without one, all that was ever drawn, even if it was erased. */
  tick?: number;
  /** Only the robots with this name. */
  name?: string;
}

async function trailsOf(replay: Replay, tick: number | undefined, signal?: AbortSignal) {
  const surfaces = surfacesOf(replay.stage.arena);
  const trails = new Trails();
  const apply = (ink: InkOp): void => {
    if (ink.op !== 'erase' || tick !== undefined) trails.apply(ink);
  };
  await eachPaced(replay.ink(-1, tick ?? replay.lastTick), apply, signal);
  return trails.all.map((trail) => ({
    ...trail,
    points: pointsInArena(trail, surfaces).map(([x, y]): Point => [x, y]),
  }));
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
