import type { Extension } from '@codemirror/state';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LoadFailed } from '../controls.tsx';
import { loadEditor, useModule } from '../lazy.ts';
import { text } from '../text.ts';
import type { Editor, EditorOptions } from './editor.ts';
import type { Workspace } from './workspace.ts';

/** One editor follows a workspace from the lobby to the match and back, so a start does not interrupt the typing. */
const editors = new WeakMap<Workspace, Editor>();
const NOTHING: Extension = [];

function follow(editor: Editor, { path, shown, mistakes, destination }: Workspace): void {
  editor.show(path.value, shown.value.program.files[path.value]);
  const place = mistakes.place.value;
  const words = mistakes.explanation.value ?? mistakes.failure.value?.message.replaceAll('`', "'") ?? '';
  editor.mark(place?.path === path.value ? { line: place.line, words } : undefined);
  if (!destination.value) return;
  editor.turnTo(destination.value.line, destination.value.takesCursor);
  destination.value = undefined;
}

interface CodeEditorProps extends Pick<EditorOptions, 'changesBetween'> {
  workspace: Workspace;
  onSubmit(): void;
  /** Added to the editor, which is reconfigured whenever this is another object. */
  extension?: Extension;
}

export function CodeEditor({ workspace, onSubmit, changesBetween, extension = NOTHING }: CodeEditorProps): JSX.Element {
  const submit = useRef(onSubmit);
  submit.current = onSubmit;
  const module = useModule(loadEditor);
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (typeof module !== 'object' || !parent.current) return undefined;
    const editor =
      editors.get(workspace) ??
      new module.Editor({
        label: text.editor,
        surroundings: () => ({ program: workspace.shown.peek().program, path: workspace.path.peek() }),
        onEdit: (source) => workspace.edit(source),
        changesBetween,
      });
    editors.set(workspace, editor);
    editor.onSubmit = () => submit.current();
    editor.moveTo(parent.current, workspace.isBeingEdited);
    return effect(() => follow(editor, workspace));
  }, [module, workspace]);
  useLayoutEffect(() => editors.get(workspace)?.extend(extension), [module, workspace, extension]);
  if (module === 'failed') return <LoadFailed />;
  return (
    <div class="editor" ref={parent}>
      {!module && <p class="fallback">{text.loading}</p>}
    </div>
  );
}
