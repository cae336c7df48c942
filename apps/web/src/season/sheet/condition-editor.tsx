import { type Condition, LIMITS, type SheetLine } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { conditionText } from '../../text/season-editor.ts';
import { factOfType, type Scenery, suggestionsIn, withConditions } from '../edits/bindings.ts';
import { Action } from '../fields.tsx';
import { describeFact, describeValue, nameOfThing, namesIn } from '../wording.ts';
import { FactEditor } from './fact-editor.tsx';

interface ConditionProps {
  line: SheetLine;
  scenery: Scenery;
  onChange(line: SheetLine): void;
}

function headingOf(line: SheetLine, index: number): string {
  if (line.choices) return conditionText.forChoice(describeValue(line, index + 1));
  if (line.points.length > 2) return conditionText.countsOne;
  return index === 0 ? conditionText.yesIf : conditionText.orIf;
}

/** Binds a line to what happens on the table. */
export function ConditionEditor({ line, scenery, onChange }: ConditionProps): JSX.Element {
  const { when = [] } = line;
  const names = namesIn(scenery);
  const suggestions = useMemo(() => suggestionsIn(scenery), [scenery.models, scenery.zones]);
  const open = useSignal('');
  const room = (line.choices ? line.points.length - 1 : LIMITS.lineValues) - when.length;
  const set = (conditions: Condition[]): void =>
    onChange(
      withConditions(
        line,
        conditions.filter((each) => each.length > 0),
      ),
    );
  const addFact = (index: number): void => {
    const facts = when[index] ?? [];
    const fact = factOfType('inside', scenery, facts[0]?.thing) ?? factOfType('touching', scenery);
    if (fact) set(when.toSpliced(index, 1, [...facts, fact]));
    open.value = `${index}.${facts.length}`;
  };
  const has = (condition: Condition): boolean =>
    when.some((each) => JSON.stringify(each) === JSON.stringify(condition));
  const offered = suggestions.filter((each) => !each.when.some(has));
  return (
    <section class="stack" aria-label={conditionText.title}>
      <h4>{conditionText.title}</h4>
      {when.length === 0 && <p class="hint">{conditionText.unbound}</p>}
      {when.map((facts, c) => (
        <fieldset key={c} class="season-group">
          <legend>{headingOf(line, c)}</legend>
          {facts.map((fact, f) => {
            const isOpen = open.value === `${c}.${f}`;
            const words = describeFact(fact, names);
            return (
              <div key={f} class="stack">
                <div class="row unwrapped">
                  <button
                    type="button"
                    class="season-item grow"
                    aria-expanded={isOpen}
                    onClick={() => (open.value = isOpen ? '' : `${c}.${f}`)}
                  >
                    {words}
                  </button>
                  <button
                    type="button"
                    class="icon"
                    aria-label={conditionText.remove(words)}
                    title={conditionText.remove(words)}
                    onClick={() => set(when.with(c, facts.toSpliced(f, 1)))}
                  >
                    ×
                  </button>
                </div>
                {isOpen && (
                  <FactEditor
                    fact={fact}
                    scenery={scenery}
                    onChange={(changed) => set(when.with(c, facts.with(f, changed)))}
                  />
                )}
              </div>
            );
          })}
          {facts.length < LIMITS.factsInCondition && (
            <Action class="quiet" label={conditionText.addFact} onClick={() => addFact(c)} />
          )}
        </fieldset>
      ))}
      <div class="row">
        {room > 0 && <Action label={conditionText.add} onClick={() => addFact(when.length)} />}
        {when.length > 0 && <Action label={conditionText.unbind} onClick={() => set([])} />}
      </div>
      {room > 0 && offered.length > 0 && (
        <details open={when.length === 0}>
          <summary>{conditionText.suggestions}</summary>
          <div class="season-list">
            {offered.map(({ model, words, when: conditions }) => (
              <Action
                key={`${model.id} ${words}`}
                class="season-item"
                label={conditionText.part(nameOfThing(names, model.id), words)}
                onClick={() => set([...when, ...conditions.slice(0, room)])}
              />
            ))}
          </div>
        </details>
      )}
    </section>
  );
}
