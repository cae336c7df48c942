// The parts that can be added, and where each goes at first.
import { adviceOn, boxCorners, boxOfPart, type Part, type Robot, SENSOR_KINDS } from '@inktrack/formats';
import { add, transformAll, type Vec3 } from '@inktrack/geometry';
import { type Bounds, boundsOfPoints } from '@inktrack/scene/editing';
import { STUD_MM } from '../editing/units.ts';
import { workshopText } from '../text/workshop.ts';
import { withNodes } from './edits.ts';
import { branchOf, type Edited, isJoint, lineOf, type Node, ownPose, seated, wornNodes } from './tree.ts';

export const PART_KINDS = [
  'block',
  'wheel',
  'caster',
  'hinge',
  'slider',
  'magnet',
  'pen',
  'hub',
  ...SENSOR_KINDS,
] as const;

const [YELLOW, STEEL] = ['#ffc21f', '#c3cad6'];
const at = (position: Vec3) => ({ position, heading: 0, pitch: 0, roll: 0 });
const block = (position: Vec3, size: Vec3, grams: number, color: string, name?: string): Part => ({
  type: 'block',
  ...(name && { name }),
  ...at(position),
  size,
  grams,
  color,
  parts: [],
});

function cornersOfNode({ part, pose }: Node): Vec3[] {
  const box = boxOfPart(part);
  return box ? transformAll(pose, boxCorners(box.centre, box.size)) : [pose.position];
}

const boundsOfNodes = (nodes: Node[]): Bounds => boundsOfPoints(nodes.flatMap(cornersOfNode));
const upToStud = (mm: number): number => Math.ceil(mm / STUD_MM - 1e-6) * STUD_MM + 0;

/** A new part and what it carries, each placed on the robot and not on its parent. `around` is what it is added to. */
function partsFor(type: Part['type'], around: Bounds, wheels: Node[]): Part[] {
  const [middle, front, top] = [(around.least[0] + around.most[0]) / 2, upToStud(around.most[1]), around.most[2]];
  const along = upToStud((around.least[1] + around.most[1]) / 2);
  const motor = { port: 'A', mirrored: false } as const;
  const tines = (y: number) => [-32, 32].map((x) => block([x, y + 48, 10], [8, 88, 4], 4, STEEL, workshopText.tine));
  switch (type) {
    case 'block':
      return [block([middle, along, top + 8], [32, 32, 16], 20, YELLOW)];
    case 'hub':
      return [{ type, ...at([middle, along, top + 16]) }];
    case 'wheel': {
      const like = wheels.at(-1)?.part;
      const { diameter, width } = like?.type === 'wheel' ? like : { diameter: 56, width: 14 };
      const x = like ? Math.abs(wheels[wheels.length - 1].pose.position[0]) : upToStud(around.most[0] + width / 2);
      const isLeft = wheels.filter(({ pose }) => pose.position[0] < 0).length <= wheels.length / 2;
      return [{ type, ...at([isLeft ? -x : x, 0, diameter / 2]), ...motor, mirrored: isLeft, diameter, width }];
    }
    case 'caster':
      return [{ type, ...at([0, upToStud(around.least[1] + 12), 10]), diameter: 20 }];
    case 'hinge':
      return [
        { type, name: workshopText.kinds.hinge, ...at([0, front + 8, 16]), ...motor, limits: [0, 60], parts: [] },
        block([0, front + 8, 28], [72, 8, 40], 10, YELLOW, workshopText.carriage),
        ...tines(front + 8),
      ];
    case 'slider':
      return [
        // Rolled over, so that it slides upwards.
        { type, ...at([0, front + 8, 16]), roll: -90, ...motor, limits: [0, 80], mmPerTurn: 48, parts: [] },
        block([0, front + 8, 28], [72, 8, 40], 10, YELLOW, workshopText.carriage),
        ...tines(front + 8),
      ];
    case 'pen':
      return [{ type, ...at([middle, front + 8, 0]) }];
    case 'magnet':
      return [{ type, ...at([middle, front + 12, 32]), pitch: -90, port: 'A' }];
    case 'colorSensor':
      return [{ type, ...at([middle, front + 12, 26]), pitch: -90, port: 'A' }];
    case 'forceSensor':
    case 'ultrasonicSensor':
    case 'laserSensor':
      return [{ type, ...at([middle, front + (type === 'forceSensor' ? 40 : 24), 40]), port: 'A' }];
    default:
      return [{ type, ...at([middle, along, top + 8]), port: 'A' }];
  }
}

