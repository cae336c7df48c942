// How the items of an arena look in the builder, and how they can be taken hold of.
import {
  type Arena,
  contentsOfBuild,
  LIMITS,
  layOut,
  linkPoses,
  type Model,
  placeOfModel,
  poseAt,
  poseOf,
  type Solid,
  type Source,
  solidOf,
  standardRobot,
} from '@inktrack/formats';
import { anglesOf, areaOf, compose, type Point, type Pose, placed, type Vec3 } from '@inktrack/geometry';
import type { Look } from '@inktrack/scene/editing';
import type { Item as Shown } from '../../editing/rules.ts';
import { type Item, itemsOf, type Key } from '../edits/items.ts';
import { levelOf, levelsOf } from '../edits/levels.ts';
import { isSimple, placementOf, shapesOfModel } from '../edits/placement.ts';
import { namer } from '../naming.ts';
import { levelsHiddenIn } from './levels.ts';

const ZONE = '#0b63d6';
const START = '#15883e';
/** So that a click finds a line before a zone, and a zone before the paint under it. */
const BENEATH = { zone: -0.1, fill: -0.2 };
const ARROW: Point[] = [
  [-40, 120],
  [40, 120],
  [0, 180],
];
const SIDE = [1, LIMITS.arenaSideMm] as const;
const EXTENT = [LIMITS.thinnestMm, LIMITS.arenaSideMm] as const;
const PANEL = [20, 2000] as const;
const ROBOT_LINKS = layOut(standardRobot());

const anticlockwise = (points: Point[]): Point[] => (areaOf(points) < 0 ? points.toReversed() : points);

function zoneLook(outlines: Point[][], opacity = 0.12): Look {
  return {
    areas: outlines.map((points) => ({ points: anticlockwise(points), color: ZONE, opacity, z: BENEATH.zone })),
    wires: outlines.map((points) => ({
      color: ZONE,
      points: [...points, points[0]].map((point): Vec3 => [...point, 0.5]),
    })),
  };
}

export function within(outer: Pose, solid: Solid): Solid {
  const { position, rotation } = compose(outer, poseOf(solid));
  return { ...solid, position, ...anglesOf(rotation) };
}

function modelLook(model: Model, source: Source): Look {
  const place = placeOfModel(model);
  return {
    ...zoneLook(
      model.zones.map(({ points }) => placed(points, place)),
      0.08,
    ),
    solids: shapesOfModel(model).map((shape) => within(poseAt(place), solidOf(shape, source))),
  };
}

export function lookOf({ list, value }: Item, source: Source): Look {
  if (list === 'objects') return { solids: [solidOf(value, source)] };
  if (list === 'models') return modelLook(value, source);
  if (list === 'zones') return zoneLook([value.points]);
  if (list === 'lines') return { lines: [value] };
  // The floor shows its paint. This is only there to be clicked.
  if (list === 'fills')
    return { areas: [{ points: anticlockwise(value.points), color: value.color, opacity: 0, z: BENEATH.fill }] };
  if (list === 'starts') {
    const poses = linkPoses(ROBOT_LINKS, poseAt(value, value.z));
    return {
      parts: ROBOT_LINKS.flatMap(({ parts }, i) =>
        parts.map((each) => ({ ...each, pose: compose(poses[i], each.pose) })),
      ),
      areas: [{ points: placed(ARROW, value), color: START, z: value.z }],
      isFaint: true,
    };
  }
  const { objects, lines, models } = contentsOfBuild(value, source);
  return models.length > 0 ? modelLook(models[0], source) : { solids: objects, lines };
}

function holdOn(item: Item): Pick<Shown, 'moves' | 'turns' | 'box' | 'resizes'> {
  const { list, value } = item;
  const { size } = placementOf(item);
  const box = { centre: [0, 0, size[2] / 2] satisfies Vec3, size };
  const [raised, flat] = [
    { moves: 'free', turns: 'upright' },
    { moves: 'level', turns: 'upright' },
  ] as const;
  if (list === 'objects') return { moves: 'free', turns: 'free', box, resizes: [EXTENT, EXTENT, EXTENT] };
  if (list === 'zones' || list === 'fills') return { ...flat, box, resizes: [SIDE, SIDE] };
  if (list === 'lines') return flat;
  if (list === 'starts') return raised;
  if (list === 'models') return isSimple(value) ? { ...raised, box, resizes: [EXTENT, EXTENT, EXTENT] } : raised;
  if (value.type === 'deck') return { ...raised, box, resizes: [SIDE, SIDE, SIDE] };
  if (value.type === 'gate') return { ...raised, box, resizes: [PANEL, undefined, PANEL] };
  if (value.type === 'cover') return { moves: 'never', turns: 'never' };
  return value.type === 'line' ? flat : raised;
}

/** A cover changes with the object that it lies on. */
function targetOf({ list, value }: Item, { objects }: Arena): object | undefined {
  return list === 'builds' && value.type === 'cover' ? objects.find(({ id }) => id === value.target) : undefined;
}

const known = new WeakMap<Item['value'], { target: object | undefined; shown: Shown }>();

function shownOf(key: Key, name: string, item: Item, arena: Arena): Shown {
  const [last, target] = [known.get(item.value), targetOf(item, arena)];
  const same = last && last.target === target ? last.shown : undefined;
  if (same?.key === key && same.name === name) return same;
  const look = same?.look ?? lookOf(item, arena);
  const shown = { key, name, look, pose: poseOf(placementOf(item)), ...holdOn(item) };
  known.set(item.value, { target, shown });
  return shown;
}

/** Those on the levels that are shown. */
export function shownItems(arena: Arena): Shown[] {
  const [levels, hidden] = [levelsOf(arena), levelsHiddenIn(arena)];
  const nameOf = namer();
  return [...itemsOf(arena)].flatMap(([key, item]) => {
    const name = nameOf(item);
    return hidden.length > 0 && hidden.includes(levelOf(item, arena, levels)) ? [] : shownOf(key, name, item, arena);
  });
}
