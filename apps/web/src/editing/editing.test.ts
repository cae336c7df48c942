import { makeArena } from '@inktrack/formats';
import { NO_ROTATION, rotationFromAngles, subtract, type Vec3 } from '@inktrack/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Design } from '../designs/store.ts';
import { beginMove, nudge, toolGrips } from './drags.ts';
import { Editor } from './editor.ts';
import { openFiles } from './files.ts';
import { Keeper, type Shelf } from './keeper.ts';
import { cornersOfItem, resized, turned } from './moves.ts';
import { remembered } from './remembered.ts';
import type { Item, Rules } from './rules.ts';
import { alignment, rounded } from './snapping.ts';
import { formatAmount, parseAmount } from './units.ts';

type Box = { position: Vec3; size: Vec3 };

const lookOf = remembered((_: Box) => ({}));
const itemOf = (box: Box, index: number): Item => ({
  key: String(index),
  name: 'Box',
  look: lookOf(box),
  pose: { position: box.position, rotation: NO_ROTATION },
  moves: 'free',
  turns: 'never',
  box: { centre: [0, 0, box.size[2] / 2], size: box.size },
  resizes: [
    [2, 500],
    [2, 500],
    [2, 500],
  ],
});

const RULES: Rules<Box[]> = {
  kind: 'arena',
  path: '/boxes',
  words: { title: '', intro: '', mine: '' },
  snap: { step: 8, angle: 15, toObjects: true },
  nameOf: () => 'Boxes',
  rename: (doc) => doc,
  floorOf: () => makeArena({ name: 'Floor', size: [1000, 1000] }),
  itemsOf: (doc) => doc.map(itemOf),
  place: (doc, placements) =>
    placements.reduce(
      (next, { key, pose, size }) => next.with(+key, { position: pose.position, size: size ?? doc[+key].size }),
      doc,
    ),
  remove: (doc, keys) => doc.filter((_, i) => !keys.includes(String(i))),
  duplicate: (doc, keys) => ({
    doc: [...doc, ...keys.map((key) => ({ ...doc[+key] }))],
    keys: keys.map((_, i) => String(doc.length + i)),
  }),
  refusalOf: (doc) => (doc.length > 6 ? 'Too many' : undefined),
  faultOf: () => undefined,
  revive: (text) => JSON.parse(text),
  open: async () => ({ doc: [] }),
};

const BOXES: Box[] = [
  { position: [0, 0, 0], size: [40, 40, 40] },
  { position: [101, 0, 0], size: [30, 40, 25] },
];

function editorWith(...selection: string[]): Editor<Box[]> {
  const editor = new Editor(RULES, BOXES);
  editor.select(selection);
  return editor;
}

describe('typed amounts', () => {
  test.each([
    ['12 cm', 'length', 120],
    ['4in', 'length', 101.6],
    ['5,5 mm', 'length', 5.5],
    [' −1 1/2" ', 'length', -38.1],
    ['3 Studs', 'length', 24],
    ['.5m', 'length', 500],
    ['0,125 m', 'length', 125],
    ['90°', 'angle', 90],
    ['1/4 turn', 'angle', 90],
    ['1,5 KG', 'weight', 1500],
    ['36:12', 'number', 3],
  ] as const)('%s is read', (typed, measure, amount) => expect(parseAmount(typed, measure)).toBe(amount));

  test.each(['', 'cm', '1,250', '1.2.3', '1,2,3', '12 kg', '1 2', '1/0', '1e3', '0x10', '5 cm 3', '--4'])(
    '"%s" is no length',
    (typed) => expect(parseAmount(typed, 'length')).toBeUndefined(),
  );

  test('any amount, in any unit and with either decimal sign, comes to its millimetres', () => {
    const unit = fc.constantFrom(...Object.entries({ '': 1, mm: 1, CM: 10, m: 1000, in: 25.4, studs: 8 }));
    fc.assert(
      fc.property(
        fc.integer({ min: -1e6, max: 1e6 }),
        unit,
        fc.constantFrom('.', ','),
        fc.constantFrom('', ' ', '\u00a0'),
        (hundredths, [name, mm], sign, gap) => {
          const typed = `${formatAmount(hundredths / 100).replace('.', sign)}${gap}${name}`;
          expect(parseAmount(typed, 'length')).toBeCloseTo((hundredths / 100) * mm, 5);
        },
      ),
    );
  });

  test('no text gives anything but a finite number or nothing', () => {
    const typed = fc.string({ unit: fc.constantFrom(...'0123456789.,/: -+cmin"e') });
    fc.assert(fc.property(typed, (each) => void expect(Number.isFinite(parseAmount(each, 'length') ?? 0)).toBe(true)));
  });
});

