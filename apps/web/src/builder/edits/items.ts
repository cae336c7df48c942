// All that can be chosen in an arena, as one list. None of these functions touches its arguments.
import { type Arena, FLOOR, ROBOT, thingsOf } from '@inktrack/formats';
import { freshId, freshName } from '../../season/edits/fresh.ts';

const LISTS = ['builds', 'objects', 'models', 'zones', 'starts', 'lines', 'fills'] as const;
type List = (typeof LISTS)[number];

export type ItemIn<Name extends List> = { list: Name; value: NonNullable<Arena[Name]>[number] };
export type Item = { [Name in List]: ItemIn<Name> }[List];
/** An item's list and its place there, as `objects.3`. */
export type Key = string;
/** An arena, and the items that an edit has made in it. */
export type Made = { arena: Arena; keys: Key[] };

const known = new WeakMap<Arena, Map<Key, Item>>();

export function itemsOf(arena: Arena): Map<Key, Item> {
  let items = known.get(arena);
  if (!items) {
    const { builds = [], objects, models = [], zones = [], starts, lines, fills = [] } = arena;
    const lists: Item[][] = [
      builds.map((value) => ({ list: 'builds', value })),
      objects.map((value) => ({ list: 'objects', value })),
      models.map((value) => ({ list: 'models', value })),
      zones.map((value) => ({ list: 'zones', value })),
      starts.map((value) => ({ list: 'starts', value })),
      lines.map((value) => ({ list: 'lines', value })),
      fills.map((value) => ({ list: 'fills', value })),
    ];
    items = new Map(lists.flatMap((list) => list.map((item, index) => [`${item.list}.${index}`, item])));
    known.set(arena, items);
  }
  return items;
}

export const itemsAt = (arena: Arena, keys: readonly Key[]): Item[] =>
  keys.flatMap((key) => itemsOf(arena).get(key) ?? []);

/** An item that is changed to undefined goes. Lists without a change stay the very same. */
export function withChanged(arena: Arena, changes: Map<Key, Item | undefined>): Arena {
  const next = { ...arena };
  const touched = new Set(itemsAt(arena, [...changes.keys()]).map(({ list }) => list));
  for (const list of touched) {
    const values = arena[list]?.flatMap((value, index) => {
      const key = `${list}.${index}`;
      return changes.has(key) ? (changes.get(key)?.value ?? []) : value;
    });
    Object.assign(next, { [list]: values });
  }
  return next;
}

export const withItem = (arena: Arena, key: Key, item: Item): Arena => withChanged(arena, new Map([[key, item]]));

export const withoutItems = (arena: Arena, keys: readonly Key[]): Arena =>
  withChanged(arena, new Map(keys.map((key) => [key, undefined])));

export function withAdded(arena: Arena, items: Item[]): Made {
  const next = { ...arena };
  const keys = items.map(({ list, value }) => {
    const before = next[list] ?? [];
    Object.assign(next, { [list]: [...before, value] });
    return `${list}.${before.length}`;
  });
  return { arena: next, keys };
}

/** Objects, gates and models share their ids, since conditions can name any of them. */
export function freeId(arena: Arena, like: string): string {
  const ids = [ROBOT, FLOOR, ...arena.objects.flatMap(({ id }) => id ?? [])];
  return freshId(like, [...ids.map((id) => ({ id })), ...thingsOf(arena)]);
}

export function freeName(arena: Arena, like: string): string {
  const names = [...itemsOf(arena).values()].flatMap(({ value }) => ('name' in value && value.name) || []);
  return freshName(
    like,
    names.map((name) => ({ name })),
  );
}

function toldApart(arena: Arena, item: Item): Item {
  const value = { ...item.value };
  if ('name' in value && value.name) value.name = freeName(arena, value.name);
  if ('id' in value && value.id)
    value.id = item.list === 'zones' ? freshId(value.id, arena.zones ?? []) : freeId(arena, value.id);
  return Object.assign({ ...item }, { value });
}

/** Each gets an id and a name that nothing else has, if it has any. */
export function withNew(arena: Arena, items: Item[]): Made {
  const isNamed = ({ value }: Item): boolean => 'id' in value || 'name' in value;
  let made = withAdded(
    arena,
    items.filter((item) => !isNamed(item)),
  );
  for (const item of items.filter(isNamed)) {
    const next = withAdded(made.arena, [toldApart(made.arena, item)]);
    made = { arena: next.arena, keys: [...made.keys, ...next.keys] };
  }
  return made;
}
