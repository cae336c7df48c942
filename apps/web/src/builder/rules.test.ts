import { BUILTIN_ARENAS, linesOf, MECHANISM_KINDS, parseArena, trianglesOf } from '@inktrack/formats';
import { rotationFromAngles } from '@inktrack/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Editor } from '../editing/editor.ts';
import { jsonOf } from '../editing/files.ts';
import { withSheet } from '../season/edits/arenas.ts';
import { factOfType } from '../season/edits/bindings.ts';
import { withLine } from '../season/edits/sheets.ts';
import { Building } from './building.ts';
import { combined, withTunnel } from './combining.ts';
import { emptyArena, withKind, withMechanism } from './edits/adding.ts';
import { withCopiesFreed, withCover, withRow } from './edits/cloners.ts';
import { withGame } from './edits/game.ts';
import { fixedObjectsAt, withCombined, withTakenApart } from './edits/meshes.ts';
import { withMovement } from './edits/moving.ts';
import { arenaRules as rules } from './rules.ts';

const ADDABLE = 'wall curvedWall curvedLine box sphere ramp deck prop magnetic hinge slider gate start zone'.split(' ');

const upload = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const open = (arena = emptyArena()) => new Building(new Editor(rules, arena));
const pick = (items, n) => items[n % items.length];

test.each(Object.keys(BUILTIN_ARENAS))('%s opens and saves without change', async (name) => {
  const arena = BUILTIN_ARENAS[name](4);
  const { doc } = await rules.open([upload('arena.json', `\uFEFF${jsonOf(arena).replaceAll('\n', '\r\n')}`)]);
  const { editor } = open(doc);
  expect(editor.apply(rules.rename(doc, 'Other'))).toBe(true);
  expect(editor.apply(rules.rename(editor.doc.value, arena.name))).toBe(true);
  expect(JSON.parse(jsonOf(editor.doc.value))).toEqual(JSON.parse(JSON.stringify(arena)));
});

const onHandle = (use) => (arena, key, n) => {
  const handle = pick(rules.handlesOf(arena, [key]), n);
  return (handle && use(handle, arena, n)) ?? arena;
};

/** Each takes an arena, the key of one of its items, and a number. */
const EDITS = [
  (arena, _, n) => withKind(arena, pick(ADDABLE, n), [n - 500, 500 - n, n % 4 ? 0 : 120]),
  (arena, _, n) => withMechanism(arena, pick(MECHANISM_KINDS, n), [n, -n, 0]),
  (arena, key) => rules.remove(arena, [key]),
  (arena, key) => rules.duplicate(arena, [key]).doc,
  (arena, key, n) => {
    const pose = {
      position: [n * (n % 9 ? 1 : 99), -n / 3, (n % 50) - 10],
      rotation: rotationFromAngles(n, n % 2 ? 0 : n),
    };
    return rules.place(arena, [{ key, pose, size: n % 3 ? undefined : [n, 100, n / 7] }]);
  },
  onHandle((handle, arena, n) => handle.move(arena, [n - 300, 2 * n, 0])),
  onHandle((handle, arena) => (handle.press ?? handle.remove)?.(arena)),
  withRow,
  (arena, key) => withCover(arena, key),
  withCopiesFreed,
  withTakenApart,
  (arena, key, n) => withMovement(arena, key, pick(['fixed', 'loose', 'hinge', 'slider'], n)),
  (arena, key) => {
    const [object] = fixedObjectsAt(arena, [key]) ?? [];
    return object ? withCombined(arena, [key], [], trianglesOf(object), 'Joined') : arena;
  },
  (arena, key, n) => {
    if (!arena.game) return withGame(arena);
    const { sheet } = arena.game;
    const fact = factOfType(pick(['inside', 'joint', 'touching'], n), arena, key);
    return fact ? withSheet(arena, withLine(sheet, { ...pick(linesOf(sheet), n), when: [[fact]] })) : arena;
  },
];

test('any run of edits gives a file that parses to the same arena, and undoes to the start', () => {
  const step = fc.tuple(fc.constantFrom(...EDITS, EDITS[0], EDITS[0]), fc.nat(999), fc.nat(999));
  const starts = fc.constantFrom(emptyArena(), BUILTIN_ARENAS.playground());
  let accepted = 0;
  const property = fc.property(starts, fc.array(step, { minLength: 12, maxLength: 20 }), (start, steps) => {
    const building = open(start);
    const { editor } = building;
    for (const [edit, which, n] of steps) {
      const key = pick(editor.items.value, which)?.key ?? 'objects.0';
      accepted += Number(building.apply(edit(editor.doc.value, key, n)));
      expect(parseArena(jsonOf(editor.doc.value), 'arena.json')).toEqual(editor.doc.value);
    }
    const end = editor.doc.value;
    for (const _ of steps) editor.step('undo');
    expect(editor.doc.value).toBe(start);
    for (const _ of steps) editor.step('redo');
    expect(editor.doc.value).toBe(end);
  });
  fc.assert(property, { seed: 8, numRuns: 20 });
  expect(accepted).toBeGreaterThan(200);
});

test('new things land clear of each other', () => {
  const building = open();
  for (const kind of ['box', 'box']) building.add(withKind(building.arena.value, kind, [0, 0, 0]));
  const [first, second] = building.arena.value.objects.map(({ position }) => position);
  expect(first).toEqual([0, 0, 0]);
  expect(Math.max(...second.map(Math.abs))).toBeGreaterThanOrEqual(160);
});

test('a tunnel comes apart into its block and its bore, and a cut that leaves nothing is refused', async () => {
  const building = open();
  await building.attempt((arena) => withTunnel(arena, [0, 0, 0]));
  expect(building.arena.value.objects).toMatchObject([{ type: 'mesh', size: [400, 400, 220] }]);
  building.apply(withTakenApart(building.arena.value, 'objects.0'));
  expect(building.arena.value.objects).toMatchObject([{ type: 'box' }, { type: 'cylinder', pitch: 90 }]);
  const twins = rules.place(rules.duplicate(building.arena.value, ['objects.0']).doc, [
    { key: 'objects.2', pose: { position: [0, 0, 0], rotation: rotationFromAngles(0) } },
  ]);
  await expect(combined(twins, ['objects.0'], ['objects.2'])).rejects.toThrow('Nothing would be left');
});
