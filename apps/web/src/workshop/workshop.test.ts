import { readFileSync } from 'node:fs';
import {
  adviceOn,
  BUILTIN_ROBOTS,
  parseRobot,
  type Robot,
  standardRobot,
  withStockAttachments,
} from '@inktrack/formats';
import { subtract, transform, type Vec3 } from '@inktrack/geometry';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { Editor } from '../editing/editor.ts';
import { jsonOf } from '../editing/files.ts';
import { moved, turned } from '../editing/moves.ts';
import { bareRobot } from './bare-robot.ts';
import {
  assigned,
  carriersFor,
  duplicated,
  grouped,
  mirrored,
  placed,
  ridingOn,
  without,
  withoutAttachment,
  withPort,
} from './edits.ts';
import { faultsOf } from './findings.ts';
import { type Joint, swung } from './joints.ts';
import { PART_KINDS, withNewPart } from './new-parts.ts';
import { ROBOT_RULES, trial } from './rules.ts';
import { isJoint, type Node, nodesOf, robotFrom, wornNodes } from './tree.ts';

const fixture = (version: number) => (): Robot =>
  parseRobot(
    readFileSync(new URL(`../../../../packages/formats/fixtures/robot-v${version}.json`, import.meta.url), 'utf8'),
    'fixture',
  );
const ROBOTS = {
  ...BUILTIN_ROBOTS,
  bare: bareRobot,
  fll: () => withStockAttachments(standardRobot()),
  v1: fixture(1),
  v2: fixture(2),
  v3: fixture(3),
};

const open = (text: string, name = 'robot.json') => ROBOT_RULES.open([{ name, bytes: new TextEncoder().encode(text) }]);
const keyOf = (robot: Robot, type: string): string => nodesOf(robot).find(({ part }) => part.type === type)?.key ?? '';
const nodeOf = ({ doc, keys }: { doc: Robot; keys: string[] }): Node =>
  nodesOf(doc).filter(({ key }) => key === keys[0])[0];
const gap = (a: Vec3, b: Vec3): number => Math.hypot(...subtract(a, b));
/** A point that is off all of a part's axes, and so shows any turn. */
const markOn = ({ pose }: Node): Vec3 => transform(pose, [30, 50, 70]);

afterEach(() => {
  trial.value = undefined;
});

describe('files', () => {
  test.each(Object.entries(ROBOTS))('%s opens and saves without change', async (_, build) => {
    const file = jsonOf(build());
    const editor = new Editor(ROBOT_RULES, (await open(file)).doc);
    expect(editor.fault.value).toBeUndefined();
    expect(jsonOf(ROBOT_RULES.revive(JSON.stringify(editor.doc.value), ''))).toBe(file);
    expect(robotFrom(build(), nodesOf(build())).doc).toEqual(build());
  });

  test('one that Windows saved opens too', async () => {
    const { doc } = await open(`\ufeff${jsonOf(standardRobot()).replaceAll('\n', '\r\n')}`, 'ROBOT.JSON');
    expect(doc).toEqual(standardRobot());
  });

  test('a broken one is refused by its field', async () => {
    await expect(open(jsonOf(standardRobot()).replace('"diameter": 56', '"diameter": 5600'))).rejects.toThrow(
      'robot.json: parts[2].diameter',
    );
    await expect(open('print(1)', 'main.py')).rejects.toThrow('main.py is a program');
  });
});

const EDITS = {
  add: (robot, keys, number) => withNewPart(robot, PART_KINDS[number % PART_KINDS.length], keys).doc,
  move: (robot, keys, number) => placed(robot, moved(itemsAt(robot, keys), [number / 3, -number, 8])),
  turn: (robot, keys, number) => placed(robot, turned(itemsAt(robot, keys), number % 3, 15 * number)),
  remove: without,
  duplicate: (robot, keys) => duplicated(robot, keys).doc,
  mirror: (robot, keys) => mirrored(robot, keys).doc,
  ride: (robot, keys, number) => ridingOn(robot, keys, carriersFor(wornNodes(robot), keys)[number % 4]?.key).doc,
  group: (robot, keys, number) => grouped(robot, keys, `Group ${number}`).doc,
  assign: (robot, keys, number) => assigned(robot, keys, robot.attachments?.[number % 3] && number % 3).doc,
  ungroup: (robot) => (robot.attachments ? withoutAttachment(robot, 0, 'keep') : robot),
  port: (robot, keys, number) => withPort(robot, keys[0], (['A', 'C', 'E', 'F'] as const)[number % 4]).doc,
} satisfies Record<string, (robot: Robot, keys: string[], number: number) => Robot>;

const itemsAt = (robot: Robot, keys: string[]) => ROBOT_RULES.itemsOf(robot).filter(({ key }) => keys.includes(key));
const IN_PLACE: unknown[] = [EDITS.ride, EDITS.group, EDITS.assign, EDITS.ungroup, EDITS.port];

