// A robot as the editing core sees it.
import {
  boxOfPart,
  decodeText,
  InputError,
  LIMITS,
  makeArena,
  type Part,
  parseRobot,
  parseUnfinishedRobot,
  type Robot,
} from '@inktrack/formats';
import { compose, type Pose } from '@inktrack/geometry';
import type { Look } from '@inktrack/scene/editing';
import { signal } from '@preact/signals';
import { remembered } from '../editing/remembered.ts';
import type { ExtraGrip, Item, Opened, Rules, Upload } from '../editing/rules.ts';
import { STUD_MM } from '../editing/units.ts';
import { nameOfPart, workshopText } from '../text/workshop.ts';
import { duplicated, placed, without } from './edits.ts';
import { faultsOf } from './findings.ts';
import { axisOf, heldWithin, swung, travelOf } from './joints.ts';
import { clashesOf, portOf } from './ports.ts';
import { isJoint, nodeAt, ownPose, wornNodes } from './tree.ts';

export const SIZES = { block: [2, 1000], wheel: [20, 200], tyre: [4, 100], caster: [8, 100] } as const;
const RESIZES: Partial<Record<Part['type'], Item['resizes']>> = {
  block: [SIZES.block, SIZES.block, SIZES.block],
  wheel: [SIZES.tyre, SIZES.wheel, SIZES.wheel],
  caster: [SIZES.caster, SIZES.caster, SIZES.caster],
};

/** The joint that is being tried, and how far it has moved. */
export const trial = signal<{ key: string; amount: number } | undefined>(undefined);

const BENCH = makeArena({ name: 'Bench', size: [1000, 1000], floor: '#eef2f8' });
/** An arrow on the floor shows which way is ahead. */
const AHEAD: Look = {
  lines: [
    {
      color: '#b7c2d6',
      width: 8,
      points: [
        [-32, 184],
        [0, 216],
        [32, 184],
      ],
    },
  ],
};

const lookOf = remembered(
  (part: Part, ...[x, y, z, i, j, k, w]: number[]): Look => ({
    parts: [{ part, pose: { position: [x, y, z], rotation: [i, j, k, w] } }],
  }),
);

export const lookOfRobot = (robot: Robot): Look => ({ parts: wornNodes(robot) });

function itemsOf(robot: Robot): Item[] {
  const clashing = clashesOf(robot).flatMap(({ nodes }) => nodes);
  const carrying = new Map<string | undefined, Pose>();
  return wornNodes(robot).map((node) => {
    const { key, part, parent, attachment } = node;
    const base = carrying.get(parent);
    const pose = base ? compose(base, ownPose(part)) : node.pose;
    const isTried = trial.value?.key === key && isJoint(part);
    const shown = isTried ? swung(part, pose, heldWithin(part, trial.value?.amount ?? 0)) : pose;
    if (base || isTried) carrying.set(key, shown);
    return {
      key,
      name: nameOfPart(part),
      note: [portOf(node), attachment !== undefined && robot.attachments?.[attachment].name]
        .filter(Boolean)
        .join(' · '),
      hasProblem: clashing.includes(node),
      parent,
      look: lookOf(part, ...shown.position, ...shown.rotation),
      pose,
      moves: 'free',
      turns: 'free',
      box: boxOfPart(part),
      resizes: RESIZES[part.type],
    };
  });
}

function gripsOf(robot: Robot, selection: string[]): ExtraGrip<Robot>[] {
  const node = selection.length === 1 ? nodeAt(wornNodes(robot), selection[0]) : undefined;
  if (!node || !isJoint(node.part)) return [];
  const { key, part, pose } = node;
  const begin: ExtraGrip<Robot>['begin'] = () => {
    const before = trial.value;
    return {
      move(by, snap) {
        const amount = heldWithin(part, (before?.amount ?? 0) + by, snap);
        trial.value = { key, amount };
        return { words: workshopText.tried(part, amount) };
      },
      cancel: () => (trial.value = before),
    };
  };
  const kind = part.type === 'hinge' ? 'ring' : 'arrow';
  return [{ key: 'joint', kind, label: workshopText.tryJoint[part.type], ...axisOf(part, pose), begin }];
}

function marksOf(robot: Robot, selection: string[]): Look[] {
  const loads = (robot.attachments ?? []).flatMap(({ worn, holds }): Look[] =>
    worn && holds
      ? [
          {
            isFaint: true,
            solids: [{ type: 'box', position: holds, size: [32, 32, 32], heading: 0, color: '#30a46c' }],
          },
        ]
      : [],
  );
  const travels = wornNodes(robot).flatMap(({ key, part, pose }) =>
    isJoint(part) && selection.includes(key) ? [travelOf(part, pose)] : [],
  );
  return [AHEAD, ...loads, ...travels];
}

function refusalOf(robot: Robot): string | undefined {
  if (wornNodes(robot).length > LIMITS.parts) return workshopText.tooManyParts;
  try {
    parseUnfinishedRobot(JSON.stringify(robot), workshopText.impossible);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

async function open(files: Upload[]): Promise<Opened<Robot>> {
  const file = files.find(({ name }) => /\.(json|zip)$/i.test(name)) ?? files[0];
  if (/\.(py|llsp3?|lmsp?)$/i.test(file.name)) throw new InputError(workshopText.isProgram(file.name));
  const { importFile, isGearsBot } = await import('@inktrack/importers');
  if (!isGearsBot(file)) return { doc: parseRobot(decodeText(file.bytes, file.name), file.name) };
  const { robot, arena, program, notCarried } = await importFile(
    file,
    files.filter((each) => each !== file),
  );
  if (!robot) throw new InputError(workshopText.noRobotIn(file.name));
  const elsewhere = [...(arena ? [workshopText.worldLeft] : []), ...(program ? [workshopText.programLeft] : [])];
  return { doc: robot, remarks: [...notCarried, ...elsewhere] };
}

export const ROBOT_RULES: Rules<Robot> = {
  kind: 'robot',
  path: '/workshop',
  words: workshopText.page,
  snap: { step: STUD_MM, angle: 15, toObjects: true },
  nameOf: ({ name }) => name,
  rename: (robot, name) => ({ ...robot, name }),
  floorOf: () => BENCH,
  itemsOf,
  marksOf,
  gripsOf,
  place: placed,
  remove: without,
  duplicate: duplicated,
  refusalOf,
  faultOf: (robot) => faultsOf(robot)[0]?.words,
  revive: parseUnfinishedRobot,
  open,
};
