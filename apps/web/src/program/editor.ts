import { indentWithTab, isolateHistory, undoDepth } from '@codemirror/commands';
import { python } from '@codemirror/lang-python';
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { type ChangeSpec, Compartment, EditorState, type Extension, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import { STYLE_NONCE } from '../style-nonce.ts';
import { assistance, type Surroundings } from './language/assistance.ts';
import { type Mark, marking, setMark } from './mistakes/mark.ts';
import { shownByEditor } from './shown-by-editor.ts';

const nonce = EditorView.cspNonce.of(STYLE_NONCE);

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

export interface EditorOptions {
  label: string;
  surroundings: Surroundings;
  onEdit(source: string): void;
  /** For a project that others edit too. Their changes then leave the cursor in its place, and cannot be undone here. */
  changesBetween?(before: string, after: string): ChangeSpec;
}

/** A Python editor. Tab indents; Escape and then Tab moves on. Ctrl+Enter submits. */
export class Editor {
  onSubmit: (() => void) | undefined;
  private readonly view: EditorView;
  private readonly extensions: Extension;
  /** Each file keeps its own cursor and undo history. */
  private readonly states = new Map<string, EditorState>();
  private path: string | undefined;
  private readonly slot = new Compartment();
  private extra: Extension = [];
  private readonly changesBetween: EditorOptions['changesBetween'];

  constructor({ label, surroundings, onEdit, changesBetween }: EditorOptions) {
    this.changesBetween = changesBetween;
    const submit = (): boolean => {
      this.onSubmit?.();
      return true;
    };
    this.extensions = [
      keymap.of([{ key: 'Mod-Enter', run: submit }, indentWithTab]),
      nonce,
      minimalSetup,
      lineNumbers(),
      python(),
      assistance(surroundings),
      marking,
      indentUnit.of('    '),
      syntaxHighlighting(COLORS),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some((step) => step.docChanged && !step.annotation(shownByEditor)))
          onEdit(state.doc.toString());
      }),
      this.slot.of([]),
    ];
    this.view = new EditorView({ extensions: nonce });
  }

  /** The editor keeps its cursor and its undo history wherever it goes. */
  moveTo(parent: HTMLElement, focus: boolean): void {
    parent.append(this.view.dom);
    if (focus) this.view.focus();
    this.view.dispatch({ scrollIntoView: focus });
  }

  /** Adds to the editor, in every file, in place of what was added before. */
  extend(extension: Extension): void {
    this.extra = extension;
    if (this.path !== undefined && this.slot.get(this.view.state) !== extension)
      this.view.dispatch({ effects: this.slot.reconfigure(extension) });
  }

  /** Marks a line of the file that is shown, in place of any other. */
  mark(mark: Mark | undefined): void {
    this.view.dispatch({ effects: setMark.of(mark) });
  }

  turnTo(number: number, takesCursor: boolean): void {
    const { view } = this;
    const { from, text } = view.state.doc.line(Math.min(number, view.state.doc.lines));
    const anchor = from + text.search(/\S|$/);
    view.dispatch({
      selection: takesCursor ? { anchor } : undefined,
      effects: EditorView.scrollIntoView(anchor, { y: 'center', x: 'end' }),
    });
    if (takesCursor) view.focus();
  }

  /** Turns to a file. If that had other text, it is replaced, and any typing can be got back by undoing. */
  show(path: string, source: string): void {
    const { view, extensions } = this;
    if (path !== this.path) {
      if (this.path !== undefined) this.states.set(this.path, view.state);
      view.setState(this.states.get(path) ?? EditorState.create({ doc: source, extensions }));
      view.dispatch({ scrollIntoView: true });
      this.path = path;
      this.extend(this.extra);
    }
    if (source === view.state.doc.toString()) return;
    if (this.changesBetween) {
      view.dispatch({
        changes: this.changesBetween(view.state.doc.toString(), view.state.toText(source).toString()),
        annotations: [shownByEditor.of(true), Transaction.addToHistory.of(false)],
      });
      return;
    }
    // Otherwise, undoing would lead from saved work back to the starter that was shown while it loaded.
    const hasTyping = undoDepth(view.state) > 0;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: source },
      annotations: [isolateHistory.of('full'), shownByEditor.of(true), Transaction.addToHistory.of(hasTyping)],
    });
  }
}