describe('snapping', () => {
  const mm = fc.integer({ min: -5000, max: 5000 }).map((tenths) => tenths / 10);
  const length = fc.integer({ min: 2, max: 300 });

  test('a value goes to the nearest step, and stays there', () => {
    fc.assert(
      fc.property(mm, fc.constantFrom(1, 4, 8, 15, 50), (value, step) => {
        const snapped = rounded(value, step);
        expect(Number.isInteger(snapped / step)).toBe(true);
        expect(Math.abs(snapped - value)).toBeLessThanOrEqual(step / 2 + 1e-9);
        expect(rounded(snapped, step)).toBe(snapped);
      }),
    );
  });

  test('a face that comes within reach of another is laid on a face or middle, no farther off', () => {
    const span = (from: number, by: number) => ({
      least: [from, 0, 0] satisfies Vec3,
      most: [from + by, 9, 9] satisfies Vec3,
    });
    fc.assert(
      fc.property(mm, length, mm, length, fc.integer({ min: -4, max: 4 }), (from, own, other, its, off) => {
        const wanted = other - (from + own) + off;
        const { shift = Number.NaN, at = Number.NaN } =
          alignment(span(from, own), wanted, 0, [span(other, its)], 5) ?? {};
        expect(Math.abs(shift - wanted)).toBeLessThanOrEqual(Math.abs(off) + 1e-9);
        expect([other, other + its / 2, other + its]).toContainEqual(expect.closeTo(at, 6));
        expect([0, own / 2, own].map((stop) => from + stop + shift)).toContainEqual(expect.closeTo(at, 6));
      }),
    );
  });

  test('a drag prefers a face nearby to the grid, and says how far it went', () => {
    const move = beginMove(editorWith('0'), [0], 1);
    expect(move([63, 0, 0], RULES.snap)).toMatchObject({ doc: [{ position: [66, 0, 0] }, {}], words: 'x 66 mm (+66)' });
    expect(move([63, 0, 0], { ...RULES.snap, toObjects: false }).doc?.[0].position).toEqual([64, 0, 0]);
    expect(move([30, 0, 0], RULES.snap).doc?.[0].position).toEqual([32, 0, 0]);
  });

  test('a knob brings its face level with a neighbour’s', () => {
    const editor = editorWith('0');
    editor.tool.value = 'resize';
    const knob = toolGrips(editor, () => 1).find(({ key }) => key === 'resize-z');
    expect(knob?.begin().move(-13, RULES.snap)).toMatchObject({
      words: '40 × 40 × 25 mm',
      doc: [{ position: [0, 0, 0] }, {}],
    });
  });

  test('resizing leaves the opposite face where it is, however the item is turned', () => {
    fc.assert(
      fc.property(
        fc.nat(359),
        fc.nat(89),
        fc.nat(2),
        fc.constantFrom(1, -1),
        length,
        (heading, pitch, axis, sign, wanted) => {
          const item = {
            ...itemOf(BOXES[1], 0),
            pose: { position: BOXES[1].position, rotation: rotationFromAngles(heading, pitch) },
          };
          const [{ pose, size = [0, 0, 0] }] = resized(item, axis, sign, wanted);
          const after = { ...itemOf({ position: pose.position, size }, 0), pose };
          const corner = sign > 0 ? 0 : 1 << axis;
          expect(size[axis]).toBe(wanted);
          expect(Math.hypot(...subtract(cornersOfItem(after)[corner], cornersOfItem(item)[corner]))).toBeLessThan(0.01);
        },
      ),
    );
  });

  test('several items turn about their middle', () => {
    expect(turned(BOXES.map(itemOf), 2, 90).map(({ pose }) => pose.position)).toEqual([
      [50.5, -50.5, 0],
      [50.5, 50.5, 0],
    ]);
  });
});

