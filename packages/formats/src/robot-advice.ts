// What is likely to go wrong with a robot that is valid as a file.
import {
  add,
  compose,
  cross,
  dot,
  inverse,
  ORIGIN,
  type Pose,
  rotate,
  SENSOR_RANGE_MM,
  scale,
  subtract,
  transform,
  transformAll,
  unit,
  type Vec3,
} from '@inktrack/geometry';
import type { Season } from './arena.ts';
import { type Inspected, inspectRobot } from './fll/inspection.ts';
import { bottomOf, boxCorners, linkPoses } from './footprint.ts';
import { type Housing, housingOf, LINK_GRAMS, type Link, layOut, type PlacedPart, solidOfBlock } from './layout.ts';
import type { Part, Robot } from './robot.ts';
import { cornersOf, poseOf } from './solids.ts';

export type Advice =
  | { kind: 'tips' | 'tipsWhenMoved'; towards: 'front' | 'back' | 'left' | 'right' }
  | { kind: 'fewWheels' }
  | { kind: 'wheelInAir' | 'underFloor' | 'tooHighToSee' | 'seesOnlyFloor'; part: Part }
  | { kind: 'covered'; part: Part; by: Part }
  | ({ kind: 'failsInspection' } & Inspected);

const GAP_MM = 1.5;
/** The cosines of the leans at which a robot counts as tipped: once its body drags, and on its wheels and casters alone. */
const UPRIGHT = { dragging: 0.9986, rolling: 0.966 };
const SIGHT_MM: Partial<Record<Part['type'], number>> = {
  colorSensor: SENSOR_RANGE_MM,
  ultrasonicSensor: 2000,
  laserSensor: 4000,
  forceSensor: 2,
};
const WAYS = { front: [0, 1, 0], back: [0, -1, 0], left: [-1, 0, 0], right: [1, 0, 0] } satisfies Record<string, Vec3>;

const rolls = (part: Part) => part.type === 'wheel' || part.type === 'caster';

/** The box that a part takes up, relative to the part. */
export function boxOfPart(part: Part): Pick<Housing, 'centre' | 'size'> | undefined {
  if (part.type === 'wheel') return { centre: [0, 0, 0], size: [part.width, part.diameter, part.diameter] };
  if (part.type === 'caster') return { centre: [0, 0, 0], size: [part.diameter, part.diameter, part.diameter] };
  return housingOf(part);
}

/** The points on which a part could stand. */
function feetOf({ part, pose }: PlacedPart): Vec3[] {
  if (rolls(part)) return [add(pose.position, [0, 0, -part.diameter / 2])];
  if (part.type === 'block')
    return transformAll(compose(pose, poseOf(solidOfBlock(part))), cornersOf(solidOfBlock(part)));
  const housing = housingOf(part);
  return housing ? transformAll(pose, boxCorners(housing.centre, housing.size)) : [];
}

/** As the simulation weighs it. */
function centreOfMass(links: Link[], anglesDeg: number[] = []): Vec3 {
  const poses = linkPoses(links, ORIGIN, anglesDeg);
  let [moment, total]: [Vec3, number] = [[0, 0, 0], 0];
  links.forEach(({ joint, parts }, i) => {
    let [own, grams]: [Vec3, number] = [[0, 0, 0], 0];
    for (const { part, pose } of parts) {
      const housing = housingOf(part);
      if (housing)
        [own, grams] = [add(own, scale(transform(pose, housing.centre), housing.grams)), grams + housing.grams];
    }
    const least = !joint
      ? LINK_GRAMS.leastChassis
      : joint.part.type === 'wheel'
        ? LINK_GRAMS.wheel
        : LINK_GRAMS.leastArm;
    moment = add(moment, scale(transform(poses[i], scale(own, 1 / (grams || 1))), Math.max(grams, least)));
    total += Math.max(grams, least);
  });
  return scale(moment, 1 / total);
}

function planeThrough([a, b, c]: Vec3[]): { up: Vec3; heightOf(point: Vec3): number } {
  const normal = unit(cross(subtract(b, a), subtract(c, a)));
  const up = scale(normal, normal[2] < 0 ? -1 : 1);
  return { up, heightOf: (point) => dot(subtract(point, a), up) };
}

/**
 * The three points that a robot comes to rest on: the face of its hull that lies under its weight. Starting from a
 * triangle far overhead, it keeps swapping in the point that lies deepest below.
 */
function stanceOf(feet: Vec3[], [x, y]: Vec3): Vec3[] {
  // A symmetric robot's weight lies exactly between two faces.
  const weight: Vec3 = [x + 0.0013, y + 0.0007, 0];
  const bears = (corners: Vec3[]): boolean => {
    const sides = corners.map((each, i) => cross(subtract(each, weight), subtract(corners[(i + 1) % 3], weight))[2]);
    return sides.every((side) => side > 0) || sides.every((side) => side < 0);
  };
  let stance = [WAYS.front, add(WAYS.back, WAYS.left), add(WAYS.back, WAYS.right)].map((way) =>
    add(weight, add(scale(way, 10), [0, 0, 1e5])),
  );
  for (let round = 0; round < 100 && feet.length > 0; round++) {
    const { heightOf } = planeThrough(stance);
    const deepest = feet.reduce((lowest, foot) => (heightOf(foot) < heightOf(lowest) ? foot : lowest));
    const next = [0, 1, 2].map((i) => stance.with(i, deepest)).find(bears);
    if (!next || heightOf(deepest) > -1e-6) break;
    stance = next;
  }
  return stance;
}

