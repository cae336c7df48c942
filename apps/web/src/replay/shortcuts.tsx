import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Sheet } from '../controls.tsx';
import { isTyping } from '../match/hand-controls.ts';
import { text } from '../text.ts';

/** By the character that the key gives, in lower case. */
export type Shortcuts = Record<string, (() => void) | undefined>;

function belongsElsewhere(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) return true;
  if (!(target instanceof HTMLElement) || target.matches('[type=range]')) return false;
  return isTyping(event) || (key === ' ' && target.matches('button, summary'));
}

export function useShortcuts(shortcuts: Shortcuts): void {
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const act = shortcuts[event.key.toLowerCase()];
      if (!act || belongsElsewhere(event)) return;
      event.preventDefault();
      act();
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [shortcuts]);
}

export function ShortcutList({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Sheet title={text.watching.keysTitle} closeLabel={text.close} onClose={onClose}>
      <dl class="shortcuts">
        {Object.values(text.watching.shortcuts).map(([keys, meaning]) => (
          <div key={keys}>
            <dt>
              {keys.split(/ +/).map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Sheet>
  );
}
