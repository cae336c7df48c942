// What a season's file allows, but a round would suffer from.
import {
  type Arena,
  areaAround,
  collide,
  contentsOf,
  layOut,
  type Model,
  type Pieces,
  piecesOfRobot,
  piecesOfShapes,
  placeOfModel,
  poseAt,
  type Season,
  shadowOf,
  standardRobot,
  zonesOf,
} from '@inktrack/formats';
import { ORIGIN, type Place, type Point } from '@inktrack/geometry';

const SEARCH_STEP_MM = 120;
const ROBOT_LINKS = layOut(standardRobot());

export const piecesOfModel = (model: Model, place: Place = placeOfModel(model)): Pieces =>
  piecesOfShapes([...model.fixed, ...model.bodies.flatMap(({ shapes }) => shapes)], poseAt(place));

const piecesOfObjects = (arena: Arena): Pieces => piecesOfShapes(contentsOf(arena).objects, ORIGIN);

export const outlineOfRobot = (place: Place): Point[] => shadowOf(piecesOfRobot(ROBOT_LINKS, poseAt(place)).flat());

export const startOf = ({ starts }: Arena): Place => starts[0] ?? { x: 0, y: 0, heading: 0 };

export type Clash =
  | { kind: 'models'; model: Model; other: Model }
  | { kind: 'wall' | 'offTable' | 'onStart'; model: Model }
  | { kind: 'zoneOffTable'; name: string }
  | { kind: 'start' };

export function clashesIn(season: Season): Clash[] {
  const isOff = ([x, y]: Point): boolean => Math.abs(x) > season.size[0] / 2 || Math.abs(y) > season.size[1] / 2;
  const walls = piecesOfObjects(season);
  const robot = piecesOfRobot(ROBOT_LINKS, poseAt(startOf(season)));
  const standing = (season.models ?? []).map((model) => ({ model, pieces: piecesOfModel(model) }));
  const clashes: Clash[] = [];
  for (const [index, { model, pieces }] of standing.entries()) {
    if (collide(pieces, walls)) clashes.push({ kind: 'wall', model });
    else if (isOff(model.position)) clashes.push({ kind: 'offTable', model });
    if (collide(pieces, robot)) clashes.push({ kind: 'onStart', model });
    for (const other of standing.slice(0, index))
      if (collide(pieces, other.pieces)) clashes.push({ kind: 'models', model, other: other.model });
  }
  for (const { id, name, points } of zonesOf(season))
    if (id.includes('.') && points.some(isOff)) clashes.push({ kind: 'zoneOffTable', name });
  if (!areaAround(season, 'launchAreas', shadowOf(robot.flat()))) clashes.push({ kind: 'start' });
  return clashes;
}

/** The place nearest to `near` where a new model is in nothing's way, or else `near` itself. */
export function roomFor(arena: Arena, model: Model, near: Point): Point {
  const taken = [...piecesOfObjects(arena), ...(arena.models ?? []).flatMap((each) => piecesOfModel(each))];
  const steps = [0, 1, -1, 2, -2, 3, -3].map((step) => step * SEARCH_STEP_MM);
  const isFree = ([x, y]: Point): boolean =>
    Math.abs(x) < arena.size[0] / 2 &&
    Math.abs(y) < arena.size[1] / 2 &&
    !collide(piecesOfModel(model, { x, y, heading: model.heading }), taken);
  return (
    steps
      .flatMap((dx) => steps.map((dy): Point => [dx, dy]))
      .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
      .map(([dx, dy]): Point => [near[0] + dx, near[1] + dy])
      .find(isFree) ?? near
  );
}
