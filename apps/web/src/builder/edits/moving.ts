// How a single shape moves. One on a hinge or a slider is a model with one body.

import { type Arena, type ArenaObject, type Model, type ModelJoint, placeOfModel, type Shape } from '@inktrack/formats';
import { placed, type Vec3, wrapDeg } from '@inktrack/geometry';
import { tidyAll } from '../../editing/units.ts';
import { tenths } from '../../season/edits/outlines.ts';
import { kindText } from '../../text/builder.ts';
import { freshIn, type Item, itemsAt, type Key, type Made, withAdded, withItem, withoutItems } from './items.ts';
import { isSimple } from './placement.ts';

export type Movement = 'fixed' | 'loose' | ModelJoint['type'];

const FIRST_GRAMS = 50;
/** So that it does not scrape the ground. */
const CLEARANCE_MM = 4;

export function movementOf(item: Item): Movement | undefined {
  if (item.list === 'objects') return item.value.grams ? 'loose' : 'fixed';
  return item.list === 'models' && isSimple(item.value) ? (item.value.bodies[0].joint?.type ?? 'loose') : undefined;
}

function objectOfModel(model: Model): ArenaObject {
  const [{ shapes, grams, magnetic }] = model.bodies;
  const [x, y, z] = shapes[0].position;
  const [point] = placed([[x, y]], placeOfModel(model));
  const heading = tenths(wrapDeg(model.heading + shapes[0].heading));
  return { ...shapes[0], id: model.id, name: model.name, position: tidyAll([...point, z]), heading, grams, magnetic };
}

function firstJoint(type: ModelJoint['type'], { position: [, , z], size: [width, , height] }: Shape): ModelJoint {
  const middle = z + height / 2;
  const position: Vec3 = tidyAll([type === 'hinge' ? -width / 2 : 0, 0, middle]);
  return type === 'hinge'
    ? { type, axis: 'z', position, limits: [-90, 90], friction: 8, balanced: false }
    : { type, axis: 'y', position, limits: [0, 200], friction: 0.3, balanced: false };
}

function modelOfObject(arena: Arena, object: ArenaObject, type: ModelJoint['type']): Model {
  const {
    id = freshIn(arena).id(type),
    name = freshIn(arena).name(kindText[type]),
    grams = FIRST_GRAMS,
    position: [x, y, z],
    magnetic,
    heading,
    ...rest
  } = object;
  const shape: Shape = { ...rest, position: [0, 0, z || CLEARANCE_MM], heading: 0 };
  const body = { id: 'part', name, grams, magnetic, shapes: [shape], joint: firstJoint(type, shape) };
  return { id, name, position: [x, y], heading, fixed: [], zones: [], bodies: [body] };
}

/** One that moves and meets nothing would fall through the floor. */
export const solidIf = (moves: boolean, object: ArenaObject): ArenaObject =>
  moves && object.collision === 'none' ? { ...object, collision: undefined } : object;

export function withMovement(arena: Arena, key: Key, movement: Movement): Made {
  const [item] = itemsAt(arena, [key]);
  if (!item || !movementOf(item) || (item.list !== 'objects' && item.list !== 'models')) return { arena, keys: [key] };
  const object = solidIf(movement !== 'fixed', item.list === 'objects' ? item.value : objectOfModel(item.value));
  const { grams = FIRST_GRAMS, magnetic: _, ...fixed } = object;
  const next: Item =
    movement === 'hinge' || movement === 'slider'
      ? { list: 'models', value: modelOfObject(arena, object, movement) }
      : { list: 'objects', value: movement === 'fixed' ? fixed : { ...object, grams } };
  if (next.list === item.list) return { arena: withItem(arena, key, next), keys: [key] };
  return withAdded(withoutItems(arena, [key]), [next]);
}
