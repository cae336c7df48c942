import type { Need, Sheet } from '@inktrack/formats';
import type { JSX } from 'preact';
import { sheetEditorText } from '../../text/season-editor.ts';
import { Action, PickField } from '../fields.tsx';
import { describeValue, lineCalled } from '../wording.ts';

const MOST_NEEDS = 8;

/** Every line but one, by id, with its mission's name. */
export function lineOptions({ missions }: Sheet, except?: string): [string, string][] {
  return missions.flatMap(({ name, lines }) =>
    lines
      .filter(({ id }) => id !== except)
      .map(({ id, text }): [string, string] => [id, sheetEditorText.lineOf(name, text)]),
  );
}

interface NeedsProps {
  title: string;
  sheet: Sheet;
  /** The line that has these needs, if it is one. */
  own?: string;
  needs: Need[] | undefined;
  onChange(needs: Need[] | undefined): void;
}

/** The values that other lines must have for something to score. */
export function NeedsEditor({ title, sheet, own, needs = [], onChange }: NeedsProps): JSX.Element {
  const lines = lineOptions(sheet, own);
  const set = (changed: Need[]): void => onChange(changed.length > 0 ? changed : undefined);
  return (
    <fieldset class="season-group">
      <legend>{title}</legend>
      {needs.map((need, index) => {
        const line = lineCalled(sheet, need.line);
        const values = line?.points.map((_, value) => [value, describeValue(line, value)] as const) ?? [];
        return (
          <div key={index} class="row">
            <PickField
              label={sheetEditorText.needLine}
              value={need.line}
              options={lines}
              onChange={(id) => set(needs.with(index, { line: id }))}
            />
            <PickField<number | undefined>
              label={sheetEditorText.needValue}
              value={need.is ?? (values.length > 2 ? undefined : 1)}
              options={values.length > 2 ? [[undefined, sheetEditorText.anyValue], ...values] : values}
              onChange={(is) => set(needs.with(index, { ...need, is }))}
            />
            <button
              type="button"
              class="icon"
              aria-label={sheetEditorText.removeNeed}
              title={sheetEditorText.removeNeed}
              onClick={() => set(needs.toSpliced(index, 1))}
            >
              ×
            </button>
          </div>
        );
      })}
      {lines.length > 0 && needs.length < MOST_NEEDS && (
        <Action class="quiet" label={sheetEditorText.addNeed} onClick={() => set([...needs, { line: lines[0][0] }])} />
      )}
    </fieldset>
  );
}
