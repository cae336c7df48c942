// Objects that are meshes: imported models, and shapes that were joined or cut.
import { type Arena, type ArenaObject, packMesh, poseOf, type Shape, type Triangles } from '@inktrack/formats';
import { anglesOf, compose, subtract, type Vec3 } from '@inktrack/geometry';
import { tidyAll } from '../../editing/units.ts';
import { freshId } from '../../season/edits/fresh.ts';
import { itemsAt, type Key, type Made, withAdded, withNew, withoutItems } from './items.ts';
import { turnedTo } from './placement.ts';

type Ingredient = NonNullable<Shape['madeOf']>['shapes'][number];

/** The object stands just where the triangles were, unless `look` says otherwise. */
export function withMesh(
  arena: Arena,
  triangles: Triangles,
  look: (position: Vec3, size: Vec3) => Partial<ArenaObject> & Pick<Shape, 'color'>,
): Made {
  const { meshes = [] } = arena;
  const { mesh, position, size } = packMesh(freshId('mesh', meshes), triangles);
  const [x, y, z] = position.map((mm) => mm + 0);
  const value: ArenaObject = {
    type: 'mesh',
    mesh: mesh.id,
    position: [x, y, z],
    size,
    heading: 0,
    ...look(position, size),
  };
  return withNew({ ...arena, meshes: [...meshes, mesh] }, [{ list: 'objects', value }]);
}

/** What an object was made of, in the arena's coordinates, or else the object itself. */
function ingredientsOf({ id: _id, grams: _grams, magnetic: _magnetic, madeOf, ...shape }: ArenaObject): Ingredient[] {
  if (!madeOf) return [shape];
  const stretched = ([x, y, z]: Vec3): Vec3 => {
    const [wide, deep, tall] = shape.size.map((side, axis) => side / madeOf.size[axis]);
    return [x * wide, y * deep, z * tall];
  };
  return madeOf.shapes.map((part) => {
    const { position, rotation } = compose(poseOf(shape), poseOf({ ...part, position: stretched(part.position) }));
    return turnedTo({ ...part, position: tidyAll(position), size: tidyAll(stretched(part.size)) }, anglesOf(rotation));
  });
}

/** The objects at these keys, if all are fixed ones. Only those can be joined or cut. */
export function fixedObjectsAt(arena: Arena, keys: readonly Key[]): ArenaObject[] | undefined {
  const objects = itemsAt(arena, keys).flatMap(({ list, value }) => (list === 'objects' && !value.grams ? value : []));
  return objects.length === keys.length ? objects : undefined;
}

/** Puts the triangles that came of joining and cutting in the place of those objects. */
export function withCombined(arena: Arena, joined: Key[], cut: Key[], triangles: Triangles, name: string): Made {
  const [kept = [], holes = []] = [joined, cut].map((keys) => fixedObjectsAt(arena, keys));
  const parts = [
    ...kept.flatMap(ingredientsOf),
    ...holes.flatMap(ingredientsOf).map((part) => ({ ...part, cut: true })),
  ];
  const [{ color }] = kept;
  // With one colour, it can be repainted.
  const isPlain = kept.every(
    (object) => object.color === color && !arena.meshes?.find(({ id }) => id === object.mesh)?.colors,
  );
  const rest = withoutItems(arena, [...joined, ...cut]);
  return withMesh(rest, isPlain ? { ...triangles, colors: undefined } : triangles, (origin, size) => ({
    name,
    color,
    madeOf: { size, shapes: parts.map((part) => ({ ...part, position: subtract(part.position, origin) })) },
  }));
}

export function withTakenApart(arena: Arena, key: Key): Made {
  const [item] = itemsAt(arena, [key]);
  if (item?.list !== 'objects') return { arena, keys: [key] };
  return withAdded(
    withoutItems(arena, [key]),
    ingredientsOf(item.value).map(({ cut: _, ...value }) => ({ list: 'objects', value })),
  );
}