describe('undo', () => {
  const action = fc.record({
    kind: fc.constantFrom('pick', 'drag', 'cancel', 'nudge', 'duplicate', 'remove', 'undo'),
    number: fc.nat(5),
  });

  test('goes back through every state that was recorded, and redo forward again', () => {
    fc.assert(
      fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
        const editor = editorWith('0');
        const states = [BOXES];
        for (const { kind, number } of actions) {
          if (kind === 'pick') editor.pick(String(number), number % 2 === 0);
          if (kind === 'duplicate' || kind === 'remove') editor[kind]();
          if (kind === 'nudge') {
            nudge(editor, number % 3, 1);
            editor.history.value = { ...editor.history.value, run: undefined };
          }
          if ((kind === 'drag' || kind === 'cancel') && editor.selected.value.length > 0) {
            const move = beginMove(editor, [0, 1], 1);
            for (const share of [5, 10, 20]) editor.dragged.value = move([number * share, share, 0], RULES.snap);
            if (kind === 'cancel') editor.dragged.value = undefined;
            editor.endDrag();
          }
          if (kind === 'undo') editor.step('undo');
          if (kind === 'undo' && states.length > 1) states.pop();
          if (kind === 'undo' || kind === 'cancel') expect(editor.doc.value).toBe(states.at(-1));
          else if (editor.doc.value !== states.at(-1)) states.push(editor.doc.value);
        }
        for (const state of states.toReversed()) {
          expect(editor.doc.value).toBe(state);
          editor.step('undo');
        }
        for (const state of states) {
          expect(editor.doc.value).toBe(state);
          editor.step('redo');
        }
      }),
    );
  });

  test('takes a run of key presses as one step, and brings back what was selected', () => {
    const editor = editorWith('1');
    for (const axis of [0, 0, 1]) nudge(editor, axis, 1);
    expect(editor.doc.value[1].position).toEqual([117, 8, 0]);
    editor.remove();
    editor.step('undo');
    editor.step('undo');
    expect([editor.doc.value, editor.selection.value]).toEqual([BOXES, ['1']]);
  });

  test('has no step for a change that was refused or changed nothing', () => {
    const editor = editorWith();
    editor.apply(structuredClone(BOXES));
    editor.apply(Array(7).fill(BOXES[0]));
    expect([editor.history.value.past, editor.notice.value]).toEqual([[], { words: 'Too many', isProblem: true }]);
  });
});

test('an item stays hidden when others come and go', () => {
  const editor = editorWith('0');
  editor.hidden.value = new Set(['1']);
  editor.remove();
  expect(editor.items.value).toEqual([]);
  editor.step('undo');
  expect(editor.items.value.map(({ key }) => key)).toEqual(['0']);
});

describe('saving', () => {
  function shelfWith() {
    const designs = new Map<string, Design>();
    const room = { isFull: false };
    const shelf: Shelf = {
      loadDesign: async (id) => designs.get(id),
      async saveDesign(design) {
        if (room.isFull) throw new Error('QuotaExceededError');
        designs.set(design.id, { ...design, savedAt: 0 });
      },
      newDesignId: () => 'copy',
    };
    return { shelf, room, stored: (id: string) => JSON.parse(designs.get(id)?.text ?? 'null') };
  }

  test('a full storage is shown, and the work is saved once there is room', async () => {
    const { shelf, room, stored } = shelfWith();
    const keeper = new Keeper(editorWith('0'), shelf, 'a');
    await keeper.save();
    room.isFull = true;
    keeper.editor.remove();
    await keeper.save();
    expect([keeper.state.value, stored('a')]).toEqual(['failed', BOXES]);
    room.isFull = false;
    await keeper.save();
    expect([keeper.state.value, keeper.id.value, stored('a')]).toEqual(['saved', 'a', [BOXES[1]]]);
  });

  test('two tabs never save over each other', async () => {
    const { shelf, stored } = shelfWith();
    await new Keeper(editorWith(), shelf, 'a').save();
    const tabs = ['0', '1'].map((key) => new Keeper(editorWith(key), shelf, 'a', JSON.stringify(BOXES)));
    for (const tab of tabs) {
      tab.editor.remove();
      await tab.save();
    }
    expect([stored('a'), stored('copy'), tabs[1].id.value]).toEqual([[BOXES[1]], [BOXES[0]], 'copy']);
  });
});

test('an oversized file is refused unread', async () => {
  const file = Object.defineProperty(new File([], 'huge.json'), 'size', { value: 32_000_001 });
  await expect(openFiles(RULES, [file])).rejects.toThrow('huge.json is too large: a file has at most 32 MB.');
});
