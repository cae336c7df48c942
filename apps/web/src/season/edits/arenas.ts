// Changes to an arena's mat, zones and models. None touches its argument.
import {
  type Arena,
  arenaSchema,
  FLOOR,
  MECHANISMS,
  type MechanismKind,
  type Model,
  type Picture,
  ROBOT,
  type Sheet,
  thingsOf,
  type Zone,
} from '@inktrack/formats';
import { type Place, type Point, placed, wrapDeg } from '@inktrack/geometry';
import { boundTo } from './bindings.ts';
import { freshId, freshName } from './fresh.ts';
import { shifted, tenths } from './outlines.ts';

const modelSchema = arenaSchema.shape.models.unwrap().element;

const rounded = (points: Point[]): Point[] => points.map(([x, y]) => [tenths(x), tenths(y)]);

/** Conditions that name something which is not on this table are dropped. */
export function withSheet<Table extends Arena>(arena: Table, sheet: Sheet): Table {
  return { ...arena, game: arena.game && { ...arena.game, sheet: boundTo(sheet, arena) } };
}

const rebound = <Table extends Arena>(arena: Table): Table => (arena.game ? withSheet(arena, arena.game.sheet) : arena);

/** It lies in the middle, against the near wall, as a mat does. Paint would hide it, so that goes. */
export function withMat<Table extends Arena>(arena: Table, { image, size }: Omit<Picture, 'position'>): Table {
  const position: Point = [0, tenths((size[1] - arena.size[1]) / 2)];
  return { ...arena, version: 2, picture: { image, size, position }, fills: undefined, lines: [] };
}

export function withNewZone<Table extends Arena>(arena: Table, name: string, points: Point[]): [Table, Zone] {
  const { zones = [] } = arena;
  const zone = { id: freshId('zone', zones), name: freshName(name, zones), points: rounded(points) };
  return [{ ...arena, zones: [...zones, zone] }, zone];
}

/** `id` may be that of a model's zone. The points are in the arena's coordinates even then. */
export function withZone<Table extends Arena>(arena: Table, id: string, { name, points }: Partial<Zone>): Table {
  const changed = <Own extends Zone>(zone: Own, own: Point[] | undefined): Own => ({
    ...zone,
    name: name ?? zone.name,
    points: own ? rounded(own) : zone.points,
  });
  const inModel = ({ position: [x, y], heading }: Model): Point[] | undefined =>
    points && placed(shifted(points, [-x, -y]), { x: 0, y: 0, heading: -heading });
  return {
    ...arena,
    zones: arena.zones?.map((zone) => (zone.id === id ? changed(zone, points) : zone)),
    models: arena.models?.map((model) => ({
      ...model,
      zones: model.zones.map((zone) => (`${model.id}.${zone.id}` === id ? changed(zone, inModel(model)) : zone)),
    })),
  };
}

export type ZoneRole = 'homes' | 'launchAreas';

/** A game needs a home and a launch area. This is the role that only this zone has, if there is one. */
export function soleRoleOf({ game }: Arena, id: string): ZoneRole | undefined {
  return (['homes', 'launchAreas'] as const).find((role) => game?.[role].every((each) => each === id));
}

export function withRole<Table extends Arena>(arena: Table, id: string, role: ZoneRole, hasIt: boolean): Table {
  const { game } = arena;
  if (!game) return arena;
  const ids = [...game[role].filter((each) => each !== id), ...(hasIt ? [id] : [])];
  return ids.length > 0 ? { ...arena, game: { ...game, [role]: ids } } : arena;
}

export function withoutZone<Table extends Arena>(arena: Table, id: string): Table {
  if (soleRoleOf(arena, id)) return arena;
  return rebound({
    ...withRole(withRole(arena, id, 'homes', false), id, 'launchAreas', false),
    zones: arena.zones?.filter((zone) => zone.id !== id),
    models: arena.models?.map((model) => ({
      ...model,
      zones: model.zones.filter((zone) => `${model.id}.${zone.id}` !== id),
    })),
  });
}

export const modelOfKind = (kind: MechanismKind): Model =>
  modelSchema.parse({ ...MECHANISMS[kind].model, id: kind, position: [0, 0] });

/** Adds a copy with an id and a name of its own. */
export function withNewModel<Table extends Arena>(arena: Table, like: Model, position: Point): [Table, Model] {
  const { models = [] } = arena;
  const id = freshId(like.id, [...thingsOf(arena), { id: ROBOT }, { id: FLOOR }]);
  const model = { ...like, id, name: freshName(like.name, models), position };
  return [{ ...arena, models: [...models, model] }, model];
}

export function withModel<Table extends Arena>(arena: Table, id: string, change: Partial<Model>): Table {
  return { ...arena, models: arena.models?.map((model) => (model.id === id ? { ...model, ...change } : model)) };
}

export const withModelAt = <Table extends Arena>(arena: Table, id: string, { x, y, heading }: Place): Table =>
  withModel(arena, id, { position: [tenths(x), tenths(y)], heading: tenths(wrapDeg(heading)) });

export const withoutModels = <Table extends Arena>(arena: Table, ids: string[]): Table =>
  rebound({ ...arena, models: arena.models?.filter(({ id }) => !ids.includes(id)) });

export const withStart = <Table extends Arena>(arena: Table, { x, y, heading }: Place): Table => ({
  ...arena,
  starts: [
    { ...arena.starts[0], x: tenths(x), y: tenths(y), heading: tenths(wrapDeg(heading)) },
    ...arena.starts.slice(1),
  ],
});
