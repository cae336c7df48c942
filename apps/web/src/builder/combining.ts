// Joining and cutting, whose library loads when it is first needed.

import { type Arena, type ArenaObject, InputError, LIMITS, solidOf } from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';
import { tidyAll } from '../editing/units.ts';
import { combineText, kindText } from '../text/builder.ts';
import { type Key, type Made, withAdded } from './edits/items.ts';
import { fixedObjectsAt, withCombined } from './edits/meshes.ts';

export async function combined(arena: Arena, joined: Key[], cut: Key[], name?: string): Promise<Made> {
  const [kept, holes] = [joined, cut].map((keys) => fixedObjectsAt(arena, keys));
  if (!kept || !holes) throw new InputError(combineText.onlyFixed);
  const parts = [...kept, ...holes].reduce((sum, { madeOf }) => sum + (madeOf?.shapes.length ?? 1), 0);
  if (parts > LIMITS.shapesInBody) throw new InputError(combineText.tooMany);
  const solids = (objects: ArenaObject[]) => objects.map((object) => solidOf(object, arena));
  const { combine } = await import('@inktrack/importers/combine');
  const triangles = await combine(solids(kept), solids(holes));
  const usual = cut.length > 0 ? combineText.holed : combineText.joined;
  return withCombined(arena, joined, cut, triangles, name ?? kept[0].name ?? usual);
}

/** A block with a cylinder cut out of it, lying along y. */
export function withTunnel(arena: Arena, [x, y, z]: Vec3): Promise<Made> {
  const look = { heading: 0, color: '#b9834a' };
  const shapes: ArenaObject[] = [
    { ...look, type: 'box', position: tidyAll([x, y, z]), size: [400, 400, 220] },
    { ...look, type: 'cylinder', position: tidyAll([x, y + 220, z]), size: [320, 380, 440], pitch: 90 },
  ];
  const { arena: withBoth, keys } = withAdded(
    arena,
    shapes.map((value) => ({ list: 'objects', value })),
  );
  return combined(withBoth, [keys[0]], [keys[1]], kindText.tunnel);
}