test('after any edits a robot comes back from storage and from its file, regrouping moves nothing, and undo restores it', () => {
  const step = fc.record({
    edit: fc.constantFrom(...Object.values(EDITS)),
    picks: fc.array(fc.nat(40), { minLength: 1, maxLength: 3 }),
    number: fc.nat(40),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(ROBOTS)),
      fc.array(step, { maxLength: 8, size: 'max' }),
      (build, steps) => {
        const editor = new Editor(ROBOT_RULES, build());
        for (const { edit, picks, number } of steps) {
          const [before, items] = [editor.doc.value, editor.items.value];
          if (items.length === 0) break;
          expect(
            editor.apply(
              edit(
                before,
                picks.map((pick) => items[pick % items.length].key),
                number,
              ),
            ),
          ).toBe(true);
          if (!IN_PLACE.includes(edit)) continue;
          const [was, now] = [before, editor.doc.value].map((robot) => nodesOf(robot).map(markOn));
          expect(now).toHaveLength(was.length);
          expect(was.filter((mark) => !now.some((other) => gap(mark, other) < 0.02))).toEqual([]);
        }
        const robot = editor.doc.value;
        expect(ROBOT_RULES.revive(JSON.stringify(robot), '')).toEqual(robot);
        if (!editor.fault.value) expect(parseRobot(jsonOf(robot), '')).toEqual(robot);
        for (const _ of steps) editor.step('undo');
        expect(editor.doc.value).toEqual(build());
      },
    ),
    { numRuns: 60 },
  );
});

describe('a new part', () => {
  test.each(PART_KINDS)('%s works where it is put', (type) => {
    const added = withNewPart(bareRobot(), type, []);
    expect([nodeOf(added).part.type, faultsOf(added.doc), adviceOn(added.doc)]).toEqual([type, [], []]);
  });

  test('stands on the body, and not at the height of a mast', () => {
    expect(nodeOf(withNewPart(BUILTIN_ROBOTS.forklift(), 'gyroSensor', [])).pose.position[2]).toBe(56);
  });

  test('rides on the arm that is selected, and takes a free port', () => {
    const arm = withNewPart(bareRobot(), 'hinge', []);
    expect(nodeOf(withNewPart(arm.doc, 'magnet', arm.keys))).toMatchObject({
      parent: arm.keys[0],
      part: { port: 'D' },
    });
  });

  test('shares a port if none is free, which is shown and kept', () => {
    const { doc } = withNewPart(standardRobot(), 'magnet', []);
    expect(faultsOf(doc)).toMatchObject([
      { words: expect.stringContaining('“Colour sensor” and “Magnet” share port C. No port is free') },
    ]);
    expect(faultsOf(without(doc, [keyOf(doc, 'ultrasonicSensor')]))[0].words).toContain('Give one another port');
    expect(ROBOT_RULES.revive(JSON.stringify(doc), '')).toEqual(doc);
  });

  test('gets a sensor port on an EV3', () => {
    const ev3 = BUILTIN_ROBOTS.ev3();
    expect(nodeOf(withNewPart(without(ev3, [keyOf(ev3, 'gyroSensor')]), 'colorSensor', [])).part).toMatchObject({
      port: 'S2',
    });
  });
});

test('a mirrored wheel is the one on the other side', () => {
  const robot = standardRobot();
  const lame = without(robot, [keyOf(robot, 'wheel')]);
  expect(nodeOf(mirrored(lame, [keyOf(lame, 'wheel')])).part).toEqual(robot.parts[2]);
});

test('a mirrored lift still goes up when its motor runs forward', () => {
  const robot = BUILTIN_ROBOTS.forklift();
  const { part, pose } = nodeOf(mirrored(robot, [keyOf(robot, 'slider')]));
  const rise = (lift: Joint): number =>
    swung(lift, pose, lift.limits?.[lift.mirrored ? 0 : 1] ?? 0).position[2] - pose.position[2];
  expect(isJoint(part) && rise(part)).toBeCloseTo(110);
});

test('a larger wheel still stands on the floor', () => {
  const robot = standardRobot();
  const { key, pose } = nodesOf(robot)[2];
  expect(placed(robot, [{ key, pose, size: [14, 88, 56] }]).parts[2]).toMatchObject({
    diameter: 88,
    position: [-56, 0, 44],
  });
});

test('an attachment follows its arm to another port', () => {
  const robot = ROBOTS.fll();
  expect(withPort(robot, keyOf(robot, 'hinge'), 'E').doc.attachments?.[0].moving[0].port).toBe('E');
});

test('a joint’s gizmo snaps, stops at the limits and only moves the picture', () => {
  const robot = standardRobot();
  const [grip] = ROBOT_RULES.gripsOf?.(robot, [keyOf(robot, 'hinge')]) ?? [];
  const drag = grip.begin();
  expect([grip.kind, grip.axis]).toEqual(['ring', [1, 0, 0]]);
  expect([33, -80, 200].map((by) => drag.move(by, ROBOT_RULES.snap))).toEqual([
    { words: '30°' },
    { words: '-30° (end stop)' },
    { words: '90° (end stop)' },
  ]);
  const beam = () => ROBOT_RULES.itemsOf(robot).filter(({ parent }) => parent)[0].pose.position;
  expect(gap(beam(), [-36, 20, 112])).toBeLessThan(1e-6);
  drag.cancel?.();
  expect(beam()).toEqual([-36, 52, 80]);
});

test('a fitted robot keeps its plan only while its parts are untouched', () => {
  const robot = ROBOTS.v2();
  const items = ROBOT_RULES.itemsOf(robot).slice(0, 1);
  expect(robot.plan).toBeDefined();
  expect(ROBOT_RULES.rename(robot, 'Mine').plan).toBe(robot.plan);
  expect(placed(robot, moved(items, [0, 0, 0])).plan).toBe(robot.plan);
  expect(placed(robot, moved(items, [8, 0, 0])).plan).toBeUndefined();
});
