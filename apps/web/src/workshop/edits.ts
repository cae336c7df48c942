// Every change to a robot, as a pure function.
import type { Attachment, Part, Port, Robot } from '@inktrack/formats';
import { add, type Pose } from '@inktrack/geometry';
import type { Placement } from '../editing/rules.ts';
import { STUD_MM } from '../editing/units.ts';
import { plugged, portOf } from './ports.ts';
import {
  branchOf,
  type Edited,
  isJoint,
  lineOf,
  type Node,
  nodeAt,
  nodesOf,
  robotFrom,
  seated,
  topmost,
} from './tree.ts';

const replaced = (nodes: Node[], changed: Node[]): Node[] => nodes.map((node) => nodeAt(changed, node.key) ?? node);

export function withPart(robot: Robot, key: string, part: Part): Edited {
  return robotFrom(
    robot,
    nodesOf(robot).map((node) => (node.key === key ? { ...node, part } : node)),
    [key],
  );
}

function sized(part: Part, size: Placement['size'], before: Part): Part {
  if (!size) return part;
  if (part.type === 'block') return { ...part, size };
  if (part.type !== 'wheel' && part.type !== 'caster') return before;
  const diameter = size.slice(part.type === 'wheel' ? 1 : 0).find((side) => side !== part.diameter) ?? part.diameter;
  // It grows from where it touches the floor.
  const position = add(before.position, [0, 0, (diameter - part.diameter) / 2]);
  if (part.type === 'caster') return { ...part, position, diameter };
  return diameter === part.diameter ? { ...part, width: size[0] } : { ...part, position, diameter };
}

/** What a part carries goes along with it, but stays where it is when the part is resized. */
export function placed(robot: Robot, placements: Pick<Placement, 'key' | 'pose' | 'size'>[]): Robot {
  const nodes = nodesOf(robot);
  const tops = topmost(
    nodes,
    placements.map(({ key }) => key),
  );
  const changed = placements.flatMap(({ key, pose, size }) => {
    const node = nodeAt(tops, key);
    if (!node) return [];
    const moved = seated(node, pose, nodeAt(nodes, node.parent));
    const riders = size ? nodes.filter(({ parent }) => parent === key) : [];
    return [
      { ...moved, part: sized(moved.part, size, node.part) },
      ...riders.map((each) => seated(each, each.pose, moved)),
    ];
  });
  return robotFrom(robot, replaced(nodes, changed)).doc;
}

export function without(robot: Robot, keys: string[]): Robot {
  return robotFrom(
    robot,
    nodesOf(robot).filter(({ key }) => !keys.includes(key)),
  ).doc;
}

/** Adds nodes, each with a port of its own if there is one. */
export function withNodes(robot: Robot, added: Node[], select: string[]): Edited {
  const nodes = [...nodesOf(robot)];
  for (const node of added) nodes.push(plugged(robot, nodes, node));
  return robotFrom(robot, nodes, select);
}

function copied(robot: Robot, keys: string[], poseFor: (pose: Pose) => Pose, change = (part: Part) => part): Edited {
  const nodes = nodesOf(robot);
  const tops = topmost(nodes, keys);
  const copies: Node[] = [];
  for (const top of tops)
    for (const node of branchOf(nodes, top.key)) {
      const parent = node === top ? nodeAt(nodes, node.parent) : nodeAt(copies, `copy of ${node.parent}`);
      copies.push(seated({ ...node, key: `copy of ${node.key}`, part: change(node.part) }, poseFor(node.pose), parent));
    }
  return withNodes(
    robot,
    copies,
    tops.map(({ key }) => `copy of ${key}`),
  );
}

export const duplicated = (robot: Robot, keys: string[]): Edited =>
  copied(robot, keys, (pose) => ({ ...pose, position: add(pose.position, [2 * STUD_MM, -2 * STUD_MM, 0]) }));

/** Seen in a mirror, a wheel's motor turns the other way, and a slider's axis points the other way. */
function reflected(part: Part): Part {
  if (part.type === 'wheel') return { ...part, mirrored: !part.mirrored };
  if (part.type !== 'slider') return part;
  return { ...part, mirrored: !part.mirrored, limits: [0 - part.limits[1], 0 - part.limits[0]] };
}

