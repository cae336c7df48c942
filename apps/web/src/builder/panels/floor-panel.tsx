import { type Arena, LIMITS } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check, Choice } from '../../controls.tsx';
import { FileButton } from '../../files/file-button.tsx';
import { Action } from '../../season/fields.tsx';
import { itemText, floorText as words } from '../../text/builder.ts';
import { matText } from '../../text/season-editor.ts';
import type { Building } from '../building.ts';
import { withWallsAround } from '../edits/adding.ts';
import { ANYWHERE, ColorField, Length, PairField } from './fields.tsx';

const SIDES = itemText.size.slice(0, 2);
const LEAST_RING_MM = 200;

export function FloorPanel({ building, onPicture }: { building: Building; onPicture(file: File): void }): JSX.Element {
  const arena = building.arena.value;
  const { picture, boundary, size } = arena;
  const change = (part: Partial<Arena>): void => void building.apply({ ...arena, ...part });
  return (
    <>
      <PairField
        label={itemText.sizes}
        names={SIDES}
        value={size}
        range={[300, LIMITS.arenaSideMm]}
        onChange={(size) => change({ size })}
      />
      <div class="row">
        <ColorField label={words.color} value={arena.floor} onChange={(floor) => change({ floor })} />
        <Choice
          label={words.theme}
          options={words.themes}
          value={arena.theme}
          onChoose={(theme) => change({ theme })}
        />
      </div>
      <Action label={words.walls} onClick={() => building.apply(withWallsAround(arena))} />
      <h3>{words.picture}</h3>
      <p class="hint">{matText.pictureHint}</p>
      <div class="row">
        <FileButton label={picture ? matText.replace : matText.upload} onPick={onPicture} />
        {picture && <Action label={matText.remove} onClick={() => change({ picture: undefined })} />}
      </div>
      {picture && (
        <>
          <PairField
            label={words.picturePosition}
            value={picture.position}
            range={ANYWHERE}
            onChange={(position) => change({ picture: { ...picture, position } })}
          />
          <PairField
            label={words.pictureSize}
            names={SIDES}
            value={picture.size}
            range={[10, LIMITS.arenaSideMm]}
            onChange={(size) => change({ picture: { ...picture, size } })}
          />
        </>
      )}
      <Check
        label={words.hasRing}
        checked={boundary !== undefined}
        onChange={(hasRing) =>
          change({ boundary: hasRing ? Math.max(LEAST_RING_MM, Math.min(...size) / 2 - 100) : undefined })
        }
      />
      {boundary !== undefined && (
        <Length
          label={words.ring}
          value={boundary}
          range={[LEAST_RING_MM, LIMITS.arenaSideMm]}
          onChange={(boundary) => change({ boundary })}
        />
      )}
    </>
  );
}
