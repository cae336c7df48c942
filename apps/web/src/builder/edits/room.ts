// Finds a place for something new.
import {
  type Arena,
  type ArenaObject,
  type BuildOf,
  contentsOf,
  piecesOfShapes,
  placeOfModel,
  poseAt,
  rectangle,
  type Source,
} from '@inktrack/formats';
import {
  areaOf,
  boundsOf,
  encloses,
  ORIGIN,
  overlaps,
  type Point,
  placed,
  pointsAlong,
  type Vec3,
} from '@inktrack/geometry';
import { tidy, tidyAll } from '../../editing/units.ts';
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

const decksOf = ({ builds = [] }: Arena): BuildOf<'deck'>[] => builds.filter((build) => build.type === 'deck');

function groundsAt(arena: Arena, level: number): Point[][] {
  const decks = decksOf(arena).filter(({ height }) => Math.abs(height - level) <= 5);
  const [x, y] = arena.size.map((side) => side / 2 + 1);
  return decks.length > 0 ? decks.map(({ points }) => points) : [rectangle(-x, -y, x, y)];
}

/** A ramp's places with its top against the middle of an edge of a deck that is as high. */
function waysUp(ramp: ArenaObject, { points, height }: BuildOf<'deck'>): ArenaObject[] {
  const [[width, depth, rise], foot] = [ramp.size, ramp.position[2]];
  if (Math.abs(foot + rise - height) > 1) return [];
  const corners = areaOf(points) > 0 ? points : points.toReversed();
  return corners.flatMap(([ax, ay], i): ArenaObject[] => {
    const [bx, by] = corners[(i + 1) % corners.length];
    if (Math.hypot(bx - ax, by - ay) < width) return [];
    const heading = tidy((Math.atan2(ay - by, bx - ax) * 180) / Math.PI);
    const [middle] = placed([[0, -depth / 2]], { x: (ax + bx) / 2, y: (ay + by) / 2, heading });
    return [{ ...ramp, position: tidyAll([...middle, foot]), heading }];
  });
}

/** A new ramp, laid against a deck, if there is room for it and for a robot at its foot. */
export function leadingUp(before: Arena, made: Made): Made | undefined {
  const [item] = itemsAt(made.arena, made.keys);
  if (item.list !== 'objects' || item.value.type !== 'ramp') return undefined;
  const [[width, depth, rise], foot] = [item.value.size, item.value.position[2]];
  const taken = boxesIn(before).filter(([least, most]) => least[2] < foot + rise && most[2] > foot + 1);
  const ramp = decksOf(before)
    .flatMap((deck) => waysUp(item.value, deck))
    .find(({ position: [x, y], heading }) => {
      const way = placed(rectangle(-width / 2, -depth / 2 - START_SIZE[1], width / 2, depth / 2 - 1), {
        x,
        y,
        heading,
      });
      return (
        groundsAt(before, foot).some((ground) => encloses(ground, way)) &&
        !taken.some(([least, most]) => overlaps(way, rectangle(least[0], least[1], most[0], most[1])))
      );
    });
  return ramp && { ...made, arena: withItem(made.arena, made.keys[0], { list: 'objects', value: ramp }) };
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
  const grounds = groundsAt(before, foot);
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
  const covered = decksOf(before).flatMap(({ points, height }) =>
    hiddenLevels.includes(height) ? [] : [columnOver(points, height)],
  );
  const [dx, dy] = clearOf([...solid, ...covered, ...outlinesIn(before)]) ??
    clearOf([...solid, ...covered]) ??
    clearOf(solid) ??
    places[0] ?? [0, 0];
  return { ...made, arena: withItem(made.arena, made.keys[0], shiftedBy(item, [dx, dy, 0])) };
}
