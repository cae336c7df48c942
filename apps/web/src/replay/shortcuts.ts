import { useEffect } from 'preact/hooks';
import { isTyping } from '../match/hand-controls.ts';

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
