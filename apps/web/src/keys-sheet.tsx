import type { JSX } from 'preact';
import { Sheet } from './controls.tsx';
import { text } from './text.ts';

interface KeysSheetProps {
  title: string;
  /** Each is some keys, with spaces between them, and what they do. */
  shortcuts: string[][];
  onClose(): void;
}

export function KeysSheet({ title, shortcuts, onClose }: KeysSheetProps): JSX.Element {
  return (
    <Sheet title={title} closeLabel={text.close} onClose={onClose}>
      <dl class="shortcuts">
        {shortcuts.map(([keys, meaning]) => (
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
