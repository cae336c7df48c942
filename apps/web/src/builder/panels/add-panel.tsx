import { MECHANISM_KINDS } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Action } from '../../season/fields.tsx';
import { addText, kindText } from '../../text/builder.ts';
import { modelText } from '../../text/season-editor.ts';
import type { Building } from '../building.ts';
import { withTunnel } from '../combining.ts';
import { beginDrawing } from '../drawing.ts';
import { type Addable, type Drawable, withKind, withMechanism } from '../edits/adding.ts';
import { ModelSheet } from '../model-sheet.tsx';
import { optionsOf } from './fields.tsx';

type Group = keyof typeof addText.groups;
type Offer = [label: string, add: () => void];

export function AddPanel({ building }: { building: Building }): JSX.Element {
  const open = useSignal<Group | undefined>('shapes');
  const isImporting = useSignal(false);
  const kinds = (...all: Addable[]): Offer[] =>
    all.map((kind) => [kindText[kind], () => building.add(withKind(building.arena.value, kind, building.landing()))]);
  const drawn = (...all: Drawable[]): Offer[] =>
    all.map((kind) => [addText.draw[kind], () => beginDrawing(building, kind)]);
  const offers: Record<Group, Offer[]> = {
    shapes: [
      ...kinds('box', 'cylinder', 'sphere', 'ramp'),
      [kindText.tunnel, () => building.attempt((arena) => withTunnel(arena, building.landing()), 'add')],
      [addText.model, () => (isImporting.value = true)],
    ],
    paths: [...kinds('wall', 'curvedWall', 'line', 'curvedLine'), ...drawn('wall', 'line')],
    moving: kinds('prop', 'ball', 'magnetic', 'gate', 'hinge', 'slider'),
    places: [...kinds('deck', 'zone'), ...drawn('deck', 'zone'), ...kinds('start')],
    mechanisms: MECHANISM_KINDS.map((kind) => [
      modelText.kinds[kind],
      () => building.add(withMechanism(building.arena.value, kind, building.landing())),
    ]),
  };
  return (
    <section class="builder-add" aria-label={addText.title}>
      <h2>{addText.title}</h2>
      {optionsOf(addText.groups).map(([group, name]) => (
        <div key={group}>
          <button
            type="button"
            class="season-item"
            aria-expanded={open.value === group}
            onClick={() => (open.value = open.value === group ? undefined : group)}
          >
            {name}
          </button>
          {open.value === group && (
            <div class="builder-offers">
              {offers[group].map(([label, add]) => (
                <Action
                  key={label}
                  label={label}
                  onClick={() => {
                    building.editor.drawing.value = undefined;
                    add();
                  }}
                />
              ))}
            </div>
          )}
        </div>
      ))}
      {isImporting.value && <ModelSheet building={building} onClose={() => (isImporting.value = false)} />}
    </section>
  );
}