/** Adds a copy on the robot's other side. */
export const mirrored = (robot: Robot, keys: string[]): Edited =>
  copied(
    robot,
    keys,
    ({ position: [x, y, z], rotation: [i, j, k, w] }) => ({ position: [-x, y, z], rotation: [i, -j, -k, w] }),
    reflected,
  );

/** What these parts could ride on. A part of an attachment cannot ride on one of the robot's own blocks. */
export function carriersFor(nodes: Node[], keys: string[]): Node[] {
  const hasAttached = nodes.some(({ key, attachment }) => keys.includes(key) && attachment !== undefined);
  return nodes.filter(
    ({ key, part, attachment }) =>
      (isJoint(part) || (part.type === 'block' && (attachment !== undefined || !hasAttached))) &&
      !lineOf(nodes, key).some((each) => keys.includes(each.key)),
  );
}

/** The parts stay where they are. Without a carrier, they ride on the chassis. */
export function ridingOn(robot: Robot, keys: string[], carrier: string | undefined): Edited {
  const nodes = nodesOf(robot);
  const parent = nodeAt(nodes, carrier);
  const changed = topmost(nodes, keys).flatMap((top) =>
    branchOf(nodes, top.key).map((node) => ({
      ...(node === top ? seated(top, top.pose, parent) : node),
      attachment: parent?.attachment ?? node.attachment,
    })),
  );
  return robotFrom(robot, replaced(nodes, changed), keys);
}

/** Attachments name the joint that they ride on by its port, so two such joints swap ports instead of sharing one. */
export function withPort(robot: Robot, key: string, port: Port): Edited {
  const nodes = nodesOf(robot);
  const node = nodeAt(nodes, key);
  const before = node && portOf(node);
  if (!before) return { doc: robot, keys: [key] };
  const isOwnJoint = ({ part, attachment }: Node): boolean => isJoint(part) && attachment === undefined;
  const other = isOwnJoint(node) ? nodes.find((each) => isOwnJoint(each) && portOf(each) === port) : undefined;
  const swaps =
    other &&
    nodes.some(({ parent, attachment }) => attachment !== undefined && [key, other.key].includes(parent ?? ''));
  const on = (each: Node, to: Port): Node =>
    'port' in each.part ? { ...each, part: { ...each.part, port: to } } : each;
  return robotFrom(robot, replaced(nodes, [on(node, port), ...(swaps ? [on(other, before)] : [])]), [key]);
}

/** Makes parts those of an attachment, or without one the robot's own. They go on riding on the same joint of the robot. */
export function assigned(robot: Robot, keys: string[], attachment: number | undefined): Edited {
  const nodes = nodesOf(robot);
  const changed = topmost(nodes, keys).flatMap((top) => {
    const parent = lineOf(nodes, top.parent).find(
      (each) => each.attachment === attachment || (each.attachment === undefined && isJoint(each.part)),
    );
    return branchOf(nodes, top.key).map((node) => ({
      ...(node === top ? seated(top, top.pose, parent) : node),
      attachment,
    }));
  });
  return robotFrom(robot, replaced(nodes, changed), keys);
}

export function grouped(robot: Robot, keys: string[], name: string): Edited {
  const attachments = [...(robot.attachments ?? []), { name, worn: true, parts: [], moving: [] }];
  return assigned({ ...robot, attachments }, keys, attachments.length - 1);
}

export function withAttachment(
  robot: Robot,
  index: number,
  change: Partial<Pick<Attachment, 'name' | 'worn' | 'holds'>>,
): Robot {
  return { ...robot, attachments: robot.attachments?.map((each, i) => (i === index ? { ...each, ...change } : each)) };
}

/** Its parts either become the robot's own, or go with it. */
export function withoutAttachment(robot: Robot, index: number, parts: 'keep' | 'delete'): Robot {
  const nodes = nodesOf(robot).flatMap((node) => {
    const { attachment } = node;
    if (attachment === index) return parts === 'keep' ? [{ ...node, attachment: undefined }] : [];
    return [attachment !== undefined && attachment > index ? { ...node, attachment: attachment - 1 } : node];
  });
  return robotFrom(robot, nodes, [], robot.attachments?.toSpliced(index, 1)).doc;
}
