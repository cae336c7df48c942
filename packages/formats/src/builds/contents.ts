// All that is in an arena, once its builds have been carried out.
import { distancesAlong } from '@inktrack/geometry';
import type { Arena, PaintedLine } from '../arena.ts';
import { LIMITS } from '../limits.ts';
import type { ArenaObject, Model, Shape } from '../scenery.ts';
import { type Solid, triangleCountOf } from '../solids.ts';
import { copiesInRow, copiesOver } from './cloners.ts';
import { paintOf, solidsOfWall } from './paths.ts';
import type { Build } from './schema.ts';
import { modelOfGate, solidsOfDeck } from './structures.ts';

export type Source = Partial<Pick<Arena, 'objects' | 'lines' | 'models' | 'builds' | 'meshes'>>;

export interface Contents {
  /** Those with a weight can move. */
  objects: (Solid & Pick<ArenaObject, 'id' | 'grams' | 'magnetic'>)[];
  lines: PaintedLine[];
  models: Model[];
  /** Why the arena cannot be used. Its contents then stop short. */
  fault?: { path: PropertyKey[]; message: string };
}

const TOO_MANY = `an arena has at most ${LIMITS.arenaObjects} objects, counting copies, pieces of walls and models' shapes`;

export function solidOf<Kind extends Shape>(shape: Kind, { meshes = [] }: Source): Kind & Solid {
  return shape.type === 'mesh' ? { ...shape, data: meshes.find(({ id }) => id === shape.mesh) } : shape;
}

/** What one build adds to its arena. */
export function contentsOfBuild(build: Build, arena: Source): Contents {
  const nothing: Contents = { objects: [], lines: [], models: [] };
  if (build.type === 'line') return { ...nothing, lines: paintOf(build) };
  if (build.type === 'wall') return { ...nothing, objects: solidsOfWall(build) };
  if (build.type === 'deck') return { ...nothing, objects: solidsOfDeck(build) };
  if (build.type === 'gate') return { ...nothing, models: [modelOfGate(build)] };
  if (build.type === 'row') return { ...nothing, objects: copiesInRow(build).map((copy) => solidOf(copy, arena)) };
  const target = arena.objects?.find(({ id }) => id === build.target);
  if (!target) return { ...nothing, fault: { path: ['target'], message: `there is no object "${build.target}"` } };
  const copies = copiesOver(build, solidOf(target, arena));
  if (!copies) return { ...nothing, fault: { path: ['spacing'], message: TOO_MANY } };
  return { ...nothing, objects: copies.map((copy) => solidOf(copy, arena)) };
}

/** Adds up what has been added, so that no more is built once there is too much. */
class Tally {
  private readonly sums = { objects: 0, props: 0, triangles: 0, points: 0, length: 0 };

  constructor(private readonly arena: Source) {}

  faultAfter({ objects, lines, models }: Contents): string | undefined {
    const { sums } = this;
    const bodies = models.flatMap((model) => model.bodies);
    const shapes = [...models.map(({ fixed }) => fixed), ...bodies.map((body) => body.shapes)].flat();
    const solids = [...objects, ...shapes.map((shape) => solidOf(shape, this.arena))];
    const lost = solids.find(({ type, data }) => type === 'mesh' && !data);
    if (lost) return `there is no mesh "${lost.mesh ?? ''}"`;
    sums.objects += solids.length;
    sums.props += bodies.length + objects.filter(({ grams }) => grams).length;
    for (const solid of solids) sums.triangles += triangleCountOf(solid);
    for (const { points } of lines) {
      sums.points += points.length;
      sums.length += distancesAlong(points)[points.length - 1];
    }
    if (sums.objects > LIMITS.arenaObjects) return TOO_MANY;
    if (sums.props > LIMITS.props) return `at most ${LIMITS.props} objects can have a weight`;
    if (sums.triangles > LIMITS.arenaTriangles) return `an arena has at most ${LIMITS.arenaTriangles} triangles`;
    if (sums.points > LIMITS.paintedPoints) return `lines have at most ${LIMITS.paintedPoints} points in all`;
    return sums.length > LIMITS.paintedLengthMm
      ? `lines are at most ${LIMITS.paintedLengthMm} mm long in all`
      : undefined;
  }
}

function* partsOf(arena: Source): Generator<[path: PropertyKey[], Contents]> {
  const { objects = [], lines = [], models = [], builds = [] } = arena;
  yield [['lines'], { objects: [], lines, models: [] }];
  yield [['objects'], { objects: objects.map((object) => solidOf(object, arena)), lines: [], models: [] }];
  yield [['models'], { objects: [], lines: [], models }];
  for (const [index, build] of builds.entries()) yield [['builds', index], contentsOfBuild(build, arena)];
}

const known = new WeakMap<Source, Contents>();

/** The arena's own objects, lines and models, and then those of its builds. An arena must not change after this. */
export function contentsOf(arena: Source): Contents {
  let all = known.get(arena);
  if (all) return all;
  all = { objects: [], lines: [], models: [] };
  known.set(arena, all);
  const tally = new Tally(arena);
  for (const [path, part] of partsOf(arena)) {
    const message = part.fault?.message ?? tally.faultAfter(part);
    if (message) return Object.assign(all, { fault: { path: [...path, ...(part.fault?.path ?? [])], message } });
    all.objects.push(...part.objects);
    all.lines.push(...part.lines);
    all.models.push(...part.models);
  }
  return all;
}
