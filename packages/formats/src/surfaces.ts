import {
  atan2Deg,
  compose,
  ORIGIN,
  type Pose,
  placed,
  type Rgb,
  rgbFromHex,
  rotationFromAngles,
  transform,
  type Vec3,
  wrapDeg,
} from '@inktrack/geometry';
import type { Arena } from './arena.ts';
import { contentsOf, solidOf } from './builds/contents.ts';
import { placeOfModel } from './names.ts';
import type { Model, ModelJoint, Shape } from './scenery.ts';
import { poseOf, type Solid } from './solids.ts';

/** A flat face that takes ink. Ink's (u, v) are x and y in the surface's pose, whose z is the normal. */
export interface Surface {
  pose: Pose;
  color: Rgb;
}

export const FLOOR_SURFACE = 0;

/** The ring painted on the floor just outside Tron's boundary. It is also sumo's border. */
export const BOUNDARY_BAND = { widthMm: 60, color: 0xffffff } as const;

function inArena(model: Model, shape: Shape): Shape {
  const [[x, y]] = placed([[shape.position[0], shape.position[1]]], placeOfModel(model));
  return { ...shape, position: [x, y, shape.position[2]], heading: wrapDeg(model.heading + shape.heading) };
}

/** The arena's own, and then those of its models, each with its model's id. */
export function fixedObjects(arena: Arena): (Solid & { model?: string })[] {
  const { objects, models } = contentsOf(arena);
  return [
    ...objects.filter(({ grams }) => grams === undefined),
    ...models.flatMap((model) =>
      model.fixed.map((shape) => ({ ...solidOf(inArena(model, shape), arena), model: model.id })),
    ),
  ];
}

/** Something that can move. Its shapes and its joint are relative to its pose. */
export interface Prop {
  /** What conditions call it. A model's body always has one. */
  id?: string;
  pose: Pose;
  shapes: Solid[];
  grams: number;
  magnetic?: boolean;
  joint?: ModelJoint;
}

function propsOfModel(model: Model, arena: Arena): Prop[] {
  const base: Pose = { position: [...model.position, 0], rotation: rotationFromAngles(model.heading) };
  return model.bodies.map(({ id, shapes, grams, magnetic, joint }) => {
    const origin = shapes[0].position;
    const fromOrigin = <Item extends { position: Vec3 }>(item: Item): Item => ({
      ...item,
      position: [item.position[0] - origin[0], item.position[1] - origin[1], item.position[2] - origin[2]],
    });
    return {
      id: `${model.id}.${id}`,
      pose: { ...base, position: transform(base, origin) },
      shapes: shapes.map((shape) => solidOf(fromOrigin(shape), arena)),
      grams,
      magnetic,
      joint: joint && fromOrigin(joint),
    };
  });
}

/** The objects that have a weight, and then the models' bodies. Frames have a track for each, in this order. */
export function props(arena: Arena): Prop[] {
  const { objects, models } = contentsOf(arena);
  const single = objects.flatMap(({ id, grams, magnetic, ...shape }): Prop[] =>
    grams === undefined
      ? []
      : [
          {
            id,
            pose: poseOf(shape),
            shapes: [{ ...shape, position: [0, 0, 0], heading: 0, pitch: 0, roll: 0 }],
            grams,
            magnetic,
          },
        ],
  );
  return [...single, ...models.flatMap((model) => propsOfModel(model, arena))];
}

function topFace(object: Solid): Surface {
  const [, depth, height] = object.size;
  const top: Pose =
    object.type === 'ramp'
      ? { position: [0, 0, height / 2], rotation: rotationFromAngles(0, atan2Deg(height, depth)) }
      : { position: [0, 0, height], rotation: ORIGIN.rotation };
  return { pose: compose(poseOf(object), top), color: rgbFromHex(object.color) };
}

/** The floor, then the top of each fixed object. Frames name a surface by its place in this list. */
export function surfacesOf(arena: Arena): Surface[] {
  return [{ pose: ORIGIN, color: rgbFromHex(arena.floor) }, ...fixedObjects(arena).map(topFace)];
}
