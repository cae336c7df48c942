import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { python } from '@codemirror/lang-python';
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

export interface EditorOptions {
  label: string;
  onEdit(source: string): void;
  onSubmit(): void;
}

/** A Python editor. Tab indents; Escape and then Tab moves on. Ctrl+Enter submits. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  /** Each file keeps its own cursor and undo history. */
  private readonly states = new Map<string, EditorState>();
  private path: string | undefined;
  private showing = false;

  constructor({ label, onEdit, onSubmit }: EditorOptions) {
    const submit = (): boolean => {
      onSubmit();
      return true;
    };
    this.extensions = [
      keymap.of([{ key: 'Mod-Enter', run: submit }, indentWithTab]),
      minimalSetup,
      lineNumbers(),
      python(),
      indentUnit.of('    '),
      syntaxHighlighting(COLORS),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && !this.showing && onEdit(state.doc.toString()),
      ),
    ];
    this.view = new EditorView();
  }

  /** The editor keeps its cursor and its undo history wherever it goes. */
  moveTo(parent: HTMLElement, focus: boolean): void {
    parent.append(this.view.dom);
    if (focus) this.view.focus();
    this.view.dispatch({ scrollIntoView: focus });
  }

  /** Turns to a file. If that had other text, it is replaced in a step that can be undone. */
  show(path: string, source: string): void {
    const { view, extensions } = this;
    if (path !== this.path) {
      if (this.path !== undefined) this.states.set(this.path, view.state);
      view.setState(this.states.get(path) ?? EditorState.create({ doc: source, extensions }));
      view.dispatch({ scrollIntoView: true });
      this.path = path;
    }
    if (source === view.state.doc.toString()) return;
    this.showing = true;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: source },
      annotations: isolateHistory.of('full'),
    });
    this.showing = false;
  }
}
