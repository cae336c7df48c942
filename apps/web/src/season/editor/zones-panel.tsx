import { LIMITS, rectangle, type Zone, zonesOf } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { fieldText, zoneText } from '../../text/season-editor.ts';
import { text } from '../../text.ts';
import { withRole, withZone } from '../edits/arenas.ts';
import { boxOf, fitted, withCorner, withCornerAfter } from '../edits/outlines.ts';
import { Action, TextField } from '../fields.tsx';
import { Opening } from '../opening.tsx';
import type { Editing } from './editing.ts';
import { PointFields, SizeFields } from './place-fields.tsx';

const FIRST_RECTANGLE = rectangle(-100, -100, 100, 100);

function ZoneDetails({
  editing,
  zone,
  corner,
}: {
  editing: Editing;
  zone: Zone;
  corner: number | undefined;
}): JSX.Element {
  const season = editing.season.value;
  const { id, name, points } = zone;
  const box = boxOf(points);
  const reshape = (changed: Point[]): boolean => editing.apply(withZone(season, id, { points: changed }));
  const addCorner = (after: number): void => {
    if (reshape(withCornerAfter(points, after))) editing.choose({ kind: 'zone', id, corner: after + 1 });
  };
  return (
    <div class="stack season-details">
      <TextField
        label={fieldText.name}
        value={name}
        onChange={(typed) => editing.apply(withZone(season, id, { name: typed }))}
      />
      <div class="season-pairs">
        <PointFields value={box.middle} onChange={(middle) => reshape(fitted(points, { ...box, middle }))} />
        <SizeFields value={box.size} onChange={(size) => reshape(fitted(points, { ...box, size }))} />
      </div>
      {corner !== undefined && corner < points.length ? (
        <fieldset key={corner} class="season-group">
          <legend>{zoneText.corner(corner)}</legend>
          <div class="season-pairs">
            <PointFields value={points[corner]} onChange={(to) => reshape(withCorner(points, corner, to))} />
            <Action
              label={zoneText.addCorner}
              disabled={points.length >= LIMITS.outlinePoints}
              onClick={() => addCorner(corner)}
            />
            <Action
              label={zoneText.removeCorner}
              disabled={points.length <= 3}
              onClick={() => reshape(points.toSpliced(corner, 1))}
            />
          </div>
        </fieldset>
      ) : (
        <p class="hint">{zoneText.cornerHint}</p>
      )}
      {!id.includes('.') && (
        <div class="row">
          {(['homes', 'launchAreas'] as const).map((role) => (
            <Check
              key={role}
              label={zoneText.roles[role]}
              checked={season.game[role].includes(id)}
              disabled={season.game[role].every((each) => each === id)}
              onChange={(hasIt) => editing.apply(withRole(season, id, role, hasIt))}
            />
          ))}
        </div>
      )}
      {season.game.homes.includes(id) && <p class="hint">{zoneText.homeHint}</p>}
      <Action label={zoneText.delete} onClick={() => editing.deleteZone(id, name)} />
    </div>
  );
}

export function ZonesPanel({ editing }: { editing: Editing }): JSX.Element {
  const [season, chosen, outline] = [editing.season.value, editing.chosen.value, editing.outline.value];
  const zones = zonesOf(season);
  const noteOn = (id: string): string | undefined =>
    season.models?.find((model) => id.startsWith(`${model.id}.`))?.name ??
    (['homes', 'launchAreas'] as const)
      .filter((role) => season.game[role].includes(id))
      .map((role) => zoneText.roles[role])
      .join(', ');
  const draw = (): void => {
    editing.outline.value = [];
    editing.chosen.value = undefined;
  };
  if (outline)
    return (
      <>
        <p role="status">{zoneText.drawing(outline.length)}</p>
        <div class="row">
          <Action
            class="primary"
            label={zoneText.finish}
            disabled={outline.length < 3}
            onClick={() => editing.addZone(outline)}
          />
          <Action
            label={zoneText.back}
            disabled={outline.length === 0}
            onClick={() => (editing.outline.value = outline.slice(0, -1))}
          />
          <Action label={text.cancel} onClick={() => (editing.outline.value = undefined)} />
        </div>
      </>
    );
  return (
    <>
      <div class="row">
        <Action
          label={zoneText.rectangle}
          disabled={zones.length >= LIMITS.zones}
          onClick={() => editing.addZone(FIRST_RECTANGLE)}
        />
        <Action label={zoneText.outline} disabled={zones.length >= LIMITS.zones} onClick={draw} />
      </div>
      <p class="hint">{zoneText.hint}</p>
      <div class="season-list">
        {zones.map((zone) => {
          const isOpen = chosen?.kind === 'zone' && chosen.id === zone.id;
          return (
            <Opening
              key={zone.id}
              name={zone.name}
              note={noteOn(zone.id)}
              onToggle={() => (editing.chosen.value = isOpen ? undefined : { kind: 'zone', id: zone.id })}
            >
              {isOpen && <ZoneDetails editing={editing} zone={zone} corner={chosen.corner} />}
            </Opening>
          );
        })}
      </div>
    </>
  );
}
