import { contentsOf, FACT_TYPES, type Fact, FLOOR, LIMITS, ROBOT } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { conditionText } from '../../text/season-editor.ts';
import { factOfType, possibleIn, type Scenery } from '../edits/bindings.ts';
import { NumberField, PickField } from '../fields.tsx';
import { nameOfThing, namesIn } from '../wording.ts';

const TRAVEL = [-2000, 2000] as const;
const TIMES = [undefined, 'ever', 'always'] as const;

interface FactProps {
  fact: Fact;
  scenery: Scenery;
  onChange(fact: Fact): void;
}

function optionsOf(scenery: Scenery, ids: string[]): [string, string][] {
  const names = namesIn(scenery);
  const { models } = contentsOf(scenery);
  return ids.map((id) => {
    const [model, body] = id.split('.');
    const part = models.find((each) => each.id === model)?.bodies.find((each) => each.id === body);
    const name = nameOfThing(names, model);
    if (part) return [id, part.name === name ? name : conditionText.part(name, part.name)];
    return [id, names.things.get(id)?.kind === 'model' ? conditionText.whole(name) : name];
  });
}

const thingIds = (scenery: Scenery): string[] => [ROBOT, ...namesIn(scenery).things.keys()];

function Particulars({ fact, scenery, onChange }: FactProps): JSX.Element {
  const { things, zones } = namesIn(scenery);
  switch (fact.type) {
    case 'inside':
      return (
        <>
          <PickField
            label={conditionText.zone}
            value={fact.zone}
            options={[...zones.values()].map(({ id, name }) => [id, name])}
            onChange={(zone) => onChange({ ...fact, zone })}
          />
          <Check
            label={conditionText.partly}
            checked={Boolean(fact.partly)}
            onChange={(partly) => onChange({ ...fact, partly: partly || undefined })}
          />
        </>
      );
    case 'touching':
      return (
        <PickField
          label={conditionText.other}
          value={fact.other}
          options={optionsOf(scenery, [FLOOR, ...thingIds(scenery)])}
          onChange={(other) => onChange({ ...fact, other })}
        />
      );
    case 'joint':
      return (
        <>
          {(['atLeast', 'atMost'] as const).map((end) => (
            <NumberField
              key={end}
              label={conditionText[end](things.get(fact.thing)?.kind === 'hinge')}
              value={fact[end]}
              range={end === 'atLeast' ? [TRAVEL[0], fact.atMost ?? TRAVEL[1]] : [fact.atLeast ?? TRAVEL[0], TRAVEL[1]]}
              onChange={(value) => onChange({ ...fact, [end]: value })}
              onEmpty={() => onChange({ ...fact, [end]: undefined })}
            />
          ))}
        </>
      );
    case 'raised':
    case 'unmoved':
      return (
        <NumberField
          label={conditionText.mm[fact.type]}
          value={fact.mm}
          range={[0, LIMITS.arenaSideMm]}
          onChange={(mm) => onChange({ ...fact, mm })}
        />
      );
  }
}

/** Offers only what is on the table, so a fact can never name something that is not. */
export function FactEditor(props: FactProps): JSX.Element {
  const { fact, scenery, onChange } = props;
  const isPossible = possibleIn(scenery);
  const retype = (type: Fact['type']): void => {
    const first = factOfType(type, scenery, fact.thing);
    if (first) onChange({ ...first, not: fact.not, time: fact.time });
  };
  return (
    <div class="row">
      <PickField
        label={conditionText.type}
        value={fact.type}
        options={FACT_TYPES.filter((type) => factOfType(type, scenery)).map((type) => [
          type,
          conditionText.types[type],
        ])}
        onChange={retype}
      />
      <PickField
        label={conditionText.thing}
        value={fact.thing}
        options={optionsOf(
          scenery,
          thingIds(scenery).filter((thing) => isPossible({ ...fact, thing })),
        )}
        onChange={(thing) => onChange({ ...fact, thing })}
      />
      <Particulars {...props} />
      <PickField
        label={conditionText.time}
        value={fact.time}
        options={TIMES.map((time) => [time, conditionText.times[time ?? 'now']])}
        onChange={(time) => onChange({ ...fact, time })}
      />
      <Check
        label={conditionText.not}
        checked={Boolean(fact.not)}
        onChange={(not) => onChange({ ...fact, not: not || undefined })}
      />
    </div>
  );
}
