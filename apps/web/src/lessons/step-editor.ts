// What a step adds to the editor: its fixed and highlighted lines as they are shown, and the way in for its controls.
import { EditorState, type Extension, Facet, type Range, RangeSet, type StateField } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, ViewPlugin, WidgetType } from '@codemirror/view';
import { type CodeLine, findAssignment } from '@inktrack/formats/lesson';
import { signal } from '@preact/signals';
import { element } from '../program/prose.ts';
import { text } from '../text.ts';
import { FixedLines, heldBack } from './fixed-lines.ts';
import { highlightsOf } from './highlights.ts';

const unfolded = Facet.define<boolean, boolean>({ combine: (values) => values.includes(true) });

/** Shows the hidden lines as locked ones, for when an error points at one. */
export const UNFOLDED: Extension = unfolded.of(true);

class Fold extends WidgetType {
  constructor(
    readonly first: number,
    readonly last: number,
  ) {
    super();
  }

  override eq({ first, last }: Fold): boolean {
    return first === this.first && last === this.last;
  }

  toDOM(): HTMLElement {
    return element('div', 'hidden-lines', text.lessons.hiddenLines(this.first, this.last));
  }
}

class Sign extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const LOOKS = {
  lock: { line: Decoration.line({ class: 'locked-line' }), sign: new Sign('locked-sign') },
  highlight: { line: Decoration.line({ class: 'highlighted-line' }), sign: new Sign('highlighted-sign') },
};

export class StepEditor {
  /** Whether the last edit met a fixed line. */
  readonly wasHeldBack = signal(false);
  readonly fixed: FixedLines;
  readonly extension: Extension;
  private readonly highlights: StateField<(number | undefined)[]>;
  private view: EditorView | undefined;

  constructor(starter: CodeLine[]) {
    this.fixed = new FixedLines(starter);
    this.highlights = highlightsOf(starter);
    const sources = ['doc' as const, this.fixed.starts, this.highlights, unfolded];
    this.extension = [
      this.fixed.extension,
      this.highlights,
      EditorView.lineWrapping,
      EditorView.decorations.compute(sources, (state) =>
        Decoration.set([...this.folds(state), ...this.looks(state).map(([at, { line }]) => line.range(at))], true),
      ),
      gutter({
        class: 'line-signs',
        markers: ({ state }) =>
          RangeSet.of(
            this.looks(state).map(([at, { sign }]) => sign.range(at)),
            true,
          ),
      }),
      EditorState.transactionFilter.of((transaction) => {
        const anchor = transaction.selection && this.wayOut(transaction.state, transaction.startState);
        return anchor === undefined ? transaction : [transaction, { selection: { anchor }, sequential: true }];
      }),
      EditorView.domEventHandlers({
        focus: (_event, view) => {
          const anchor = this.wayOut(view.state, view.state);
          if (anchor !== undefined) view.dispatch({ selection: { anchor } });
        },
      }),
      ViewPlugin.define((view) => {
        this.view = view;
        return {
          update: ({ transactions, docChanged, selectionSet }) => {
            const isHeld = transactions.some(({ effects }) => effects.some((effect) => effect.is(heldBack)));
            if (isHeld || docChanged || selectionSet) this.wasHeldBack.value = isHeld;
          },
        };
      }),
    ];
  }

  /** Changes a variable's value as if it had been typed, so that it can be undone. */
  assign(variable: string, insert: string): void {
    const found = this.view && findAssignment(this.view.state.doc.toString(), variable);
    if (!found) return;
    const changes = { from: found.from, to: found.to, insert };
    this.view?.dispatch({ changes, effects: EditorView.scrollIntoView(found.from) });
  }

  private looks(state: EditorState): [at: number, look: (typeof LOOKS)['lock']][] {
    const marks = this.fixed.marksIn(state);
    for (const place of state.field(this.highlights)) {
      const number = place === undefined ? undefined : state.doc.lineAt(place).number;
      if (number && !marks.has(number)) marks.set(number, 'highlight');
    }
    return [...marks]
      .filter(([, mark]) => mark !== 'hide' || state.facet(unfolded))
      .map(([number, mark]) => [state.doc.line(number).from, LOOKS[mark === 'highlight' ? mark : 'lock']]);
  }

  private folds(state: EditorState): Range<Decoration>[] {
    const marks = this.fixed.marksIn(state);
    const isHidden = (number: number): boolean => marks.get(number) === 'hide' && !state.facet(unfolded);
    const firsts = [...marks.keys()].filter((number) => isHidden(number) && !isHidden(number - 1));
    const lasts = [...marks.keys()].filter((number) => isHidden(number) && !isHidden(number + 1));
    return firsts.map((first, i) =>
      Decoration.replace({ block: true, widget: new Fold(first, lasts[i]) }).range(
        state.doc.line(first).from,
        state.doc.line(lasts[i]).to,
      ),
    );
  }

  /** Where a cursor that is on hidden lines goes: past them, the way that it was moving. */
  private wayOut(state: EditorState, before: EditorState): number | undefined {
    const { empty, head } = state.selection.main;
    if (!empty || !state.field(this.highlights, false)) return undefined;
    const fold = this.folds(state).find(({ from, to }) => head >= from && head <= to);
    if (!fold) return undefined;
    return fold.from > 0 && head < before.selection.main.head ? fold.from - 1 : fold.to + 1;
  }
}
