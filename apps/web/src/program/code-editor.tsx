import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LoadFailed } from '../controls.tsx';
import { loadEditor, useModule } from '../lazy.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import type { Editor } from './editor.ts';

/** One editor follows a player from the lobby to the match and back, so a start does not interrupt their typing. */
const editors = new WeakMap<Session, Editor>();

export function CodeEditor({ session }: { session: Session }): JSX.Element {
  const module = useModule(loadEditor);
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (typeof module !== 'object' || !parent.current) return undefined;
    const { workspace } = session;
    const editor =
      editors.get(session) ??
      new module.Editor({
        label: text.editor,
        onEdit: (source) => workspace.edit(source),
        onSubmit: () => session.submitProgram(),
      });
    editors.set(session, editor);
    editor.moveTo(parent.current, workspace.isBeingEdited);
    return effect(() => editor.show(workspace.path.value, workspace.shown.value.program.files[workspace.path.value]));
  }, [module, session]);
  if (module === 'failed') return <LoadFailed />;
  return (
    <div class="editor" ref={parent}>
      {!module && <p class="fallback">{text.loading}</p>}
    </div>
  );
}