/** The joints' angles that bring the weight farthest one way. */
function reachingOut(links: Link[], way: Vec3): number[] {
  let angles = links.slice(1).map(() => 0);
  for (const [i, { joint }] of links.slice(1).entries()) {
    if (!joint || joint.part.type === 'wheel') continue;
    const { part } = joint;
    const [least, most] = part.limits ?? [-180, 180];
    const stops =
      part.type === 'slider'
        ? [least, most].map((mm) => (360 * mm) / part.mmPerTurn)
        : [least, most, ...[-135, -90, -45, 45, 90, 135, 180, -180].filter((each) => each > least && each < most)];
    const reach = (each: number[]): number => dot(centreOfMass(links, each), way);
    for (const stop of stops) if (reach(angles.with(i, stop)) > reach(angles)) angles = angles.with(i, stop);
  }
  return angles;
}

function adviceOnStance(links: Link[], placed: PlacedPart[]): Advice[] {
  const [rolling, fixed] = [true, false].map((kind) =>
    placed.filter(({ part }) => rolls(part) === kind).flatMap(feetOf),
  );
  const rest = (anglesDeg?: number[]) => {
    const stance = stanceOf([...rolling, ...fixed], centreOfMass(links, anglesDeg));
    const plane = planeThrough(stance);
    const [x, y, z] = plane.up;
    const tips = z < (stance.every((foot) => rolling.includes(foot)) ? UPRIGHT.rolling : UPRIGHT.dragging);
    const towards = Math.abs(x) > Math.abs(y) ? (x > 0 ? 'left' : 'right') : y > 0 ? 'back' : 'front';
    return { ...plane, tips, towards } as const;
  };
  const wheels = placed.filter(({ part }) => part.type === 'wheel');
  if (wheels.length < 2) return [{ kind: 'fewWheels' }];
  const still = rest();
  const lowest = bottomOf(wheels.flatMap(feetOf));
  const advice = wheels
    .filter((wheel) =>
      feetOf(wheel).some((foot) => foot[2] > lowest + GAP_MM || (!still.tips && still.heightOf(foot) > GAP_MM)),
    )
    .map(({ part }): Advice => ({ kind: 'wheelInAir', part }));
  if (still.tips) return [{ kind: 'tips', towards: still.towards }, ...advice];
  const moved = Object.values(WAYS)
    .map((way) => rest(reachingOut(links, way)))
    .find(({ tips }) => tips);
  return moved ? [{ kind: 'tipsWhenMoved', towards: moved.towards }, ...advice] : advice;
}

/** Whether a look from `eye` passes through a part, and not only along its face. */
function isInSight(eye: Pose, rangeMm: number, { part, pose }: PlacedPart): boolean {
  const box = boxOfPart(part);
  if (!box) return false;
  const { position, rotation } = compose(inverse(pose), eye);
  const ahead = rotate(rotation, [0, 1, 0]);
  let [near, far] = [0.5, rangeMm];
  for (let axis = 0; axis < 3; axis++) {
    const [a, b] = [-1, 1].map(
      (side) => (box.centre[axis] + side * (box.size[axis] / 2 - 0.1) - position[axis]) / ahead[axis],
    );
    [near, far] = [Math.max(near, Math.min(a, b)), Math.min(far, Math.max(a, b))];
  }
  return near < far;
}

function adviceOnSight({ part, pose }: PlacedPart, placed: PlacedPart[]): Advice[] {
  const range = SIGHT_MM[part.type];
  if (!range) return [];
  const down = -rotate(pose.rotation, [0, 1, 0])[2];
  const toFloor = down > 0 ? pose.position[2] / down : Infinity;
  const cover = placed.find((other) => other.part !== part && isInSight(pose, Math.min(range, toFloor), other));
  if (cover) return [{ kind: 'covered', part, by: cover.part }];
  if (down < 0.7 || part.type === 'forceSensor') return [];
  if (part.type !== 'colorSensor') return [{ kind: 'seesOnlyFloor', part }];
  return toFloor >= range ? [{ kind: 'tooHighToSee', part }] : [];
}

/** For the robot with the attachments that it wears. With a season, it is also inspected. */
export function adviceOn(robot: Robot, season?: Season): Advice[] {
  const links = layOut(robot);
  const poses = linkPoses(links, ORIGIN);
  const placed = links.flatMap(({ parts }, i) =>
    parts.map(({ part, pose }) => ({ part, pose: compose(poses[i], pose) })),
  );
  const inspected = season && placed.some(({ part }) => boxOfPart(part)) ? inspectRobot(robot, season) : undefined;
  return [
    ...adviceOnStance(links, placed),
    ...placed.flatMap((each): Advice[] =>
      bottomOf(feetOf(each)) < -GAP_MM ? [{ kind: 'underFloor', part: each.part }] : [],
    ),
    ...placed.flatMap((each) => adviceOnSight(each, placed)),
    ...(inspected?.passes === false ? [{ kind: 'failsInspection' as const, ...inspected }] : []),
  ];
}
