// Completion and help, as an extension of the editor.
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  completionKeymap,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import { type EditorState, type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import { isPython, type Program } from '@inktrack/formats';
import { dialectOf } from '@inktrack/python/dialect';
import { hasHelp, helpCard, helpInWords } from './help-card.ts';
import { loadLibrary } from './load-library.ts';
import { type Meaning, Names } from './names.ts';
import { callAt, nameAt, suggestionsAt } from './questions.ts';

/** Wall-clock time, which a busy laptop uses up. Past it, only part of the file is parsed, and suggestions go missing. */
const PARSE_MS = 500;

/** The project, and the path of the file in the editor. */
export type Surroundings = () => { program: Program; path: string };
type Inquire = (state: EditorState) => Promise<Names | undefined>;

function completionOf(suggestion: Meaning | string, boost: number): Completion {
  if (typeof suggestion === 'string') return { label: suggestion, boost };
  const { name, parameters, missing } = suggestion;
  const needed = parameters?.filter((parameter) => /^\w+$/.test(parameter));
  return {
    label: name,
    detail: needed && `(${needed.join(', ')})`,
    boost: missing ? -50 : boost,
    info: hasHelp(suggestion) ? () => helpCard(suggestion) : undefined,
  };
}

async function complete(inquire: Inquire, context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/(?:[\p{L}\p{N}_.]|\bimport |^\s*from )$/u)) return null;
  const names = await inquire(context.state);
  const found = names && suggestionsAt(names, context.pos);
  if (!found) return null;
  const options = found.groups.flatMap((group, rank) => group.map((each) => completionOf(each, -10 * rank)));
  return { from: found.from, options, validFor: /^\p{L}[\p{L}\p{N}_]*$/u };
}

/** After a word that is already whole, Enter means a new line. */
function acceptUnlessTyped(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const label = selectedCompletion(state)?.label;
  if (label === undefined || state.sliceDoc(Math.max(0, head - label.length), head) !== label)
    return acceptCompletion(view);
  closeCompletion(view);
  return false;
}

const tooltipOf = (meaning: Meaning, pos: number, end?: number): Tooltip => ({
  pos,
  end,
  above: true,
  create: () => ({ dom: helpCard(meaning) }),
});

const pin = StateEffect.define<Tooltip | null>();

/** Help that needs no mouse. It stays while the pupil types a call's arguments. */
const pinned = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, step) {
    for (const effect of step.effects) if (effect.is(pin)) return effect.value;
    if (!tooltip || !(step.docChanged || step.selection)) return tooltip;
    const typed = step.newDoc.sliceString(tooltip.pos, step.newSelection.main.head);
    const isOpen = typed.startsWith('(') && !typed.includes('\n') && typed.split('(').length > typed.split(')').length;
    return step.docChanged && isOpen && step.changes.mapPos(tooltip.pos) === tooltip.pos ? tooltip : null;
  },
  provide: (field) => showTooltip.from(field),
});

async function pinHelp(inquire: Inquire, view: EditorView, wasAsked: boolean): Promise<void> {
  const names = await inquire(view.state);
  if (!names) return;
  // The pupil has typed on while the help was loading.
  if (names.source !== view.state.doc.toString()) return pinHelp(inquire, view, wasAsked);
  const { head } = view.state.selection.main;
  const name = wasAsked
    ? [nameAt(names, head, 1), nameAt(names, head, -1)].find((each) => each && hasHelp(each.meaning))
    : undefined;
  const call = callAt(names, head);
  const found = name ?? (call && hasHelp(call.callee) ? { meaning: call.callee, from: call.from } : undefined);
  if (!found) return;
  const spoken = wasAsked ? [EditorView.announce.of(helpInWords(found.meaning))] : [];
  view.dispatch({ effects: [pin.of(tooltipOf(found.meaning, found.from)), ...spoken] });
}

/** It never counts as handling a key, so Escape and then Tab still leaves the editor. */
function unpin(view: EditorView): boolean {
  if (view.state.field(pinned)) view.dispatch({ effects: pin.of(null) });
  return false;
}

export function assistance(surroundings: Surroundings): Extension {
  const inquire: Inquire = async (state) => {
    const { program, path } = surroundings();
    if (!isPython(path)) return undefined;
    const current = { ...program, files: { ...program.files, [path]: state.doc.toString() } };
    const tree = ensureSyntaxTree(state, state.doc.length, PARSE_MS) ?? syntaxTree(state);
    // A file that nothing imports yet may be the only one that shows its dialect.
    const [ofProject, ofFile] = [current, { ...current, entry: path }].map(dialectOf);
    return new Names(await loadLibrary(ofProject === 'pybricks' ? ofFile : ofProject), current, path, tree);
  };
  const askForHelp = (view: EditorView): boolean => {
    void pinHelp(inquire, view, true);
    return true;
  };
  return [
    autocompletion({
      override: [(context) => complete(inquire, context)],
      defaultKeymap: false,
      icons: false,
      maxRenderedOptions: 60,
    }),
    Prec.highest(
      keymap.of([
        { key: 'Escape', run: unpin },
        ...completionKeymap.filter(({ key }) => key !== 'Enter'),
        { key: 'Enter', run: acceptUnlessTyped },
        { key: 'Tab', run: acceptCompletion },
        { key: 'F1', run: askForHelp },
        // Chromebooks have no F1.
        { key: 'Mod-i', run: askForHelp },
      ]),
    ),
    hoverTooltip(
      async (view, position, side) => {
        const names = await inquire(view.state);
        const found = names && nameAt(names, position, side);
        return found && hasHelp(found.meaning) ? tooltipOf(found.meaning, found.from, found.to) : null;
      },
      { hideOnChange: true },
    ),
    pinned,
    EditorView.focusChangeEffect.of((_, hasFocus) => (hasFocus ? null : pin.of(null))),
    EditorView.updateListener.of(({ view, state, transactions, focusChanged }) => {
      const { head } = state.selection.main;
      const isTyping = transactions.some((step) => step.isUserEvent('input.type'));
      if (isTyping && /[(,]/.test(state.sliceDoc(head - 1, head))) void pinHelp(inquire, view, false);
      // By the first key, the help is there, even if the connection has dropped since.
      if (focusChanged && view.hasFocus) void loadLibrary(dialectOf(surroundings().program));
    }),
  ];
}
