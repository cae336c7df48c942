// Turning an object into a cloner, and a cloner back into objects.

import { type Arena, type ArenaObject, type BuildOf, contentsOfBuild, poseOf } from '@inktrack/formats';
import { anglesOf, rotate, scale } from '@inktrack/geometry';
import { tidy, tidyAll } from '../../editing/units.ts';
import { tenths } from '../../season/edits/outlines.ts';
import { freeId, itemsAt, type Key, type Made, withAdded, withItem, withoutItems } from './items.ts';
import { turnedTo } from './placement.ts';

const FIRST_COUNT = 4;

export function withRow(arena: Arena, key: Key): Made {
  const [item] = itemsAt(arena, [key]);
  if (item?.list !== 'objects') return { arena, keys: [key] };
  const { id: _, name, ...object } = item.value;
  const offset = tidyAll(rotate(poseOf(object).rotation, [1.5 * object.size[0], 0, 0]));
  const row: BuildOf<'row'> = {
    type: 'row',
    name,
    object,
    count: FIRST_COUNT,
    per: 'step',
    offset,
    turn: [0, 0, 0],
    scale: 1,
  };
  return withAdded(withoutItems(arena, [key]), [{ list: 'builds', value: row }]);
}

/** The copies stay where they are, and only the way of giving them changes. */
export function rowBy(row: BuildOf<'row'>, per: BuildOf<'row'>['per']): BuildOf<'row'> {
  if (per === row.per) return row;
  const steps = Math.max(1, row.count - 1);
  const factor = per === 'total' ? steps : 1 / steps;
  const [offset, turn] = [row.offset, row.turn].map((each) => tidyAll(scale(each, factor)));
  return { ...row, per, offset, turn, scale: tidy(1 + factor * (row.scale - 1)) };
}

/** Covers an object with copies of another, which goes, or else with studs. */
export function withCover(arena: Arena, targetKey: Key, copiedKey?: Key): Made {
  const [target, copied] = itemsAt(arena, copiedKey ? [targetKey, copiedKey] : [targetKey]);
  if (target?.list !== 'objects') return { arena, keys: [targetKey] };
  const { size, color, id = freeId(arena, target.value.type) } = target.value;
  const side = Math.max(4, tenths(Math.max(Math.min(size[0], size[1]) / 8, Math.max(size[0], size[1]) / 40)));
  const stud: ArenaObject = { type: 'cylinder', position: [0, 0, 0], size: [side, side, side / 2], heading: 0, color };
  const { id: _, ...like } = copied?.list === 'objects' ? copied.value : stud;
  const object: ArenaObject = { ...like, position: [0, 0, 0], heading: 0 };
  const spacing = Math.max(4, 2 * Math.max(object.size[0], object.size[1]));
  const named = withItem(arena, targetKey, { list: 'objects', value: { ...target.value, id } });
  return withAdded(withoutItems(named, copiedKey ? [copiedKey] : []), [
    { list: 'builds', value: { type: 'cover', object, target: id, faces: 'top', spacing } },
  ]);
}

export function withCopiesFreed(arena: Arena, key: Key): Made {
  const [item] = itemsAt(arena, [key]);
  if (item?.list !== 'builds' || !('object' in item.value)) return { arena, keys: [key] };
  const { object } = item.value;
  return withAdded(
    withoutItems(arena, [key]),
    contentsOfBuild(item.value, arena).objects.map((copy) => ({
      list: 'objects',
      value: turnedTo(
        { ...object, id: undefined, position: tidyAll(copy.position), size: copy.size },
        anglesOf(poseOf(copy).rotation),
      ),
    })),
  );
}
