import type { JSX } from 'preact';
import { Action } from '../../season/fields.tsx';
import { combineText, itemText } from '../../text/builder.ts';
import type { Building } from '../building.ts';
import { combined } from '../combining.ts';
import { withCover } from '../edits/cloners.ts';
import { itemsOf, type Key } from '../edits/items.ts';
import { fixedObjectsAt } from '../edits/meshes.ts';
import { ItemPanel } from './item-panel.tsx';

/** With more selected, only the last ones are offered for cutting out. */
const MOST_OFFERED = 6;

function Several({ building }: { building: Building }): JSX.Element {
  const [arena, { editor }] = [building.arena.value, building];
  const selected = editor.selected.value;
  const keys = selected.map(({ key }) => key);
  const others = (key: Key): Key[] => keys.filter((each) => each !== key);
  const isPair = keys.length === 2 && keys.every((key) => itemsOf(arena).get(key)?.list === 'objects');
  return (
    <>
      <h3>{itemText.several(keys.length)}</h3>
      {fixedObjectsAt(arena, keys) ? (
        <>
          <Action label={combineText.join} onClick={() => building.attempt((now) => combined(now, keys, []))} />
          {selected.slice(-MOST_OFFERED).map(({ key, name }) => (
            <Action
              key={key}
              label={combineText.cut(name)}
              onClick={() => building.attempt((now) => combined(now, others(key), [key]))}
            />
          ))}
        </>
      ) : (
        <p class="hint">{combineText.onlyFixed}</p>
      )}
      {isPair &&
        [selected, selected.toReversed()].map(([target, copied]) => (
          <Action
            key={target.key}
            label={combineText.cover(target.name, copied.name)}
            onClick={() => building.apply(withCover(arena, target.key, copied.key))}
          />
        ))}
    </>
  );
}

export function SelectionPanel({ building }: { building: Building }): JSX.Element {
  const selected = building.editor.selected.value;
  if (selected.length > 1) return <Several building={building} />;
  const { key = '', name = '' } = selected.at(0) ?? {};
  const item = itemsOf(building.arena.value).get(key);
  return item ? (
    <ItemPanel key={key} building={building} at={key} name={name} item={item} />
  ) : (
    <p class="hint">{itemText.nothing}</p>
  );
}
