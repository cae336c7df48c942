// The properties of one item.
import type { Arena, ArenaObject, BuildOf, Model, Shape } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check, Choice } from '../../controls.tsx';
import { withRole } from '../../season/edits/arenas.ts';
import { ownLinesOf } from '../../season/edits/bindings.ts';
import { Action, TextField } from '../../season/fields.tsx';
import { clonerText, combineText, itemText, jointText } from '../../text/builder.ts';
import { modelText, zoneText } from '../../text/season-editor.ts';
import type { Building } from '../building.ts';
import { withCopiesFreed, withCover, withRow } from '../edits/cloners.ts';
import { withMissionOf } from '../edits/game.ts';
import { type Item, type Key, withItem } from '../edits/items.ts';
import { withTakenApart } from '../edits/meshes.ts';
import { movementOf, withMovement } from '../edits/moving.ts';
import { isSimple, placementOf, withPlacement } from '../edits/placement.ts';
import { CopyFields, CoverFields, RowFields } from './cloner-fields.tsx';
import { ColorField, type Editor, Length } from './fields.tsx';
import { BodyFields, GateFields } from './joint-fields.tsx';
import { DeckFields, OutlineFields, PathFields } from './path-fields.tsx';
import { type Freedom, LookFields, PlacementFields, WeightFields } from './shape-fields.tsx';

interface ItemProps {
  building: Building;
  at: Key;
  item: Item;
}

type PartProps<Value> = ItemProps & Editor<Value>;

const hasOwnColors = ({ meshes }: Arena, { mesh }: Shape): boolean =>
  Boolean(meshes?.find(({ id }) => id === mesh)?.colors);

function Place({ building, at, item, freedom }: ItemProps & { freedom: Freedom }): JSX.Element {
  return (
    <PlacementFields
      value={placementOf(item)}
      freedom={freedom}
      onChange={(to) => building.apply(withItem(building.arena.value, at, withPlacement(item, to)))}
    />
  );
}

function Movement({ building, at, item }: ItemProps): JSX.Element | undefined {
  const movement = movementOf(item);
  return (
    movement && (
      <Choice
        label={itemText.movement}
        options={itemText.movements}
        value={movement}
        onChoose={(chosen) => chosen !== movement && building.apply(withMovement(building.arena.value, at, chosen))}
      />
    )
  );
}

function ObjectFields(props: PartProps<ArenaObject>): JSX.Element {
  const { building, at, value, onChange } = props;
  const arena = building.arena.value;
  return (
    <>
      <Place {...props} freedom={[3, 3, 3]} />
      <LookFields value={value} onChange={onChange} hasOwnColors={hasOwnColors(arena, value)} />
      <Movement {...props} />
      {value.grams && <WeightFields value={value} onChange={onChange} />}
      <div class="row">
        <Action label={clonerText.row} onClick={() => building.apply(withRow(arena, at))} />
        {!value.grams && <Action label={clonerText.cover} onClick={() => building.apply(withCover(arena, at))} />}
        {value.madeOf && <Action label={combineText.apart} onClick={() => building.apply(withTakenApart(arena, at))} />}
      </div>
      {!value.grams && <p class="hint">{combineText.hint}</p>}
    </>
  );
}

function ModelFields(props: PartProps<Model>): JSX.Element {
  const { building, value: model, onChange } = props;
  const arena = building.arena.value;
  const { bodies, zones } = model;
  const [first] = bodies;
  const changeBody = (index: number) => (body: Model['bodies'][number]) =>
    onChange({ ...model, bodies: bodies.with(index, body) });
  if (isSimple(model))
    return (
      <>
        <Place {...props} freedom={[3, 3, 1]} />
        <LookFields
          value={first.shapes[0]}
          onChange={(shape) => changeBody(0)({ ...first, shapes: [shape] })}
          hasOwnColors={hasOwnColors(arena, first.shapes[0])}
        />
        <Movement {...props} />
        <BodyFields value={first} onChange={changeBody(0)} />
      </>
    );
  return (
    <>
      <Place {...props} freedom={[3, 0, 1]} />
      {bodies.map((body, index) => (
        <fieldset key={body.id} class="season-group">
          <legend>{body.name}</legend>
          <BodyFields value={body} onChange={changeBody(index)} />
        </fieldset>
      ))}
      {zones.map((zone, index) => (
        <fieldset key={zone.id} class="season-group">
          <legend>{zone.name}</legend>
          <OutlineFields
            value={zone.points}
            onChange={(points) => onChange({ ...model, zones: zones.with(index, { ...zone, points }) })}
          />
        </fieldset>
      ))}
      {arena.game && ownLinesOf(model, arena).length > 0 && (
        <Action
          label={jointText.addMission}
          onClick={() => building.apply(withMissionOf(arena, model), modelText.missionAdded(model.name))}
        />
      )}
    </>
  );
}

