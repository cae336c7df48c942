import type { Arena } from './arena.ts';
import type { ArenaObject } from './scenery.ts';

const FIRST = {
  fields: ['format', 'version', 'name', 'size', 'floor', 'theme', 'lines', 'objects', 'starts', 'boundary'],
  objectFields: ['type', 'position', 'size', 'heading', 'color', 'grams'],
  thinnestMm: 2,
};

const hasOnly = (item: object, fields: string[]): boolean =>
  Object.entries(item).every(([field, value]) => value === undefined || fields.includes(field));

const isFirstKind = (object: ArenaObject): boolean =>
  (object.type === 'box' || object.type === 'ramp') &&
  object.position[2] >= 0 &&
  Math.min(...object.size) >= FIRST.thinnestMm &&
  hasOnly(object, FIRST.objectFields);

/** The oldest version that can hold an arena, so that older Inktracks still open the simple ones. */
export function versionFor(arena: Arena): Arena['version'] {
  const isFirst =
    hasOnly(arena, FIRST.fields) && arena.objects.every(isFirstKind) && arena.starts.every(({ z }) => z === undefined);
  return isFirst ? 1 : 2;
}
