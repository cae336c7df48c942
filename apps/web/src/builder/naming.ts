import { kindText } from '../text/builder.ts';
import type { Item, Key } from './edits/items.ts';

export function kindOf({ list, value }: Item): string {
  if (list === 'objects' || list === 'builds') return kindText[value.type];
  const kinds = {
    models: kindText.model,
    zones: kindText.zone,
    starts: kindText.start,
    lines: kindText.paint,
    fills: kindText.fill,
  };
  return kinds[list];
}

/** One without a name of its own is called by its kind and its place in its list. */
export function nameOf(key: Key, item: Item): string {
  return ('name' in item.value && item.value.name) || kindText.numbered(kindOf(item), Number(key.split('.')[1]) + 1);
}