function ClonerFields(props: PartProps<BuildOf<'row' | 'cover'>>): JSX.Element {
  const { building, at, value, onChange } = props;
  const arena = building.arena.value;
  const copy = { value: value.object, onChange: (object: ArenaObject) => onChange({ ...value, object }) };
  return (
    <>
      {value.type === 'row' ? (
        <RowFields value={value} onChange={onChange} />
      ) : (
        <CoverFields value={value} onChange={onChange} />
      )}
      <fieldset class="season-group">
        <legend>{value.type === 'row' ? clonerText.first : clonerText.each}</legend>
        <Place {...props} freedom={[3, 3, 3]} />
        <LookFields {...copy} hasOwnColors={hasOwnColors(arena, value.object)} />
        <CopyFields {...copy} />
      </fieldset>
      <Action label={clonerText.free} onClick={() => building.apply(withCopiesFreed(arena, at))} />
    </>
  );
}

function ZoneRoles({ building, id }: { building: Building; id: string }): JSX.Element | undefined {
  const arena = building.arena.value;
  const { game } = arena;
  return (
    game && (
      <div class="row">
        {(['homes', 'launchAreas'] as const).map((role) => (
          <Check
            key={role}
            label={zoneText.roles[role]}
            checked={game[role].includes(id)}
            disabled={game[role].every((each) => each === id)}
            onChange={(hasIt) => building.apply(withRole(arena, id, role, hasIt))}
          />
        ))}
      </div>
    )
  );
}

function Particulars(props: ItemProps): JSX.Element {
  const { building, at, item } = props;
  const { list, value } = item;
  const put = (changed: Item): void => void building.apply(withItem(building.arena.value, at, changed));
  if (list === 'objects') return <ObjectFields {...props} value={value} onChange={(value) => put({ list, value })} />;
  if (list === 'models') return <ModelFields {...props} value={value} onChange={(value) => put({ list, value })} />;
  if (list === 'starts')
    return (
      <>
        <Place {...props} freedom={[3, 0, 1]} />
        <p class="hint">{itemText.startHint}</p>
      </>
    );
  if (list === 'zones')
    return (
      <>
        <Place {...props} freedom={[2, 2, 0]} />
        <ZoneRoles building={building} id={value.id} />
        <OutlineFields value={value.points} onChange={(points) => put({ list, value: { ...value, points } })} />
      </>
    );
  if (list === 'fills')
    return (
      <>
        <Place {...props} freedom={[2, 2, 0]} />
        <ColorField
          label={itemText.color}
          value={value.color}
          onChange={(color) => put({ list, value: { ...value, color } })}
        />
        <OutlineFields value={value.points} onChange={(points) => put({ list, value: { ...value, points } })} />
      </>
    );
  if (list === 'lines')
    return (
      <>
        <Place {...props} freedom={[2, 0, 0]} />
        <div class="builder-fields">
          <Length
            label={itemText.size[0]}
            value={value.width}
            range={[1, 200]}
            onChange={(width) => put({ list, value: { ...value, width } })}
          />
          <ColorField
            label={itemText.color}
            value={value.color}
            onChange={(color) => put({ list, value: { ...value, color } })}
          />
        </div>
      </>
    );
  const onChange = (changed: typeof value): void => put({ list, value: changed });
  switch (value.type) {
    case 'line':
    case 'wall':
      return (
        <>
          <Place {...props} freedom={[value.type === 'wall' ? 3 : 2, 0, 0]} />
          <PathFields value={value} onChange={onChange} />
        </>
      );
    case 'deck':
      return (
        <>
          <Place {...props} freedom={[2, 2, 0]} />
          <DeckFields value={value} onChange={onChange} />
        </>
      );
    case 'gate':
      return (
        <>
          <Place {...props} freedom={[3, 0, 1]} />
          <GateFields value={value} onChange={onChange} />
        </>
      );
    default:
      return <ClonerFields {...props} value={value} onChange={onChange} />;
  }
}

function renamed(item: Item, name: string): Item {
  if (item.list !== 'models' || !isSimple(item.value))
    return Object.assign({ ...item }, { value: { ...item.value, name } });
  return { ...item, value: { ...item.value, name, bodies: [{ ...item.value.bodies[0], name }] } };
}

export function ItemPanel({ name, ...props }: ItemProps & { name: string }): JSX.Element {
  const { building, at, item } = props;
  const canBeNamed = item.list !== 'starts' && item.list !== 'lines' && item.list !== 'fills';
  return (
    <>
      {canBeNamed ? (
        <TextField
          label={itemText.name}
          value={name}
          onChange={(typed) => building.apply(withItem(building.arena.value, at, renamed(item, typed)))}
        />
      ) : (
        <h3>{name}</h3>
      )}
      <Particulars {...props} />
    </>
  );
}
