// An arena's levels are its floor and the tops of its decks.
import type { Arena } from '@inktrack/formats';
import type { Item } from './items.ts';
import { placementOf } from './placement.ts';

/** Something that is sunk this far into a deck still stands on it. */
const SUNK_MM = 1;

export function levelsOf({ builds = [] }: Arena): number[] {
  const heights = builds.flatMap((build) => (build.type === 'deck' ? build.height : []));
  return [...new Set([0, ...heights])].sort((a, b) => a - b);
}

function footOf(item: Item, { objects }: Arena): number {
  const { list, value } = item;
  if (list === 'builds' && value.type === 'deck') return value.height;
  if (list === 'builds' && value.type === 'cover')
    return objects.find(({ id }) => id === value.target)?.position[2] ?? 0;
  return placementOf(item).position[2];
}

/** The highest of the levels that an item is not under. A deck belongs to the level that it makes. */
export function levelOf(item: Item, arena: Arena, levels: number[]): number {
  const foot = footOf(item, arena);
  return levels.findLast((level) => level <= foot + SUNK_MM) ?? 0;
}
