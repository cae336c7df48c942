// Where a hand puts something down: snapping, walls, and whether it is in a launch area.
import {
  areaAround,
  layOut,
  piecesOfRobot,
  piecesOfShapes,
  poseAt,
  props,
  type Robot,
  type Season,
  shadowOf,
  thingsOf,
} from '@inktrack/formats';
import { boundsOf, clamp, ORIGIN, type Place, type Point, placed, wrapDeg } from '@inktrack/geometry';

export const SNAP = { mm: 10, degrees: 5, wallMm: 15 };

export type Standing = 'launchArea' | 'home' | 'outside';

export interface LooseThing {
  id: string;
  name: string;
  /** Among the season's props. */
  index: number;
  /** From above, around its own place. */
  outline: Point[];
}

export function outlineOfRobot(robot: Robot, worn: string[]): Point[] {
  const attachments = robot.attachments?.map((each) => ({ ...each, worn: worn.includes(each.name) }));
  return shadowOf(piecesOfRobot(layOut({ ...robot, attachments }), poseAt({ x: 0, y: 0, heading: 0 })).flat());
}

export function looseThings(season: Season): LooseThing[] {
  const all = props(season);
  return thingsOf(season).flatMap(({ id, name, kind }) => {
    const index = all.findIndex((prop) => prop.id === id);
    if (kind !== 'loose') return [];
    return [{ id, name, index, outline: shadowOf(piecesOfShapes(all[index].shapes, ORIGIN).flat()) }];
  });
}

const stepped = (value: number, step: number): number => step * Math.round(value / step) + 0;

/** Keeps it between the walls, and pulls it flush against one that is within `pullMm`. */
export function betweenWalls(place: Place, outline: Point[], { size }: Pick<Season, 'size'>, pullMm = 0): Place {
  const { least, most } = boundsOf(placed(outline, { x: 0, y: 0, heading: place.heading }));
  const [x, y] = [place.x, place.y].map((at, axis) => {
    // Rounded inwards, so that no corner ends up in the wall.
    const low = Math.ceil(10 * (-size[axis] / 2 - least[axis]) - 1e-6) / 10;
    const high = Math.floor(10 * (size[axis] / 2 - most[axis]) + 1e-6) / 10;
    if (at < low + pullMm) return low;
    return at > high - pullMm ? high : clamp(Math.round(10 * at) / 10, low, high);
  });
  return { x, y, heading: wrapDeg(Math.round(10 * place.heading) / 10) };
}

export function snapped({ x, y, heading }: Place, outline: Point[], season: Pick<Season, 'size'>): Place {
  const onGrid = { x: stepped(x, SNAP.mm), y: stepped(y, SNAP.mm), heading: stepped(heading, SNAP.degrees) };
  return betweenWalls(onGrid, outline, season, SNAP.wallMm);
}

export function standingOf(place: Place, outline: Point[], season: Season): Standing {
  const shadow = placed(outline, place);
  if (areaAround(season, 'launchAreas', shadow)) return 'launchArea';
  return areaAround(season, 'homes', shadow) ? 'home' : 'outside';
}
