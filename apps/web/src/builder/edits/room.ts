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
import { boundsOf, encloses, ORIGIN, type Point, type Vec3 } from '@inktrack/geometry';
import { itemsAt, type Made, withAdded, withItem } from './items.ts';
import { placementOf, START_SIZE, shapesOfModel, shiftedBy } from './placement.ts';

type Box = [least: Vec3, most: Vec3];

const STEP_MM = 100;
const MOST_STEPS = 15;
const GAP_MM = 80;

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

/** Shifts what was made to the nearest place where it is in nothing's way, and on the floor or a deck of its level. */
export function inTheClear(before: Arena, made: Made): Made {
  const [item] = itemsAt(made.arena, made.keys);
  const alone = withAdded({ ...made.arena, objects: [], lines: [], starts: [], models: [], builds: [] }, [item]).arena;
  const own = boxesIn(alone);
  if (own.length === 0) return made;
  const [least, most] = boxAround(own.flat());
  const foot = placementOf(item).position[2];
  const taken = boxesIn(before).filter((box) => box[0][2] < most[2] && box[1][2] > least[2] + 1);
  const decks = (before.builds ?? []).flatMap((build) =>
    build.type === 'deck' && Math.abs(build.height - foot) <= 5 ? [build.points] : [],
  );
  const [x, y] = before.size.map((side) => side / 2 + 1);
  const grounds = decks.length > 0 ? decks : [rectangle(-x, -y, x, y)];
  const isFree = (shift: Point): boolean =>
    !taken.some((box) =>
      [0, 1].every((i) => box[0][i] - GAP_MM < most[i] + shift[i] && box[1][i] + GAP_MM > least[i] + shift[i]),
    );
  const fits = ([dx, dy]: Point): boolean =>
    grounds.some((ground) => encloses(ground, rectangle(least[0] + dx, least[1] + dy, most[0] + dx, most[1] + dy)));
  const [dx, dy] = SHIFTS.find((shift) => fits(shift) && isFree(shift)) ?? SHIFTS.find(fits) ?? [0, 0];
  return { ...made, arena: withItem(made.arena, made.keys[0], shiftedBy(item, [dx, dy, 0])) };
}
