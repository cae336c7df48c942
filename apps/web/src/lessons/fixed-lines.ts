// Keeps a step's locked and hidden lines as they are. They are ordinary lines of the program, so all numbers stay true.
import {
  type ChangeDesc,
  type ChangeSpec,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { type CodeLine, type FixedBlock, findBlocks, fixedBlocksOf, sourceOf } from '@inktrack/formats/lesson';
import { shownByEditor } from '../program/shown-by-editor.ts';

/** Comes with an edit that was turned down, in whole or in part. */
export const heldBack = StateEffect.define<null>();

type Range = [from: number, to: number];

export class FixedLines {
  readonly extension: Extension;
  /** Where each block starts. It is undefined for code without them, as when a teacher has changed the step since. */
  readonly starts: StateField<number[] | undefined>;
  private readonly blocks: FixedBlock[];
  private readonly hiddenRuns: string[];

  constructor(starter: CodeLine[]) {
    const blocks = fixedBlocksOf(starter);
    this.blocks = blocks;
    const hidden = fixedBlocksOf(starter.map((line) => (line.mark === 'hide' ? line : { text: line.text })));
    this.hiddenRuns = hidden.map(({ text }) => text.trim());
    this.starts = StateField.define({
      create: ({ doc }) => findBlocks(blocks, doc.toString()),
      update: (starts, { docChanged, changes, newDoc }) => {
        if (!docChanged) return starts;
        const source = newDoc.toString();
        return (starts && this.follow(starts, changes, source)) ?? findBlocks(blocks, source);
      },
    });
    this.extension = [this.starts, EditorState.transactionFilter.of((transaction) => this.filter(transaction))];
  }

  fits(source: string): boolean {
    return findBlocks(this.blocks, source) !== undefined;
  }

  /** The marks of the fixed lines, by their numbers. */
  marksIn(state: EditorState): Map<number, CodeLine['mark']> {
    const marks = (state.field(this.starts) ?? []).flatMap((start, i) => {
      const { lines, isAtTop } = this.blocks[i];
      const first = state.doc.lineAt(isAtTop ? start : start + 1).number;
      return lines.map(({ mark }, below) => [first + below, mark] as const);
    });
    return new Map(marks);
  }

  /** A block must stay where it was, or be in what took its place. A twin that the pupil typed elsewhere does not count. */
  private follow(starts: number[], changes: ChangeDesc, source: string): number[] | undefined {
    return findBlocks(this.blocks, source, (i) => {
      const { text } = this.blocks[i];
      const pushed = changes.mapPos(starts[i], 1);
      if (source.startsWith(text, pushed) && !changes.touchesRange(starts[i] + 1))
        return [pushed, pushed + text.length];
      return [changes.mapPos(starts[i], -1), changes.mapPos(starts[i] + text.length, 1)];
    });
  }

  /** Text from an on-screen keyboard is read back from the page, with the hidden lines that were selected still in it. */
  private withoutHidden(text: string): string {
    return this.hiddenRuns.reduce((rest, run) => rest.replace(`${run}\n`, '').replace(run, ''), text);
  }

  private freeRanges(starts: number[], length: number): Range[] {
    const ends = starts.map((start, i) => start + this.blocks[i].text.length);
    const ranges = [0, ...ends].map((from, i): Range => [from, starts[i] ?? length]);
    return this.blocks[0]?.isAtTop ? ranges.slice(1) : ranges;
  }

  /** Text that takes the place of all the pupil's own, and brings the fixed lines along, must not double them. */
  private wholeProgramIn({ changes, startState }: Transaction, free: Range[]): string | undefined {
    const edits: { from: number; to: number; text: string }[] = [];
    changes.iterChanges((from, to, _fromB, _toB, inserted) => edits.push({ from, to, text: inserted.toString() }));
    if (edits.length !== 1 || this.blocks.length === 0) return undefined;
    const [{ from, to, text }] = edits;
    const isBlank = (start: number, end: number): boolean => start >= end || !startState.sliceDoc(start, end).trim();
    if (!free.every(([start, end]) => isBlank(start, Math.min(end, from)) && isBlank(Math.max(start, to), end)))
      return undefined;
    return this.fits(text) ? text : this.aroundLocks(this.withoutHidden(text));
  }

  /** Puts the hidden lines into a program that has the locked ones, such as a step's answer. */
  private aroundLocks(text: string): string | undefined {
    let rest = `\n${text}${text.endsWith('\n') ? '' : '\n'}`;
    let program = '';
    let hasLocks = false;
    for (const block of this.blocks) {
      const locked = sourceOf(block.lines.filter(({ mark }) => mark === 'lock'));
      const at = locked || block.isAtTop ? rest.indexOf(`\n${locked}`) : rest.length - 1;
      if (at < 0 || (block.isAtTop && at > 0)) return undefined;
      program += rest.slice(1, at) + block.text;
      rest = rest.slice(at + locked.length);
      hasLocks ||= locked !== '';
    }
    return hasLocks ? program + rest.slice(1) : undefined;
  }

  /** An edit that reaches over fixed lines, as after select-all, is done to the free lines alone. */
  private filter(transaction: Transaction): Transaction | TransactionSpec {
    const { startState, changes } = transaction;
    const starts = startState.field(this.starts, false);
    if (!starts || !transaction.docChanged || transaction.annotation(shownByEditor)) return transaction;
    const free = this.freeRanges(starts, startState.doc.length);
    const whole = this.wholeProgramIn(transaction, free);
    if (whole !== undefined) {
      const everything = { from: 0, to: startState.doc.length, insert: whole };
      return { changes: everything, selection: { anchor: whole.length }, userEvent: 'input.paste' };
    }
    if (this.follow(starts, changes, transaction.newDoc.toString())) return transaction;
    const effects = heldBack.of(null);
    // Half of a move would lose or double what was moved.
    if (transaction.isUserEvent('move')) return { effects };

    const kept: ChangeSpec[] = [];
    let cursor: number | undefined;
    changes.iterChanges((fromA, toA, _fromB, _toB, inserted) => {
      const insert = this.withoutHidden(inserted.toString());
      const pieces = free
        .map(([from, to]) => ({ from: Math.max(from, fromA), to: Math.min(to, toA) }))
        .filter(({ from, to }) => from < to || (from === to && insert.length > 0));
      kept.push(...pieces.map((piece, i) => (i === 0 ? { ...piece, insert } : piece)));
      cursor ??= pieces[0]?.to;
    });
    if (cursor === undefined) return { effects };
    const clipped = startState.changes(kept);
    const selection =
      startState.selection.main.empty || kept.length > free.length ? undefined : { anchor: clipped.mapPos(cursor, 1) };
    return { changes: clipped, selection, effects, userEvent: 'input', scrollIntoView: true };
  }
}
