// An arena from a stranger is read and tried where it can hold up no match.
import {
  type Arena,
  contentsOf,
  fixedObjects,
  InputError,
  isSeason,
  parseArena,
  props,
  standardRobot,
  tidyText,
  triangleCountOf,
} from '@inktrack/formats';
import { distancesAlong } from '@inktrack/geometry';
import { type Engine, Match } from '@inktrack/match';

/** A few slow ticks may be the fault of other work on the machine. */
const TRIAL = { ticks: 50, slowMs: 40, mostSlow: 10 };
/** Each of these takes about as long to build, or to keep going, as a plain match does. */
const UNIT = { shapes: 400, triangles: 15_000, movingShapes: 40, paintedMm: 100_000, fills: 100 };

/** An arena's `weight` is 0 if it is no more work than the built-in ones. */
export type ArenaVerdict = { arena: Arena; weight: number } | { error: string };

export const tooHeavy = (name: string): ArenaVerdict => ({
  error: `${name} is too much work for this server. Take out some models or movable things, above all those that lie inside each other.`,
});

function weightOf(arena: Arena): number {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const moving = props(arena).flatMap(({ shapes }) => shapes);
  const shapes = [...fixedObjects(arena), ...moving];
  const paintedMm = sum(contentsOf(arena).lines.map(({ points }) => distancesAlong(points)[points.length - 1]));
  return Math.floor(
    shapes.length / UNIT.shapes +
      sum(shapes.map(triangleCountOf)) / UNIT.triangles +
      moving.length / UNIT.movingShapes +
      paintedMm / UNIT.paintedMm +
      // A small file can hold millions of pixels.
      Number(arena.picture !== undefined) +
      (arena.fills?.length ?? 0) / UNIT.fills,
  );
}

export async function tryArena(engine: Engine, text: string, name: string): Promise<ArenaVerdict> {
  try {
    const arena = parseArena(tidyText(text), name);
    const entrants = [{ name: 'The robot', robot: standardRobot() }];
    const match = await Match.create(engine, { mode: isSeason(arena) ? 'fll' : 'practice', seed: 1, arena, entrants });
    for (let tick = 0, slow = 0; tick < TRIAL.ticks && !match.over; tick++) {
      const began = performance.now();
      match.step();
      if (performance.now() - began > TRIAL.slowMs && ++slow > TRIAL.mostSlow) return tooHeavy(name);
    }
    return { arena, weight: weightOf(arena) };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}
