import { factsOf, LIMITS, MECHANISM_KINDS, MECHANISMS, type Model, placeOfModel, type Season } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { fieldText, modelText } from '../../text/season-editor.ts';
import { modelOfKind, withModel, withModelAt, withNewModel, withSheet } from '../edits/arenas.ts';
import { ownLinesOf } from '../edits/bindings.ts';
import { roomFor } from '../edits/clashes.ts';
import { withNewMission } from '../edits/sheets.ts';
import { Action, TextField } from '../fields.tsx';
import { Opening } from '../opening.tsx';
import type { Editing } from './editing.ts';
import { PlaceFields } from './place-fields.tsx';

/** What is to be delivered starts where technicians can load it. */
const IN_HOME: Point = [1090, -400];

function withMissionOf(season: Season, model: Model): Season {
  const lines = ownLinesOf(model, season);
  return lines.length > 0 ? withSheet(season, withNewMission(season.game.sheet, model.name, lines).sheet) : season;
}

interface DetailsProps {
  editing: Editing;
  model: Model;
  onCopy(): void;
}

function ModelDetails({ editing, model, onCopy }: DetailsProps): JSX.Element {
  const season = editing.season.value;
  const { id, name } = model;
  const isScored = factsOf(season.game.sheet).some(({ thing }) => thing.split('.')[0] === id);
  return (
    <div class="stack season-details">
      <TextField
        label={fieldText.name}
        value={name}
        onChange={(typed) => editing.apply(withModel(season, id, { name: typed }))}
      />
      <PlaceFields place={placeOfModel(model)} onChange={(place) => editing.apply(withModelAt(season, id, place))} />
      <div class="row">
        {model.zones.map((zone) => (
          <Action
            key={zone.id}
            label={modelText.moveZone(zone.name)}
            onClick={() => editing.choose({ kind: 'zone', id: `${id}.${zone.id}` })}
          />
        ))}
        {!isScored && ownLinesOf(model, season).length > 0 && (
          <Action
            label={modelText.addMission}
            onClick={() => editing.apply(withMissionOf(season, model), modelText.missionAdded(name))}
          />
        )}
        <Action label={modelText.duplicate} onClick={onCopy} />
        <Action label={modelText.delete} onClick={() => editing.deleteModels([id], name)} />
      </div>
    </div>
  );
}

export function ModelsPanel({ editing }: { editing: Editing }): JSX.Element {
  const { models = [] } = editing.season.value;
  const chosen = editing.chosen.value;
  const addsMission = useSignal(false);
  const add = (like: Model, near: Point): void => {
    const season = editing.season.value;
    const [next, model] = withNewModel(season, like, roomFor(season, like, near));
    if (editing.apply(addsMission.value ? withMissionOf(next, model) : next))
      editing.choose({ kind: 'model', id: model.id });
  };
  return (
    <>
      <fieldset class="season-group" disabled={models.length >= LIMITS.models}>
        <legend>{modelText.add}</legend>
        <div class="mechanisms">
          {MECHANISM_KINDS.map((kind) => (
            <button
              key={kind}
              type="button"
              onClick={() => add(modelOfKind(kind), kind === 'deliver' ? IN_HOME : [0, 0])}
            >
              {modelText.kinds[kind]} <small>{MECHANISMS[kind].model.name}</small>
            </button>
          ))}
        </div>
        <Check
          label={modelText.withMission}
          checked={addsMission.value}
          onChange={(adds) => (addsMission.value = adds)}
        />
      </fieldset>
      <p class="hint">{modelText.hint}</p>
      <div class="season-list">
        {models.map((model) => {
          const isOpen = chosen?.kind === 'model' && chosen.id === model.id;
          return (
            <Opening
              key={model.id}
              name={model.name}
              note={modelText.at(model.position)}
              onToggle={() => (editing.chosen.value = isOpen ? undefined : { kind: 'model', id: model.id })}
            >
              {isOpen && <ModelDetails editing={editing} model={model} onCopy={() => add(model, model.position)} />}
            </Opening>
          );
        })}
      </div>
      {models.length > 1 && (
        <Action
          class="quiet"
          label={modelText.deleteAll}
          onClick={() =>
            editing.deleteModels(
              models.map(({ id }) => id),
              modelText.all,
            )
          }
        />
      )}
    </>
  );
}
