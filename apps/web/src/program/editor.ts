import { indentWithTab } from '@codemirror/commands';
import { python } from '@codemirror/lang-python';
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: tags.string, color: 'var(--code-string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--code-number)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

export interface Editor {
  show(source: string): void;
  destroy(): void;
}

/** A Python editor. Tab indents; Escape and then Tab moves on. Ctrl+Enter submits. */
export function createEditor(
  parent: HTMLElement,
  label: string,
  onEdit: (source: string) => void,
  onSubmit: () => void,
): Editor {
  let showing = false;
  const submit = (): boolean => {
    onSubmit();
    return true;
  };
  const view = new EditorView({
    parent,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: submit }, indentWithTab]),
      minimalSetup,
      lineNumbers(),
      python(),
      indentUnit.of('    '),
      syntaxHighlighting(COLORS),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && !showing && onEdit(state.doc.toString())),
    ],
  });
  return {
    show(source) {
      if (source === view.state.doc.toString()) return;
      showing = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: source } });
      showing = false;
    },
    destroy: () => view.destroy(),
  };
}
