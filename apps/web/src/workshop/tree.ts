// A robot's tree of parts as a flat list, which is far easier to change, and the way back.
import type { Attachment, Part, PartOf, Robot } from '@inktrack/formats';
import { compose, inverse, ORIGIN, type Pose, rotationFromAngles } from '@inktrack/geometry';
import { anglesIn, tidyAll } from '../editing/moves.ts';
import { remembered } from '../editing/remembered.ts';

export interface Node {
  key: string;
  /** What it carries is given by the other nodes, not by its own `parts`. */
  part: Part;
  /** On the robot, with all joints at rest. */
  pose: Pose;
  parent?: Node['key'];
  /** Its place in the robot's list. A part of one rides on the chassis, on a joint, or on another of its parts. */
  attachment?: number;
}

export const isJoint = (part: Part): part is PartOf<'hinge' | 'slider'> =>
  part.type === 'hinge' || part.type === 'slider';

export const ownPose = ({ position, heading, pitch, roll }: Part): Pose => ({
  position,
  rotation: rotationFromAngles(heading, pitch, roll),
});

/** Each comes after the one that carries it. */
export const nodesOf = remembered((robot: Robot): Node[] => {
  const walk = (parts: Part[], prefix: string, parent?: Node, attachment?: number): Node[] =>
    parts.flatMap((part, index) => {
      const pose = compose(parent?.pose ?? ORIGIN, ownPose(part));
      const node = { key: `${prefix}.${index}`, part, pose, parent: parent?.key, attachment };
      return [node, ...('parts' in part ? walk(part.parts, node.key, node, attachment) : [])];
    });
  const own = walk(robot.parts, 'robot');
  const added = (robot.attachments ?? []).flatMap(({ parts, moving }, index) => [
    ...walk(parts, `attachment${index}`, undefined, index),
    ...moving.flatMap((each, i) => {
      const joint = own.find(({ part }) => isJoint(part) && part.port === each.port);
      return walk(each.parts, `attachment${index}-${i}`, joint, index);
    }),
  ]);
  const all = [...own, ...added];
  const under = (key?: string): Node[] =>
    all.filter(({ parent }) => parent === key).flatMap((node) => [node, ...under(node.key)]);
  return under();
});

/** All but those of attachments that are off. */
export const wornNodes = (robot: Robot): Node[] =>
  nodesOf(robot).filter(({ attachment }) => attachment === undefined || robot.attachments?.[attachment].worn);

export const nodeAt = (nodes: Node[], key: string | undefined): Node | undefined =>
  nodes.find((node) => node.key === key);

/** The node, what carries it, and so on down to the chassis. */
export function lineOf(nodes: Node[], key: string | undefined): Node[] {
  const node = nodeAt(nodes, key);
  return node ? [node, ...lineOf(nodes, node.parent)] : [];
}

/** The node and all that it carries. */
export const branchOf = (nodes: Node[], key: string): Node[] =>
  nodes
    .flatMap((node) => (node.key === key ? [node] : []))
    .concat(nodes.filter(({ parent }) => parent === key).flatMap((node) => branchOf(nodes, node.key)));

/** Those of the keys that no other of them carries. */
export const topmost = (nodes: Node[], keys: string[]): Node[] =>
  nodes.filter(
    ({ key, parent }) => keys.includes(key) && !lineOf(nodes, parent).some((each) => keys.includes(each.key)),
  );

/** The node at this pose on the robot, riding on that parent. */
export function seated(node: Node, pose: Pose, parent: Node | undefined): Node {
  const { position, rotation } = compose(inverse(parent?.pose ?? ORIGIN), pose);
  // Angles can be written in several ways, and the user's own way stays if it can.
  const isUnturned =
    Math.abs(ownPose(node.part).rotation.reduce((sum, each, i) => sum + each * rotation[i], 0)) > 1 - 1e-12;
  const part = { ...node.part, position: tidyAll(position), ...(isUnturned ? {} : anglesIn(rotation)) };
  return { ...node, part, pose, parent: parent?.key };
}

export interface Edited {
  doc: Robot;
  keys: string[];
}

const areSame = (a: Part[], b: Part[]): boolean => a.length === b.length && a.every((part, i) => part === b[i]);

/** The robot that these nodes make, and what some of their keys have become. */
export function robotFrom(robot: Robot, nodes: Node[], keys: string[] = [], attachments = robot.attachments): Edited {
  const built = new Map<string, Part>();
  const partsOn = (parent: string | undefined, attachment: number | undefined): Part[] =>
    nodes
      .filter((node) => node.parent === parent && node.attachment === attachment)
      .map(({ key, part }) => {
        const parts = partsOn(key, attachment);
        const whole = 'parts' in part && !areSame(parts, part.parts) ? { ...part, parts } : part;
        built.set(key, whole);
        return whole;
      });
  const parts = partsOn(undefined, undefined);
  const refitted = (each: Attachment, index: number): Attachment => ({
    ...each,
    parts: partsOn(undefined, index),
    moving: nodes
      .flatMap(({ key, part, attachment }) =>
        isJoint(part) && attachment === undefined ? [{ port: part.port, parts: partsOn(key, index) }] : [],
      )
      .filter((riders) => riders.parts.length > 0),
  });
  const doc: Robot = { ...robot, parts, attachments: attachments?.map(refitted) };
  if (!doc.attachments?.length) delete doc.attachments;
  const isUnchanged = JSON.stringify(parts) === JSON.stringify(robot.parts);
  // A plan says how to build the parts, so it is untrue of any others.
  if (!isUnchanged) delete doc.plan;
  if (!isUnchanged || doc.attachments) doc.version = 3;
  const keyOf = new Map(nodesOf(doc).map(({ part, key }) => [part, key]));
  return { doc, keys: keys.flatMap((key) => built.get(key) ?? []).flatMap((part) => keyOf.get(part) ?? []) };
}
