// The line that failed, as the editor shows it: tinted, underlined, with a sign beside it and words below.
import { type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  GutterMarker,
  lineNumberMarkers,
  WidgetType,
} from '@codemirror/view';
import { element, prose } from '../prose.ts';

export interface Mark {
  line: number;
  words: string;
}

export const setMark = StateEffect.define<Mark | undefined>();

class Note extends WidgetType {
  constructor(readonly words: string) {
    super();
  }

  override eq(other: Note): boolean {
    return other.words === this.words;
  }

  toDOM(): HTMLElement {
    // The outer one has the line's width, which may be far more than the editor's.
    return element('div', 'mistake-note', element('p', '', ...prose(this.words)));
  }
}

class Sign extends GutterMarker {
  override elementClass = 'mistake-sign';
}

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }) {
    const effect = effects.findLast((each) => each.is(setMark));
    if (!effect) return decorations.map(changes);
    const mark: Mark | undefined = effect.value;
    if (!mark || mark.line > newDoc.lines) return Decoration.none;
    const { from, to, text } = newDoc.line(mark.line);
    const start = from + text.search(/\S|$/);
    return Decoration.set([
      Decoration.line({ class: 'mistake-line' }).range(from),
      ...(start < to ? [Decoration.mark({ class: 'mistake-code' }).range(start, to)] : []),
      Decoration.widget({ widget: new Note(mark.words), block: true, side: 1 }).range(to),
    ]);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const marking: Extension = [
  marks,
  lineNumberMarkers.compute([marks], (state) => {
    const first = state.field(marks).iter();
    return first.value ? RangeSet.of(new Sign().range(first.from)) : RangeSet.empty;
  }),
];
