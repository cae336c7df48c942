// The points by which the selected item is shaped.

import { type Arena, type BuildOf, type Model, placeOfModel } from '@inktrack/formats';
import { add, type Point, placed, scale, subtract, type Vec3 } from '@inktrack/geometry';
import type { Handle } from '../../editing/rules.ts';
import { tidyAll } from '../../editing/units.ts';
import { boxOf, shifted, tenths, withCorner, withCornerAfter } from '../../season/edits/outlines.ts';
import { handleText, pathText } from '../../text/builder.ts';
import { type Item, itemsAt, type Key, withItem } from '../edits/items.ts';
import * as paths from '../edits/paths.ts';
import { isSimple } from '../edits/placement.ts';

/** With more corners than this, their handles would hide the thing itself. */
const MOST_CORNERS = 60;

/** A handle on a value. It is made anew whenever the value changes, so it can keep the value that it was made for. */
interface Knob<Value> {
  label: string;
  kind: Handle<Arena>['kind'];
  at: Vec3;
  move(to: Point): Value;
  pressed?(): Value;
  removed?(): Value;
}

function lifted<Part, Whole>(knobs: Knob<Part>[], put: (part: Part) => Whole): Knob<Whole>[] {
  return knobs.map(({ move, pressed, removed, ...rest }) => ({
    ...rest,
    move: (to) => put(move(to)),
    pressed: pressed && (() => put(pressed())),
    removed: removed && (() => put(removed())),
  }));
}

function outlineKnobs(points: Point[], z: number): Knob<Point[]>[] {
  if (points.length > MOST_CORNERS) return [];
  return points.flatMap((point, i): Knob<Point[]>[] => {
    const longer = withCornerAfter(points, i);
    return [
      {
        label: pathText.corner(i),
        kind: 'corner',
        at: [...point, z],
        move: (to) => withCorner(points, i, to),
        removed: () => (points.length > 3 ? points.toSpliced(i, 1) : points),
      },
      {
        label: handleText.addAfter(i),
        kind: 'add',
        at: [...longer[i + 1], z],
        move: (to) => longer.with(i + 1, to),
        pressed: () => longer,
      },
    ];
  });
}

function pathKnobs(build: BuildOf<'wall' | 'line'>): Knob<BuildOf<'wall' | 'line'>>[] {
  const { path, openings } = build;
  const z = build.type === 'wall' ? build.base : 0;
  type Own = Knob<typeof path>;
  const corners = paths.cornersOfPath(path).slice(0, paths.isLoop(path) ? -1 : undefined);
  const ofCorners = corners.map(
    (point, corner): Own => ({
      label: pathText.corner(corner),
      kind: 'corner',
      at: [...point, z],
      move: (to) => paths.withSpot(path, { corner }, to),
      removed: () => paths.withoutCorner(path, corner),
    }),
  );
  const ofSegments = path.segments.flatMap((each, segment): Own[] => {
    if (each.type !== 'line')
      return paths.bendsOf(each).map((point, bend) => ({
        label: handleText.bend(segment, bend),
        kind: 'control',
        at: [...point, z],
        move: (to) => paths.withSpot(path, { segment, bend }, to),
        removed: () => paths.withSegmentType(path, segment, 'line'),
      }));
    const split = paths.withSegmentSplit(path, segment);
    const move = (to: Point) => paths.withSpot(split, { corner: segment + 1 }, to);
    return [
      {
        label: handleText.addAfter(segment),
        kind: 'add',
        at: [...split.segments[segment].to, z],
        move,
        pressed: () => split,
      },
    ];
  });
  return [
    ...lifted([...ofSegments, ...ofCorners], (changed) => ({ ...build, path: changed })),
    ...openings.map(
      (opening, i): Knob<typeof build> => ({
        label: pathText.opening(i),
        kind: 'control',
        at: [...paths.pointAt(path, opening.at), build.type === 'wall' ? z + build.height : 0],
        move: (to) => ({ ...build, openings: openings.with(i, { ...opening, at: paths.distanceNearest(path, to) }) }),
        removed: () => ({ ...build, openings: openings.toSpliced(i, 1) }),
      }),
    ),
  ];
}

function rowKnobs(row: BuildOf<'row'>): Knob<BuildOf<'row'>>[] {
  if (row.count < 2) return [];
  const steps = row.per === 'step' ? row.count - 1 : 1;
  const at = add(row.object.position, scale(row.offset, steps));
  const move = (to: Point) => ({
    ...row,
    offset: tidyAll(scale(subtract([...to, at[2]], row.object.position), 1 / steps)),
  });
  return [{ label: handleText.lastCopy, kind: 'control', at, move }];
}

function modelKnobs(model: Model): Knob<Model>[] {
  const place = placeOfModel(model);
  const own = (points: Point[]): Point[] =>
    placed(shifted(points, [-place.x, -place.y]), { x: 0, y: 0, heading: -place.heading }).map(([x, y]) => [
      tenths(x),
      tenths(y),
    ]);
  const [body] = model.bodies;
  if (isSimple(model) && body.joint?.type === 'hinge') {
    const { joint } = body;
    const [x, y, z] = joint.position;
    const move = (to: Point): Model => ({
      ...model,
      bodies: [{ ...body, joint: { ...joint, position: [...own([to])[0], z] } }],
    });
    return [{ label: handleText.pivot, kind: 'control', at: [...placed([[x, y]], place)[0], z], move }];
  }
  return model.zones.map((zone, i) => {
    const points = placed(zone.points, place);
    const [x, y] = boxOf(points).middle;
    return {
      label: handleText.zone(zone.name),
      kind: 'control',
      at: [x, y, 0],
      move: (to) => ({
        ...model,
        zones: model.zones.with(i, { ...zone, points: own(shifted(points, [to[0] - x, to[1] - y])) }),
      }),
    };
  });
}

function knobsOf(item: Item): Knob<Item>[] {
  const { list, value } = item;
  if (list === 'models') return lifted(modelKnobs(value), (value) => ({ list, value }));
  if (list === 'zones')
    return lifted(outlineKnobs(value.points, 0), (points) => ({ list, value: { ...value, points } }));
  if (list === 'fills')
    return lifted(outlineKnobs(value.points, 0), (points) => ({ list, value: { ...value, points } }));
  if (list === 'lines' && value.points.length <= MOST_CORNERS)
    return value.points.map((point, i) => ({
      label: pathText.corner(i),
      kind: 'corner',
      at: [...point, 0],
      move: (to) => ({ list, value: { ...value, points: value.points.with(i, to) } }),
    }));
  if (list !== 'builds') return [];
  if (value.type === 'deck')
    return lifted(outlineKnobs(value.points, value.height), (points) => ({ list, value: { ...value, points } }));
  if (value.type === 'row') return lifted(rowKnobs(value), (value) => ({ list, value }));
  return value.type === 'wall' || value.type === 'line' ? lifted(pathKnobs(value), (value) => ({ list, value })) : [];
}

export function handlesOf(arena: Arena, keys: Key[]): Handle<Arena>[] {
  const [item] = itemsAt(arena, keys.length === 1 ? keys : []);
  return (item ? knobsOf(item) : []).map(({ move, pressed, removed, ...rest }) => ({
    ...rest,
    key: `${keys[0]} ${rest.label}`,
    move: (doc, [x, y]) => withItem(doc, keys[0], move([x, y])),
    press: pressed && ((doc) => withItem(doc, keys[0], pressed())),
    remove: removed && ((doc) => withItem(doc, keys[0], removed())),
  }));
}
