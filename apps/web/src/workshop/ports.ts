import { type Part, PORTS, type Port, type Robot } from '@inktrack/formats';
import { isJoint, type Node, nodesOf } from './tree.ts';

const isMotor = (part: Part): boolean => isJoint(part) || part.type === 'wheel' || part.type === 'magnet';

/** The ports that the robot's hub has for such a part. An EV3 keeps motors and sensors apart. */
export function portsFor(nodes: Node[], part: Part): Port[] {
  const isEv3 = nodes.some((node) =>
    node.part.type === 'hub' ? node.part.model === 'ev3' : portOf(node)?.startsWith('S'),
  );
  if (!isEv3) return PORTS.slice(0, 6);
  return isMotor(part) ? PORTS.slice(0, 4) : PORTS.slice(6);
}

export const portOf = ({ part }: Node): Port | undefined => ('port' in part ? part.port : undefined);

/** Two attachments may share a port, as long as they are not worn together. */
export function rivalsOf(robot: Robot, nodes: Node[], { key, attachment }: Node): Node[] {
  const isWorn = (index: number): boolean => robot.attachments?.[index]?.worn ?? true;
  return nodes.filter(
    (other) =>
      other.key !== key &&
      (attachment === undefined ||
        other.attachment === undefined ||
        other.attachment === attachment ||
        (isWorn(attachment) && isWorn(other.attachment))),
  );
}

/** Gives a new node a free port. If none is free, it shares one, by preference a sensor's, until the user sorts that out. */
export function plugged(robot: Robot, nodes: Node[], node: Node): Node {
  const { part } = node;
  if (!('port' in part)) return node;
  const [ports, rivals] = [portsFor(nodes, part), rivalsOf(robot, nodes, node)];
  const crowd = (port: Port): number =>
    rivals.reduce(
      (sum, other) => sum + (portOf(other) !== port ? 0 : isJoint(other.part) ? 100 : isMotor(other.part) ? 3 : 2),
      0,
    );
  return { ...node, part: { ...part, port: ports.toSorted((a, b) => crowd(a) - crowd(b))[0] } };
}

export function hasFreePort(robot: Robot, node: Node): boolean {
  const nodes = nodesOf(robot);
  const used = rivalsOf(robot, nodes, node).map(portOf);
  return portsFor(nodes, node.part).some((port) => !used.includes(port));
}

/** For each port that is used twice, the nodes on it. */
export function clashesOf(robot: Robot): { port: Port; nodes: Node[] }[] {
  const all = nodesOf(robot);
  return PORTS.flatMap((port) => {
    const users = all.filter((node) => portOf(node) === port);
    const nodes = users.filter((node) => rivalsOf(robot, users, node).length > 0);
    return nodes.length > 0 ? [{ port, nodes }] : [];
  });
}