function shiftsFor(type: Part['type']): Vec3[] {
  const steps = [0, 1, 2, 3, 4, 5, 6, 7];
  if (type === 'wheel') return steps.map((i) => [0, -32 * i, 0]);
  if (type === 'hinge' || type === 'slider') return steps.map((i) => [0, 16 * i, 0]);
  const sideways = [0, 24, -24, 48, -48];
  if (type === 'caster') return [0, 160].flatMap((y) => sideways.map((x): Vec3 => [x, y, 0]));
  if (type === 'pen' || type === 'colorSensor' || type === 'magnet')
    return steps.flatMap((i) => sideways.map((x): Vec3 => [x, 24 * i, 0]));
  const looksAhead = type === 'forceSensor' || type === 'ultrasonicSensor' || type === 'laserSensor';
  const places = (looksAhead ? [0] : [0, 48, -48]).flatMap((y) => sideways.slice(0, 3).map((x) => [x, y]));
  return steps.flatMap((i) => places.map(([x, y]): Vec3 => [x, y, 16 * i]));
}

/** What a new part is put on or against: a selected block, all that is on a selected joint, or else the body. */
function baseOf(nodes: Node[], selected: Node | undefined, joint: Node | undefined, type: Part['type']): Node[] {
  if (type === 'block' && selected?.part.type === 'block') return [selected];
  if (joint) return branchOf(nodes, joint.key);
  const still = nodes.filter(({ key }) => !lineOf(nodes, key).some(({ part }) => isJoint(part)));
  if (type === 'hinge' || type === 'slider') return still;
  const bulkOf = ({ part }: Node): number => (part.type === 'block' ? part.size[0] * part.size[1] * part.size[2] : 0);
  const body = still.filter(({ part }) => part.type === 'block' || part.type === 'hub');
  return body.toSorted((a, b) => bulkOf(b) - bulkOf(a)).slice(0, 1);
}

/** It rides on the joint that is selected, or that carries the selection. Its place is free and draws no warning, if one such is near. */
export function withNewPart(robot: Robot, type: Part['type'], selection: string[]): Edited {
  const nodes = wornNodes(robot);
  const rides = selection.length === 1 && !['wheel', 'caster', 'hub', 'hinge', 'slider'].includes(type);
  const line = rides ? lineOf(nodes, selection[0]) : [];
  const joint = line.find(({ part }) => isJoint(part));
  const wheels = nodes.filter(({ part }) => part.type === 'wheel');
  const parts = partsFor(type, boundsOfNodes(baseOf(nodes, line[0], joint, type)), wheels);
  // A caster sits partly in the body.
  const obstacles = nodes.filter(({ part }) =>
    type === 'caster' ? part.type === 'caster' : type !== 'pen' || part.type !== 'caster',
  );
  const taken = obstacles.map((node) => boundsOfNodes([node]));
  const nodesAt = (shift: Vec3): Node[] => {
    const seat = (part: Part, index: number, parent: Node | undefined): Node => {
      const pose = ownPose({ ...part, position: add(part.position, shift) });
      return seated({ key: `new ${index}`, part, pose, attachment: line[0]?.attachment }, pose, parent);
    };
    const first = seat(parts[0], 0, joint);
    return [first, ...parts.slice(1).map((part, i) => seat(part, i + 1, first))];
  };
  const isFree = (added: Node[]): boolean => {
    const { least, most } = boundsOfNodes(added);
    const slack = type === 'pen' ? -4 : 0.5;
    return !taken.some((other) =>
      [0, 1, 2].every((i) => least[i] + slack < other.most[i] && other.least[i] + slack < most[i]),
    );
  };
  const places = shiftsFor(type).map(nodesAt);
  const tried = [...places.filter(isFree).slice(0, 10), places[0]].map((added) => withNodes(robot, added, ['new 0']));
  const warnings = adviceOn(robot).length;
  return tried.find(({ doc }) => adviceOn(doc).length <= warnings) ?? tried[0];
}
