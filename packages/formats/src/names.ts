// What an arena's conditions and rules can name, and whether all that they name is there.
import { type Point, placed } from '@inktrack/geometry';
import type { Arena } from './arena.ts';
import { contentsOf, type Source } from './builds/contents.ts';
import type { Fact } from './fll/sheet.ts';
import { LIMITS } from './limits.ts';
import type { Model, Zone } from './scenery.ts';

type Named = Source & Pick<Arena, 'zones'>;

export const ROBOT = 'robot';
export const FLOOR = 'floor';

export const placeOfModel = ({ position: [x, y], heading }: Model) => ({ x, y, heading });

/** The arena's own zones, and then its models' as `model.zone`, all in the arena's coordinates. */
export function zonesOf({ zones = [], models = [] }: Named): Zone[] {
  return [
    ...zones,
    ...models.flatMap((model) =>
      model.zones.map((zone) => ({
        ...zone,
        id: `${model.id}.${zone.id}`,
        points: placed(zone.points, placeOfModel(model)),
      })),
    ),
  ];
}

/** All that is painted on the floor between its picture and its lines, the lowest first. */
export function fillsOf(arena: Named & Pick<Arena, 'fills'>): { color: string; points: Point[] }[] {
  return [...(arena.fills ?? []), ...zonesOf(arena).flatMap(({ color, points }) => (color ? [{ color, points }] : []))];
}

export interface Thing {
  id: string;
  name: string;
  kind: 'model' | 'loose' | 'hinge' | 'slider';
}

/** Each model, which stands for all its parts, each of its bodies as `model.body`, and each prop that has an id. */
export function thingsOf(arena: Named): Thing[] {
  const { models, objects } = contentsOf(arena);
  return [
    ...models.flatMap(({ id, name, bodies }): Thing[] => [
      { id, name, kind: 'model' },
      ...bodies.map((body): Thing => ({ id: `${id}.${body.id}`, name: body.name, kind: body.joint?.type ?? 'loose' })),
    ]),
    ...objects.flatMap(({ id, name, grams }): Thing[] =>
      id && grams ? [{ id, name: name ?? id, kind: 'loose' }] : [],
    ),
  ];
}

function faultOfFact(fact: Fact, things: Map<string, Thing['kind']>, zones: Set<string>): string | undefined {
  const named = fact.type === 'touching' && fact.other !== FLOOR ? [fact.thing, fact.other] : [fact.thing];
  const missing = named.find((id) => id !== ROBOT && !things.has(id));
  if (missing !== undefined) return `there is no model or body "${missing}"`;
  if (fact.type === 'inside' && !zones.has(fact.zone)) return `there is no zone "${fact.zone}"`;
  const kind = things.get(fact.thing);
  if (fact.type === 'joint' && kind !== 'hinge' && kind !== 'slider') return `"${fact.thing}" has no hinge or slider`;
  if (fact.type === 'unmoved' && !kind) return 'only a model or a body can be unmoved';
  return undefined;
}

function repeatedIn(ids: string[]): string | undefined {
  const seen = new Set<string>();
  return ids.find((id) => seen.size === seen.add(id).size);
}

export function* faultsOfNames(
  arena: Named & Pick<Arena, 'game'>,
): Generator<{ path: PropertyKey[]; message: string }> {
  const things = thingsOf(arena);
  const zoneIds = zonesOf(arena).map(({ id }) => id);
  const twins = {
    models: repeatedIn([ROBOT, FLOOR, ...things.map(({ id }) => id)]),
    zones: repeatedIn(zoneIds),
    objects: repeatedIn(arena.objects?.flatMap(({ id }) => id ?? []) ?? []),
    meshes: repeatedIn(arena.meshes?.map(({ id }) => id) ?? []),
  };
  if (zoneIds.length > LIMITS.zones) yield { path: ['zones'], message: `an arena has at most ${LIMITS.zones} zones` };
  for (const [key, id] of Object.entries(twins)) if (id) yield { path: [key], message: `the id "${id}" is taken` };
  if (!arena.game) return;
  const zones = new Set(zoneIds);
  for (const key of ['homes', 'launchAreas'] as const)
    for (const id of arena.game[key])
      if (!zones.has(id)) yield { path: ['game', key], message: `there is no zone "${id}"` };
  const kinds = new Map(things.map(({ id, kind }) => [id, kind]));
  for (const [m, { lines }] of arena.game.sheet.missions.entries())
    for (const [l, { when = [] }] of lines.entries())
      for (const fact of when.flat()) {
        const message = faultOfFact(fact, kinds, zones);
        if (message) yield { path: ['game', 'sheet', 'missions', m, 'lines', l, 'when'], message };
      }
}
