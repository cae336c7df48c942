import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';

/** The calls that a beginner needs, and the way back to the starter program. */
export function Help({ session }: { session: Session }): JSX.Element {
  const isOpen = useSignal(false);
  const restoreStarter = (): void => {
    session.workspace.restoreStarter();
    isOpen.value = false;
  };
  return (
    <>
      <button type="button" class="help-button" onClick={() => (isOpen.value = true)}>
        {text.help}
      </button>
      {isOpen.value && (
        <Sheet title={text.helpTitle} closeLabel={text.close} onClose={() => (isOpen.value = false)}>
          <dl class="help">
            {[...text.modeHelp[session.view.value?.mode ?? 'practice'], ...text.helpEntries].map(([code, meaning]) => (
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
        </Sheet>
      )}
    </>
  );
}
