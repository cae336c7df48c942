// What a technician does in home, other than by dragging.
import { LIMITS } from '@inktrack/formats';
import type { Place } from '@inktrack/geometry';
import type { TableState, TableView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Check, Sheet } from '../../controls.tsx';
import { fll } from '../../text/fll.ts';
import { text } from '../../text.ts';
import type { MeetSession } from '../meet-session.ts';
import { type Hands, ROBOT } from './hands.ts';

const words = fll.home;

interface ToolProps {
  session: MeetSession;
  table: TableView;
  state: TableState;
  hands: Hands;
}

function PlaceField({ hands, place, part }: { hands: Hands; place: Place; part: keyof Place }): JSX.Element {
  const typed = useSignal<string | undefined>(undefined);
  const take = (): void => {
    const number = Number.parseFloat((typed.value ?? '').replace(',', '.').replace('−', '-'));
    typed.value = undefined;
    if (!Number.isFinite(number)) return;
    hands.hold(ROBOT, { ...place, [part]: number }, true);
    hands.putDown();
  };
  return (
    <label title={words.parts[part]}>
      {words.shortParts[part]}
      <input
        aria-label={words.parts[part]}
        value={typed.value ?? String(Math.round(10 * place[part]) / 10)}
        onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
        onBlur={take}
        onKeyDown={({ key }) => key === 'Enter' && take()}
      />
    </label>
  );
}

function PositionsSheet({
  session,
  table,
  state,
  onClose,
}: Omit<ToolProps, 'hands'> & { onClose(): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const save = (event: Event): void => {
    event.preventDefault();
    const name = field.current?.value.trim();
    if (!name) {
      field.current?.focus();
      return;
    }
    session.send('savePosition', { name, place: state.place, worn: state.worn });
    field.current?.closest('dialog')?.close();
  };
  return (
    <Sheet title={words.positions} closeLabel={text.close} onClose={onClose}>
      <p class="hint">{words.saveHint}</p>
      <div class="row">
        <input
          ref={field}
          class="grow"
          aria-label={words.positionName}
          maxLength={LIMITS.nameLength}
          defaultValue={words.suggestion(table.positions.map(({ name }) => name))}
          onKeyDown={(event) => event.key === 'Enter' && save(event)}
        />
        <button type="button" class="primary" onClick={save}>
          {words.saveHere}
        </button>
      </div>
      {table.positions.map(({ name, place, worn }) => (
        <div key={name} class="row">
          <bdi>{name}</bdi>
          <span class="grow hint">{words.described(place, worn)}</span>
          <button
            type="button"
            aria-label={words.forget(name)}
            onClick={() => session.send('deletePosition', { name })}
          >
            {fll.delete}
          </button>
        </div>
      ))}
    </Sheet>
  );
}

export function HomeTools({ session, table, state, hands }: ToolProps): JSX.Element {
  const isSaving = useSignal(false);
  const held = hands.held.value;
  const place = held?.id === ROBOT ? held.place : state.place;
  const attachments = session.robot.value?.robot.attachments ?? [];
  // Attachments mostly share one place on the robot, so putting one on takes the others off.
  const wear = (name: string, adds: boolean): void => {
    const others = state.worn.filter((each) => each !== name);
    hands.handle({ act: 'wear', attachments: state.worn.includes(name) ? others : [...(adds ? others : []), name] });
  };
  const combines = useSignal(false);
  const takeUp = (select: HTMLSelectElement): void => {
    const position = table.positions.find(({ name }) => name === select.value);
    select.value = '';
    if (position) hands.takeUp(position);
  };
  return (
    <>
      <fieldset class="bare home-tools" aria-label={words.title} disabled={!hands.canMoveRobot.value}>
        <div class="row">
          <span class="caption">{words.place}</span>
          {(['x', 'y', 'heading'] as const).map((part) => (
            <PlaceField key={part} hands={hands} place={place} part={part} />
          ))}
          <Check
            label={words.snap}
            title={words.snapHint}
            checked={hands.snaps.value}
            onChange={(on) => (hands.snaps.value = on)}
          />
          {table.positions.length > 0 && (
            <select aria-label={words.positions} value="" onChange={({ currentTarget }) => takeUp(currentTarget)}>
              <option value="" disabled>
                {words.goTo}
              </option>
              {table.positions.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          )}
          <button type="button" onClick={() => (isSaving.value = true)}>
            {words.save}
          </button>
        </div>
        <div class="row">
          {attachments.length > 0 && <span class="caption">{words.attach}</span>}
          {attachments.map(({ name }) => (
            <button
              key={name}
              type="button"
              aria-pressed={state.worn.includes(name)}
              onClick={() => wear(name, combines.value || state.worn.length > 1)}
            >
              <bdi>{name}</bdi>
            </button>
          ))}
          {attachments.length > 1 && (
            <Check
              label={words.combine}
              title={words.combineHint}
              checked={combines.value || state.worn.length > 1}
              disabled={state.worn.length > 1}
              onChange={(on) => (combines.value = on)}
            />
          )}
          {hands.things.value.map(({ id, name }) => (
            <button
              key={id}
              type="button"
              disabled={state.cargo.includes(id)}
              title={words.loadHint}
              onClick={() => hands.handle({ act: 'load', thing: id })}
            >
              {state.cargo.includes(id) ? words.loaded(name) : words.load(name)}
            </button>
          ))}
        </div>
      </fieldset>
      {isSaving.value && (
        <PositionsSheet session={session} table={table} state={state} onClose={() => (isSaving.value = false)} />
      )}
    </>
  );
}
