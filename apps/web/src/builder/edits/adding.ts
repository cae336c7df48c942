// New items, as they are before anyone has changed them.
import {
  type Arena,
  type ArenaObject,
  type BuildOf,
  type MechanismKind,
  makeArena,
  rectangle,
} from '@inktrack/formats';
import type { Path, PathSegment, Point, Vec3 } from '@inktrack/geometry';
import { modelOfKind } from '../../season/edits/arenas.ts';
import { builderText, kindText } from '../../text/builder.ts';
import { withMissionOf } from './game.ts';
import { type Item, itemsAt, type Made, withNew } from './items.ts';
import { withMovement } from './moving.ts';
import { segmentOf } from './paths.ts';
import { shiftedBy } from './placement.ts';

const DECK_RISE_MM = 120;
const WALL_MM = 24;

export const emptyArena = (): Arena =>
  makeArena({ name: builderText.newName, size: [2400, 1600], starts: [{ x: 0, y: -600 }] });

const object = (type: ArenaObject['type'], size: Vec3, color: string, more?: Partial<ArenaObject>): Item => ({
  list: 'objects',
  value: { type, position: [0, 0, 0], size, heading: 0, color, ...more },
});

function itemOnPath(type: 'wall' | 'line', path: Path, level: number): Item {
  const shared = { path: { closed: false, ...path }, openings: [] };
  const value: BuildOf<'wall' | 'line'> =
    type === 'wall'
      ? { type, ...shared, base: level, height: 80, thickness: WALL_MM, color: '#9aa5b8' }
      : { type, ...shared, width: 20, color: '#000000' };
  return { list: 'builds', value };
}

const across = (type: PathSegment['type']): Path => ({
  start: [-400, 0],
  segments: [segmentOf(type, [-400, 0], [400, 0])],
});

const FIRST = {
  wall: itemOnPath('wall', across('line'), 0),
  curvedWall: itemOnPath('wall', across('arc'), 0),
  line: itemOnPath('line', across('line'), 0),
  curvedLine: itemOnPath('line', across('bezier'), 0),
  box: object('box', [160, 160, 80], '#e8863a'),
  cylinder: object('cylinder', [120, 120, 120], '#2fb56b'),
  sphere: object('sphere', [120, 120, 120], '#8a5cd6'),
  ramp: object('ramp', [300, 600, DECK_RISE_MM], '#5b9be8'),
  deck: {
    list: 'builds',
    value: {
      type: 'deck',
      points: rectangle(-300, -300, 300, 300),
      height: DECK_RISE_MM,
      thickness: 12,
      legs: true,
      color: '#d9c7a3',
    },
  },
  prop: object('box', [56, 56, 56], '#ffc21f', { grams: 30 }),
  ball: object('sphere', [52, 52, 52], '#e23b3b', { grams: 20 }),
  magnetic: object('cylinder', [48, 48, 16], '#566070', { grams: 20, magnetic: true }),
  hinge: object('box', [200, 12, 64], '#2f6fe0'),
  slider: object('box', [120, 40, 56], '#e23b3b'),
  gate: {
    list: 'builds',
    value: {
      type: 'gate',
      id: 'gate',
      name: kindText.gate,
      position: [0, 0, 0],
      heading: 0,
      size: [260, 80],
      frame: 24,
      beam: false,
      hinge: 'left',
      swing: [90, 90],
      color: '#2f6fe0',
      frameColor: '#566070',
    },
  },
  start: { list: 'starts', value: { x: 0, y: 0, heading: 0 } },
  zone: { list: 'zones', value: { id: 'zone', name: kindText.zone, points: rectangle(-150, -150, 150, 150) } },
} satisfies Record<string, Item>;

export type Addable = keyof typeof FIRST;

/** `at` is on the level that it goes on. */
export function withKind(arena: Arena, kind: Addable, at: Vec3): Made {
  const made = withNew(arena, [shiftedBy(FIRST[kind], at)]);
  return kind === 'hinge' || kind === 'slider' ? withMovement(made.arena, made.keys[0], kind) : made;
}

/** In an arena with a score sheet, it brings its mission. */
export function withMechanism(arena: Arena, kind: MechanismKind, at: Vec3): Made {
  const made = withNew(arena, [shiftedBy({ list: 'models', value: modelOfKind(kind) }, at)]);
  const [item] = itemsAt(made.arena, made.keys);
  return item.list === 'models' ? { ...made, arena: withMissionOf(made.arena, item.value) } : made;
}

export type Drawable = 'wall' | 'line' | 'deck' | 'zone';

export function itemThrough(kind: Drawable, points: Point[], level: number, closed: boolean): Item {
  if (kind === 'zone') return { list: 'zones', value: { ...FIRST.zone.value, points } };
  if (kind === 'deck') return { list: 'builds', value: { ...FIRST.deck.value, points, height: level + DECK_RISE_MM } };
  const [start, ...rest] = points;
  const segments = (closed ? [...rest, start] : rest).map((to): PathSegment => ({ type: 'line', to }));
  return itemOnPath(kind, { start, segments, closed }, level);
}

/** They stand just outside the floor. */
export function withWallsAround(arena: Arena): Made {
  const [x, y] = arena.size.map((side) => (side + WALL_MM) / 2);
  return withNew(arena, [itemThrough('wall', rectangle(-x, -y, x, y), 0, true)]);
}

export const withDuplicates = (arena: Arena, keys: readonly string[], offset: Vec3): Made =>
  withNew(
    arena,
    itemsAt(arena, keys).map((item) => shiftedBy(item, offset)),
  );
