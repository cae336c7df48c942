import { isBinary, isPython } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Workspace } from '../program/workspace.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { download } from './download.ts';
import { FileSheet } from './file-sheet.tsx';
import { OpenButtons } from './open-buttons.tsx';
import { openInRoom, withReader } from './opening.tsx';
import type { OpenFiles } from './picked.ts';

interface ProjectBarProps {
  workspace: Workspace;
  onOpen: OpenFiles;
  /** Follows the choice of another file to run. Without it, the bar offers no such choice. */
  onRun?(): void;
}

function FileTabs({ workspace, onRun }: Omit<ProjectBarProps, 'onOpen'>): JSX.Element {
  const { entry, files } = workspace.shown.value.program;
  const shownPath = workspace.path.value;
  const failedPath = workspace.mistakes.place.value?.path;
  const sheet = useSignal<{ path?: string } | undefined>(undefined);
  const tabs = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    // Only the row scrolls, and not the page around it.
    const tab = tabs.current?.querySelector<HTMLElement>('[aria-pressed="true"]');
    if (tab && tabs.current)
      tabs.current.scrollLeft = tab.offsetLeft - (tabs.current.clientWidth - tab.offsetWidth) / 2;
  }, [shownPath]);
  const others = Object.keys(files)
    .filter((path) => path !== entry)
    .sort(new Intl.Collator(undefined, { numeric: true }).compare);
  const runShown = (): void => {
    workspace.chooseEntry(shownPath);
    onRun?.();
  };
  const sheetButton = (label: string, sign: string, path?: string): JSX.Element => (
    <button type="button" class="file-action" aria-label={label} title={label} onClick={() => (sheet.value = { path })}>
      {sign}
    </button>
  );
  return (
    <div class="file-row">
      <fieldset class="file-tabs" aria-label={text.files} ref={tabs}>
        {[entry, ...others].map((path) => (
          <button
            key={path}
            type="button"
            disabled={isBinary(files[path])}
            aria-pressed={path === shownPath}
            onClick={() => workspace.show(path)}
          >
            <bdi>{path}</bdi> {path === entry && others.length > 0 && <small>{text.runs}</small>}
            {path === failedPath && <span class="file-mistake" role="img" aria-label={text.mistakes.inThisFile} />}
          </button>
        ))}
      </fieldset>
      {sheetButton(text.fileBar.add, '+')}
      {sheetButton(text.fileBar.change(shownPath), '✎', shownPath)}
      {onRun && shownPath !== entry && isPython(shownPath) && (
        <button type="button" onClick={runShown}>
          {text.runThisFile}
        </button>
      )}
      {sheet.value && (
        <FileSheet workspace={workspace} path={sheet.value.path} onClose={() => (sheet.value = undefined)} />
      )}
    </div>
  );
}

/** Opens and saves a project, and lists its files. */
export function ProjectBar({ workspace, onOpen, onRun }: ProjectBarProps): JSX.Element {
  const replaced = workspace.replaced.value;
  const deleted = workspace.deleted.value.at(-1);
  const save = (): void => {
    const { name, program } = workspace.shown.value;
    void withReader(({ zipProgram }) =>
      download(`${name || text.downloadName}.zip`, zipProgram(program), 'application/zip'),
    );
  };
  return (
    <>
      <div class="row compact">
        <OpenButtons onOpen={onOpen} />
        <button type="button" onClick={save}>
          {text.download}
        </button>
        {deleted && (
          <button
            type="button"
            aria-label={text.fileBar.undeleteFile(deleted.path)}
            onClick={() => workspace.undelete()}
          >
            {text.fileBar.undelete}
          </button>
        )}
        {replaced && !deleted && (
          <button type="button" class="quiet" onClick={() => workspace.replace(replaced)}>
            {text.goBack}
          </button>
        )}
      </div>
      <FileTabs workspace={workspace} onRun={onRun} />
    </>
  );
}

export function FileBar({ session }: { session: Session }): JSX.Element {
  return (
    <ProjectBar
      workspace={session.workspace}
      onOpen={(files) => openInRoom(session, files)}
      onRun={() => session.submitProgram()}
    />
  );
}
