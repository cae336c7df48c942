import { isBinary, isPython } from '@inktrack/formats';
import type { JSX } from 'preact';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { download } from './download.ts';
import { OpenButtons } from './open-buttons.tsx';
import { openInRoom, withReader } from './opening.tsx';

function FileTabs({ session }: { session: Session }): JSX.Element | null {
  const { workspace } = session;
  const { entry, files } = workspace.shown.value.program;
  const shownPath = workspace.path.value;
  const others = Object.keys(files)
    .filter((path) => path !== entry)
    .sort(new Intl.Collator(undefined, { numeric: true }).compare);
  if (others.length === 0) return null;
  const runShown = (): void => {
    workspace.chooseEntry(shownPath);
    session.submitProgram();
  };
  return (
    <div class="file-row">
      <fieldset class="file-tabs" aria-label={text.files}>
        {[entry, ...others].map((path) => (
          <button
            key={path}
            type="button"
            disabled={isBinary(files[path])}
            aria-pressed={path === shownPath}
            onClick={() => workspace.show(path)}
          >
            <bdi>{path}</bdi> {path === entry && <small>{text.runs}</small>}
          </button>
        ))}
      </fieldset>
      <button type="button" disabled={shownPath === entry || !isPython(shownPath)} onClick={runShown}>
        {text.runThisFile}
      </button>
    </div>
  );
}

/** Opens and saves a project, and lists its files. */
export function FileBar({ session }: { session: Session }): JSX.Element {
  const { workspace } = session;
  const replaced = workspace.replaced.value;
  const save = (): void => {
    const { name, program } = workspace.shown.value;
    void withReader(({ zipProgram }) =>
      download(`${name || text.downloadName}.zip`, zipProgram(program), 'application/zip'),
    );
  };
  return (
    <>
      <div class="row compact">
        <OpenButtons onOpen={(files) => openInRoom(session, files)} />
        <button type="button" onClick={save}>
          {text.download}
        </button>
        {replaced && (
          <button type="button" class="quiet" onClick={() => workspace.replace(replaced)}>
            {text.goBack}
          </button>
        )}
      </div>
      <FileTabs session={session} />
    </>
  );
}
