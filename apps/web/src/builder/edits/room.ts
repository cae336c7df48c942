// Finds a place for something new.
import {
  type Arena,
  contentsOf,
  piecesOfShapes,
  placeOfModel,
  poseAt,
  rectangle,
  type Source,
} from '@inktrack/formats';
import { boundsOf, encloses, ORIGIN, type Point, pointsAlong, type Vec3 } from '@inktrack/geometry';
import { itemsAt, type Made, withAdded, withItem } from './items.ts';
import { placementOf, START_SIZE, shapesOfModel, shiftedBy } from './placement.ts';

type Box = [least: Vec3, most: Vec3];

const STEP_MM = 100;
const MOST_STEPS = 15;
const GAP_MM = 80;
/** Paint counts as this high, so that it is in the way of what stands on the floor. */
const PAINT_MM = 2;

const STEPS = Array.from({ length: 2 * MOST_STEPS + 1 }, (_, i) => STEP_MM * (i - MOST_STEPS));
const SHIFTS = STEPS.flatMap((x) => STEPS.map((y): Point => [x, y])).sort(
  (a, b) => Math.hypot(...a) - Math.hypot(...b),
);

function boxAround(corners: Vec3[]): Box {
  const { least, most } = boundsOf(corners.map(([x, y]) => [x, y]));
  const heights = corners.map((corner) => corner[2]);
  return [
    [...least, heights.reduce((a, b) => Math.min(a, b))],
    [...most, heights.reduce((a, b) => Math.max(a, b))],
  ];
}

function columnOver(points: Point[], height: number): Box {
  const { least, most } = boundsOf(points);
  return [
    [...least, 0],
    [...most, height],
  ];
}

function boxesIn(arena: Source & Pick<Arena, 'starts'>): Box[] {
  const { objects, models } = contentsOf(arena);
  const robot = {
    type: 'box',
    position: [0, 0, 0],
    size: START_SIZE,
    heading: 0,
    color: '',
  } satisfies (typeof objects)[number];
  return [
    ...piecesOfShapes(objects, ORIGIN),
    ...models.flatMap((model) => piecesOfShapes(shapesOfModel(model), poseAt(placeOfModel(model)))),
    ...arena.starts.flatMap((start) => piecesOfShapes([robot], poseAt(start, start.z))),
  ].map(boxAround);
}

function outlinesIn({ zones = [], builds = [] }: Arena): Box[] {
  const lines = builds.flatMap((build) => (build.type === 'line' ? [pointsAlong(build.path)] : []));
  return [...zones.map(({ points }) => points), ...lines].map((points) => columnOver(points, PAINT_MM));
}

/**
 * Shifts what was made to the nearest place on the floor, or on a deck of its level, where it is in nothing's way.
 * If it can, it also keeps off zones and lines, and out from under the decks that are shown, which would hide it.
 */
export function inTheClear(before: Arena, made: Made, hiddenLevels: number[] = []): Made {
  const [item] = itemsAt(made.arena, made.keys);
  const bare = { ...made.arena, objects: [], lines: [], starts: [], models: [], builds: [], zones: [] };
  const alone = withAdded(bare, [item]).arena;
  const own = [...boxesIn(alone), ...outlinesIn(alone)];
  if (own.length === 0) return made;
  const [least, most] = boxAround(own.flat());
  const foot = placementOf(item).position[2];
  const decks = (before.builds ?? []).filter((build) => build.type === 'deck');
  const beneath = decks.filter(({ height }) => Math.abs(height - foot) <= 5).map(({ points }) => points);
  const [x, y] = before.size.map((side) => side / 2 + 1);
  const grounds = beneath.length > 0 ? beneath : [rectangle(-x, -y, x, y)];
  const places = SHIFTS.filter(([dx, dy]) =>
    grounds.some((ground) => encloses(ground, rectangle(least[0] + dx, least[1] + dy, most[0] + dx, most[1] + dy))),
  );
  const clearOf = (boxes: Box[]): Point | undefined => {
    const taken = boxes.filter((box) => box[0][2] < most[2] && box[1][2] > least[2] + 1);
    return places.find(
      (shift) =>
        !taken.some((box) =>
          [0, 1].every((i) => box[0][i] - GAP_MM < most[i] + shift[i] && box[1][i] + GAP_MM > least[i] + shift[i]),
        ),
    );
  };
  const solid = boxesIn(before);
  const covered = decks.flatMap(({ points, height }) =>
    hiddenLevels.includes(height) ? [] : [columnOver(points, height)],
  );
  const [dx, dy] = clearOf([...solid, ...covered, ...outlinesIn(before)]) ??
    clearOf([...solid, ...covered]) ??
    clearOf(solid) ??
    places[0] ?? [0, 0];
  return { ...made, arena: withItem(made.arena, made.keys[0], shiftedBy(item, [dx, dy, 0])) };
}
