// Shows a joint's axis, and where its body stands at each end stop.
import {
  type Arena,
  contentsOfBuild,
  type Model,
  type ModelBody,
  type ModelJoint,
  placeOfModel,
  poseAt,
  solidOf,
} from '@inktrack/formats';
import {
  add,
  compose,
  cosDeg,
  NO_ROTATION,
  type Pose,
  scale,
  sinDeg,
  transform,
  transformAll,
  unit,
  type Vec3,
} from '@inktrack/geometry';
import type { Look } from '@inktrack/scene/editing';
import { itemsAt, type Key } from '../edits/items.ts';
import { within } from './looks.ts';

const AXES: Record<'x' | 'y' | 'z', Vec3> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const [AXIS, TRAVEL] = ['#e0218a', '#172033'];
const STEPS = 36;
const UNLIMITED = { hinge: [-180, 180], slider: [-500, 500] };
/** With more selected, the marks would only be clutter. */
const MOST_MARKED = 8;

const axisOf = ({ axis }: ModelJoint): Vec3 => (typeof axis === 'string' ? AXES[axis] : unit(axis));

/** What takes a body from its start to this many degrees or mm. */
function motionOf(joint: ModelJoint, amount: number): Pose {
  if (joint.type === 'slider') return { position: scale(axisOf(joint), amount), rotation: NO_ROTATION };
  return compose(
    { position: joint.position, rotation: [...scale(axisOf(joint), sinDeg(amount / 2)), cosDeg(amount / 2)] },
    { position: scale(joint.position, -1), rotation: NO_ROTATION },
  );
}

function jointLook(model: Model, { shapes }: ModelBody, joint: ModelJoint, arena: Arena): Look {
  const base = poseAt(placeOfModel(model));
  const [least, most] = joint.limits ?? UNLIMITED[joint.type];
  const [{ position, size }] = shapes;
  const [middle, reach] = [add(position, [0, 0, size[2] / 2]), Math.max(...size)];
  const travel = Array.from({ length: STEPS + 1 }, (_, i) =>
    transform(motionOf(joint, least + ((most - least) * i) / STEPS), middle),
  );
  const axis = [-reach, reach].map((mm) => add(joint.position, scale(axisOf(joint), mm)));
  const stops = (joint.limits ?? []).filter((limit) => limit !== 0);
  return {
    wires: [
      { color: AXIS, points: transformAll(base, axis) },
      { color: TRAVEL, points: transformAll(base, travel) },
    ],
    solids: stops.flatMap((limit) =>
      shapes.map((shape) => within(compose(base, motionOf(joint, limit)), solidOf(shape, arena))),
    ),
    isFaint: true,
  };
}

export function jointMarks(arena: Arena, keys: Key[]): Look[] {
  return itemsAt(arena, keys.length > MOST_MARKED ? [] : keys)
    .flatMap(({ list, value }) => {
      if (list === 'models') return value;
      return list === 'builds' && value.type === 'gate' ? contentsOfBuild(value, arena).models : [];
    })
    .flatMap((model) => model.bodies.flatMap((body) => (body.joint ? jointLook(model, body, body.joint, arena) : [])));
}
