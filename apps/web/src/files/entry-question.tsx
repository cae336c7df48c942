import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { text } from '../text.ts';

export interface Question {
  entries: string[];
  answer(entry: string | undefined): void;
}

export function EntryQuestion({ question: { entries, answer } }: { question: Question }): JSX.Element {
  return (
    <Sheet title={text.whichFile} closeLabel={text.cancel} onClose={() => answer(undefined)}>
      <p class="hint">{text.whichFileHint}</p>
      <div class="entries">
        {entries.map((entry) => (
          <button key={entry} type="button" onClick={() => answer(entry)}>
            <bdi>{entry}</bdi>
          </button>
        ))}
      </div>
    </Sheet>
  );
}
