import type { ArenaObject } from '@inktrack/formats';
import { kindText } from '../text/builder.ts';
import type { Item } from './edits/items.ts';

export function kindOfObject({ type, grams, magnetic }: ArenaObject): string {
  if (magnetic && type === 'cylinder') return kindText.magnetic;
  if (grams && type === 'box') return kindText.prop;
  return grams && type === 'sphere' ? kindText.ball : kindText[type];
}

function kindOf({ list, value }: Item): string {
  if (list === 'objects') return kindOfObject(value);
  if (list === 'builds') return kindText[value.type];
  const { model, zone, start, paint, fill } = kindText;
  return { models: model, zones: zone, starts: start, lines: paint, fills: fill }[list];
}

/** Names items in their order. One without a name of its own is called by its kind, and from the second on numbered. */
export function namer(): (item: Item) => string {
  const counts = new Map<string, number>();
  return (item) => {
    const own = 'name' in item.value && item.value.name;
    const name = own || kindOf(item);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return own || count === 1 ? name : kindText.numbered(name, count);
  };
}
