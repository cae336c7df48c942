import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';

/** The calls that a beginner needs, and the way back to the starter program. */
export function Help({ session }: { session: Session }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const restoreStarter = (): void => {
    session.workspace.edit(session.welcome.value?.starter ?? '', 'main.py');
    dialog.current?.close();
  };
  return (
    <>
      <button type="button" class="help-button" onClick={() => dialog.current?.showModal()}>
        {text.help}
      </button>
      <dialog ref={dialog} class="help" aria-label={text.helpTitle}>
        <form method="dialog" class="card">
          <div class="row">
            <h2 class="grow">{text.helpTitle}</h2>
            <button type="submit">{text.close}</button>
          </div>
          <dl>
            {text.helpEntries.map(([code, meaning]) => (
              <div key={code}>
                <dt>
                  <code>{code}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
          <button type="button" class="quiet" onClick={restoreStarter}>
            {text.restoreStarter}
          </button>
        </form>
      </dialog>
    </>
  );
}
