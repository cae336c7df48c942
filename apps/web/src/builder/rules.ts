// What the editing core needs to know about arenas.
import { type Arena, parseArena } from '@inktrack/formats';
import { anglesOf } from '@inktrack/geometry';
import type { Placement, Rules } from '../editing/rules.ts';
import { builderText } from '../text/builder.ts';
import { withDuplicates } from './edits/adding.ts';
import { type Item, itemsOf, type Key, withChanged, withoutItems } from './edits/items.ts';
import { placementOf, withPlacement } from './edits/placement.ts';
import { settled } from './edits/settling.ts';
import { openArena } from './opening.ts';
import { handlesOf } from './view/handles.ts';
import { jointMarks } from './view/joints.ts';
import { shownItems } from './view/looks.ts';

const COPY_OFFSET_MM = 100;

function place(arena: Arena, placements: Placement[]): Arena {
  const changes = placements.flatMap(({ key, pose, size }): [Key, Item][] => {
    const item = itemsOf(arena).get(key);
    if (!item) return [];
    const to = { position: pose.position, ...anglesOf(pose.rotation), size: size ?? placementOf(item).size };
    return [[key, withPlacement(item, to)]];
  });
  return withChanged(arena, new Map(changes));
}

export const arenaRules: Rules<Arena> = {
  kind: 'arena',
  path: '/builder',
  words: builderText.page,
  snap: { step: 10, angle: 15, toObjects: true },
  nameOf: ({ name }) => name,
  rename: (arena, name) => ({ ...arena, name }),
  floorOf: (arena) => arena,
  itemsOf: shownItems,
  marksOf: jointMarks,
  handlesOf,
  place,
  remove: withoutItems,
  duplicate(arena, keys) {
    const made = withDuplicates(arena, keys, [COPY_OFFSET_MM, -COPY_OFFSET_MM, 0]);
    return { doc: made.arena, keys: made.keys };
  },
  settle(arena, before) {
    const outcome = settled(arena, before);
    return 'refusal' in outcome ? outcome : { doc: outcome.arena, remarks: outcome.remarks };
  },
  // No edit leaves an arena that cannot be played.
  faultOf: () => undefined,
  revive: parseArena,
  open: openArena,
};
