// What every edit ends with: loose ends are tied, and then the arena is checked.
import { type Arena, arenaSchema, contentsOf, faultsOfNames, type Shape, versionFor } from '@inktrack/formats';
import { boundTo, linesLoosened } from '../../season/edits/bindings.ts';
import { areaOf } from '../../season/edits/outlines.ts';
import { builderText, kindText } from '../../text/builder.ts';
import { editorText, zoneText } from '../../text/season-editor.ts';
import { kindOfObject } from '../naming.ts';
import { freeId, freeName } from './items.ts';

const OPTIONAL_LISTS = ['fills', 'zones', 'models', 'builds', 'meshes'] as const;

function shapesIn({ objects, models = [], builds = [] }: Arena): Shape[] {
  return [
    ...objects,
    ...models.flatMap(({ fixed, bodies }) => [...fixed, ...bodies.flatMap(({ shapes }) => shapes)]),
    ...builds.flatMap((build) => ('object' in build ? build.object : [])),
  ].flatMap((shape) => [shape, ...(shape.madeOf?.shapes ?? [])]);
}

function withoutUnusedMeshes(arena: Arena): Arena {
  if (!arena.meshes) return arena;
  const used = new Set(shapesIn(arena).map(({ mesh }) => mesh));
  const meshes = arena.meshes.filter(({ id }) => used.has(id));
  return meshes.length === arena.meshes.length ? arena : { ...arena, meshes };
}

function withoutLostCovers(arena: Arena, remarks: string[]): Arena {
  const builds = arena.builds?.filter((build) => {
    const isLost = build.type === 'cover' && !arena.objects.some(({ id }) => id === build.target);
    if (isLost) remarks.push(builderText.coverWent(build.name ?? kindText.cover));
    return !isLost;
  });
  return builds?.length === arena.builds?.length ? arena : { ...arena, builds };
}

/** So that conditions can speak of them. */
function withPropsNamed(arena: Arena): Arena {
  let named = arena;
  for (const [index, object] of arena.objects.entries()) {
    if (!object.grams || (object.id && object.name)) continue;
    const { id = freeId(named, object.type), name = freeName(named, kindOfObject(object)) } = object;
    named = { ...named, objects: named.objects.with(index, { ...object, id, name }) };
  }
  return named;
}

function withGameBound(arena: Arena, remarks: string[]): Arena {
  const { game, zones = [], models = [] } = arena;
  if (!game) return arena;
  const ids = [
    ...zones.map(({ id }) => id),
    ...models.flatMap((model) => model.zones.map(({ id }) => `${model.id}.${id}`)),
  ];
  const [homes, launchAreas] = [game.homes, game.launchAreas].map((role) => role.filter((id) => ids.includes(id)));
  const loosened = linesLoosened(game.sheet, arena).map(({ text }) => text);
  if (loosened.length > 0) remarks.push(editorText.loosened(loosened).trim());
  return { ...arena, game: { ...game, homes, launchAreas, sheet: boundTo(game.sheet, arena) } };
}

/** Checking pictures and meshes takes long, so only the fields that changed are checked. */
function faultOfFields(arena: Arena, before: Arena): string | undefined {
  const [now, then] = [arena, before].map((each) => new Map(Object.entries(each)));
  for (const [field, schema] of Object.entries(arenaSchema.shape)) {
    const issue = now.get(field) === then.get(field) ? undefined : schema.safeParse(now.get(field)).error?.issues[0];
    if (issue) return editorText.impossible([field, ...issue.path].join('.'), issue.message);
  }
  return undefined;
}

function faultOfContents(arena: Arena): string | undefined {
  const { fault } = contentsOf(arena);
  return fault && builderText.pastLimit(fault.message);
}

function faultOfGame(arena: Arena): string | undefined {
  for (const role of ['homes', 'launchAreas'] as const) if (arena.game?.[role].length === 0) return zoneText.last[role];
  const [fault] = faultsOfNames(arena);
  return fault && builderText.pastLimit(fault.message);
}

export type Settled = { arena: Arena; remarks: string[] } | { refusal: string };

/** Turns an edited arena into a valid one and says what else that took, or else says why it cannot be had. */
export function settled(edited: Arena, before: Arena): Settled {
  const remarks: string[] = [];
  const tidy = { ...withoutUnusedMeshes(withoutLostCovers(edited, remarks)) };
  for (const list of OPTIONAL_LISTS) if (!tidy[list]?.length) delete tidy[list];
  const isFlat = tidy.zones?.some((zone) => !before.zones?.includes(zone) && areaOf(zone.points) < 1);
  const fault = faultOfFields(tidy, before) ?? faultOfContents(tidy) ?? (isFlat ? zoneText.flat : undefined);
  if (fault) return { refusal: fault };
  const bound = tidy.game ? withGameBound(withPropsNamed(tidy), remarks) : tidy;
  const version = versionFor(bound);
  const arena = version === bound.version ? bound : { ...bound, version };
  const refusal = faultOfGame(arena);
  return refusal ? { refusal } : { arena, remarks };
}
