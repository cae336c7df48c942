import { history, redo, undo } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { readMarks, sourceOf } from '@inktrack/formats/lesson';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shownByEditor } from '../program/shown-by-editor.ts';
import { FixedLines, heldBack } from './fixed-lines.ts';

const STARTER = readMarks('setup  # @hide\nspeed = 1\n# @lock\nloop:\n    go\n# @end\nfree\n');
const SOURCE = sourceOf(STARTER);

function editor() {
  const fixed = new FixedLines(STARTER);
  const it = {
    state: EditorState.create({ doc: SOURCE, extensions: [fixed.extension, history()] }),
    wasHeld: false,
    dispatch(transaction) {
      it.state = transaction.state;
      it.wasHeld = transaction.effects.some((effect) => effect.is(heldBack));
    },
    replace(from, to, insert, more) {
      it.dispatch(it.state.update({ changes: { from, to, insert }, ...more }));
      return it;
    },
    text: () => it.state.doc.toString(),
    marks: () => [...fixed.marksIn(it.state)],
    fixedText: () => it.marks().map(([number]) => it.state.doc.line(number).text),
  };
  return it;
}

test('typing in a locked line, or above the hidden lines at the top, does nothing and says so', () => {
  for (const [at, insert] of [
    [SOURCE.indexOf('go'), 'x'],
    [0, 'import x\n'],
    [SOURCE.indexOf('\n    go'), '\n'],
  ]) {
    const edited = editor().replace(at, at, insert);
    expect([edited.text(), edited.wasHeld]).toEqual([SOURCE, true]);
  }
});

test('Enter at the end of a locked block opens a line below it', () => {
  const at = SOURCE.indexOf('\nfree');
  const edited = editor().replace(at, at, '\n    stop');
  expect([edited.text(), edited.wasHeld]).toEqual([SOURCE.replace('free', '    stop\nfree'), false]);
});

test('typing over everything replaces the free lines alone', () => {
  expect(editor().replace(0, SOURCE.length, 'new').text()).toBe('setup\nnew\nloop:\n    go\n');
});

test('hidden lines that come back with the typed text are not doubled', () => {
  expect(editor().replace(0, SOURCE.length, 'setupnew').text()).toBe('setup\nnew\nloop:\n    go\n');
});

test('pasting a whole program that keeps the fixed lines is taken as it is, and the locks move along', () => {
  const pasted = SOURCE.replace('speed = 1', 'a\nb');
  const edited = editor().replace(0, SOURCE.length, pasted);
  expect(edited.text()).toBe(pasted);
  expect(edited.marks()).toEqual([
    [1, 'hide'],
    [4, 'lock'],
    [5, 'lock'],
  ]);
});

test('cutting everything and pasting it back changes nothing', () => {
  const cut = editor().replace(0, SOURCE.length, '');
  expect(cut.text()).toBe('setup\n\nloop:\n    go\n');
  expect(cut.replace(6, 6, SOURCE).text()).toBe(SOURCE);
});

test('an answer, which lacks the hidden lines, is pasted around the locked ones', () => {
  const answer = 'speed = 2\nloop:\n    go\nstop';
  expect(editor().replace(0, SOURCE.length, answer).text()).toBe(`setup\n${answer}\n`);
});

test('a copy of the locked lines neither takes their lock nor frees them', () => {
  const at = SOURCE.indexOf('\nloop');
  const edited = editor().replace(at, at, '\nloop:\n    go\n');
  expect(edited.marks().map(([number]) => number)).toEqual([1, 6, 7]);
  const original = edited.text().lastIndexOf('go');
  expect(edited.replace(original, original + 2, '').wasHeld).toBe(true);
});

test('the workspace may show any code, and the locks come back with the starter', () => {
  const annotations = shownByEditor.of(true);
  const edited = editor().replace(0, SOURCE.length, 'older work', { annotations });
  expect([edited.text(), edited.marks()]).toEqual(['older work', []]);
  expect(edited.replace(0, 10, SOURCE, { annotations }).marks()).toHaveLength(3);
});

test('no edits, undos and redos change or lose a fixed line', () => {
  const insert = fc.string({ unit: fc.constantFrom('x', '\n', 'loop:', '    go', 'setup\n', SOURCE), maxLength: 4 });
  const action = fc.oneof(
    fc.tuple(fc.nat(), fc.nat(), insert),
    fc.tuple(fc.nat(), fc.nat(), insert),
    fc.constantFrom(undo, redo),
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 20 }), (actions) => {
      const it = editor();
      for (const each of actions) {
        const ends = () => each.slice(0, 2).map((end) => end % (it.text().length + 1));
        if (typeof each === 'function') each(it);
        else it.replace(Math.min(...ends()), Math.max(...ends()), each[2]);
        expect(it.fixedText()).toEqual(['setup', 'loop:', '    go']);
      }
    }),
    { numRuns: 500 },
  );
});
