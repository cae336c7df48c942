// Shows in the editor which lines team-mates are in, and reports this person's own.
import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { SEAT_COLORS } from '@inktrack/protocol';
import { computed } from '@preact/signals';
import type { Workspace } from '../../program/workspace.ts';
import type { MeetSession } from '../meet-session.ts';

export function mateLines({ mates, pointers, pointer }: MeetSession, { path }: Workspace): Extension {
  const marks = computed(() =>
    mates.value.flatMap(({ id, name, colorIndex }) => {
      const at = pointers.value.get(id);
      return at && 'path' in at && at.path === path.value ? [{ name, line: at.line, colorIndex }] : [];
    }),
  );
  const signature = computed(() => JSON.stringify(marks.value));
  const decorate = ({ state: { doc } }: EditorView): DecorationSet => {
    const all = marks.peek().filter(({ line }) => line <= doc.lines);
    const decorations = all.map(({ line, colorIndex }) => {
      const names = all.flatMap((each) => (each.line === line ? [each.name] : []));
      const attributes = { 'data-mate': names.join(', '), style: `--mate: ${SEAT_COLORS[colorIndex]}` };
      return Decoration.line({ attributes }).range(doc.line(line).from);
    });
    return Decoration.set(decorations, true);
  };
  return ViewPlugin.define(
    (view) => {
      let isGone = false;
      const report = (): void =>
        pointer.turnTo({ path: path.peek(), line: view.state.doc.lineAt(view.state.selection.main.head).number });
      report();
      // An editor takes no update in the middle of another.
      const stop = signature.subscribe(() => queueMicrotask(() => isGone || view.dispatch({})));
      return {
        update({ selectionSet, docChanged, focusChanged }: ViewUpdate): void {
          if (view.hasFocus && (selectionSet || docChanged || focusChanged)) report();
        },
        destroy(): void {
          isGone = true;
          stop();
        },
      };
    },
    { provide: () => EditorView.decorations.of(decorate) },
  );
}
