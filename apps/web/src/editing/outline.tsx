import { useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { editingText } from '../text/editing.ts';
import type { Editor } from './editor.ts';
import type { Item } from './rules.ts';

/** A longer list gets a search field, and shows only so many, besides those that are selected. */
const MOST_ROWS = 200;

function depthsOf(items: Item[]): Map<string, number> {
  const depths = new Map<string, number>();
  for (const { key, parent } of items) depths.set(key, parent === undefined ? 0 : (depths.get(parent) ?? 0) + 1);
  return depths;
}

/** Lists the items, to select them by name and to hide them. */
export function Outline<Doc>({ editor, title }: { editor: Editor<Doc>; title?: string }): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const sought = useSignal('');
  // A drag changes nothing that the list shows.
  const all = useComputed(() => editor.rules.itemsOf(editor.settled.value)).value;
  const [selection, hidden] = [editor.selection.value, editor.hidden.value];
  useEffect(() => list.current?.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' }), [selection]);
  const [depths, chosen] = [depthsOf(all), new Set(selection)];
  const words = all.length > MOST_ROWS ? sought.value.trim().toLowerCase() : '';
  const matching = all.filter(({ name }) => name.toLowerCase().includes(words));
  const rows = matching.filter(({ key }, i) => i < MOST_ROWS || (chosen.size < MOST_ROWS && chosen.has(key)));
  const toggle = (key: string): void => {
    editor.hidden.value = new Set(hidden.has(key) ? [...hidden].filter((each) => each !== key) : [...hidden, key]);
  };
  return (
    <section class="outline" aria-label={title ?? editingText.outline}>
      <h2>{title ?? editingText.outline}</h2>
      {all.length > MOST_ROWS && (
        <input
          type="search"
          aria-label={editingText.find}
          placeholder={editingText.find}
          onInput={({ currentTarget }) => (sought.value = currentTarget.value)}
        />
      )}
      <ul ref={list}>
        {rows.map(({ key, name, note, hasProblem }) => (
          <li
            key={key}
            class={chosen.has(key) ? 'chosen' : ''}
            style={{ '--depth': Math.min(depths.get(key) ?? 0, 6) }}
          >
            <button
              type="button"
              aria-pressed={chosen.has(key)}
              onClick={({ shiftKey, ctrlKey, metaKey }) => editor.pick(key, shiftKey || ctrlKey || metaKey)}
            >
              <bdi>{name}</bdi> {note && <small>{note}</small>}
              {hasProblem && (
                <b class="problem" role="img" aria-label={editingText.hasProblem}>
                  ⚠
                </b>
              )}
            </button>
            <button
              type="button"
              class="eye"
              title={editingText.hide(name)}
              aria-label={editingText.hide(name)}
              aria-pressed={hidden.has(key)}
              onClick={() => toggle(key)}
            >
              <svg viewBox="0 0 20 20" aria-hidden="true">
                <path d="M2 10q8-10 16 0q-8 10-16 0zM10 8a2 2 0 1 0 .01 0" />
                {hidden.has(key) && <path d="M3 17L17 3" />}
              </svg>
            </button>
          </li>
        ))}
      </ul>
      {all.length === 0 && <p class="hint">{editingText.empty}</p>}
      {rows.length < matching.length && <p class="hint">{editingText.more(matching.length - rows.length)}</p>}
    </section>
  );
}
