// The attachments that come with Inktrack, and putting any on.
import { ORIGIN, type Vec3 } from '@inktrack/geometry';
import { linkPoses } from '../footprint.ts';
import type { Port } from '../hardware.ts';
import { InputError } from '../input-error.ts';
import { layOut } from '../layout.ts';
import { type AttachmentDraft, clashOf, type Robot, robotSchema } from '../robot.ts';

const [YELLOW, ORANGE, DARK] = ['#ffc21f', '#ff7a1a', '#39404e'];

const block = (position: Vec3, size: Vec3, grams: number, color: string) =>
  ({ type: 'block', position, size, grams, color }) as const;

const pair = ([x, y, z]: Vec3, size: Vec3, grams: number, color: string) =>
  [-x, x].map((side) => block([side, y, z], size, grams, color));

/** Whatever sticks out in front needs a weight behind. Its flat face also squares up on a wall. */
const BUMPER = block([0, -98, 28], [112, 12, 24], 150, DARK);

/** Two prongs, 35 mm above the floor while the arm is level. Weights behind the hinge keep the arm from sinking. */
function onArm(
  port: Port,
  [x, y, z]: Vec3,
  color: string,
  more: ReturnType<typeof block>[],
): AttachmentDraft['moving'] {
  const ahead = [...pair([36, 96, 57], [8, 8, 52], 2, color), ...pair([36, 143, 35], [8, 86, 8], 2, color), ...more];
  const fromHinge = ahead.map((part) => ({
    ...part,
    position: [part.position[0] - x, part.position[1] - y, part.position[2] - z] satisfies Vec3,
  }));
  const beams = pair([36, (96 - y) / 2, 0], [6, 96 - y, 6], 1, color);
  return [{ port, parts: [...fromHinge, ...beams, ...pair([36, -24, 0], [8, 20, 16], 48, DARK)] }];
}

function stockFor(robot: Robot): AttachmentDraft[] {
  const plough: AttachmentDraft = {
    name: 'Plough',
    parts: [block([0, 112, 18], [124, 8, 24], 6, ORANGE), ...pair([58, 136, 18], [8, 40, 24], 3, ORANGE), BUMPER],
    holds: [0, 140, 0],
  };
  const links = layOut(robot);
  const index = links.findIndex(({ joint }) => joint?.parent === 0 && joint.part.type === 'hinge');
  const arm = links[index]?.joint;
  const bumper = { name: 'Bumper', parts: [BUMPER] };
  if (!arm) return [plough, bumper];
  const hinge = linkPoses(links, ORIGIN)[index].position;
  const crossbar = block([0, 182, 35], [64, 8, 8], 2, YELLOW);
  const tray = [block([0, 146, 35], [64, 72, 4], 3, ORANGE), block([0, 108, 47], [64, 4, 20], 1, ORANGE)];
  return [
    // A fitted robot's program was written for other attachments, and may turn its motors right round.
    { name: 'Frame', worn: !robot.plan, parts: [BUMPER], moving: onArm(arm.part.port, hinge, YELLOW, [crossbar]) },
    { name: 'Tray', parts: [BUMPER], moving: onArm(arm.part.port, hinge, ORANGE, tray), holds: [0, 140, 38] },
    plough,
    bumper,
  ];
}

/** Gives the standard robot or a fitted one the attachments that come with Inktrack. */
export function withStockAttachments(robot: Robot): Robot {
  return robotSchema.parse({ ...robot, version: 3, attachments: stockFor(robot) });
}

export const wornBy = ({ attachments = [] }: Robot): string[] =>
  attachments.flatMap(({ name, worn }) => (worn ? [name] : []));

/** The robot with these attachments on, and no others. */
export function wearing(robot: Robot, names: string[]): Robot {
  const all = robot.attachments ?? [];
  const isCalled = (name: string, wanted: string): boolean => name.toLowerCase() === wanted.trim().toLowerCase();
  const unknown = names.find((wanted) => !all.some(({ name }) => isCalled(name, wanted)));
  if (unknown !== undefined) {
    const offered = all.map(({ name }) => name).join(', ') || 'none';
    throw new InputError(`The robot "${robot.name}" has no attachment "${unknown}". It has: ${offered}.`);
  }
  const attachments = all.map((each) => ({ ...each, worn: names.some((wanted) => isCalled(each.name, wanted)) }));
  const clash = clashOf(
    robot.parts,
    attachments.filter(({ worn }) => worn),
  );
  if (clash) throw new InputError(`${names.join(' and ')} cannot be worn together: ${clash}.`);
  return robot.attachments ? { ...robot, attachments } : robot;
}
