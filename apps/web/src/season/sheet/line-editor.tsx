import { LIMITS, type Sheet, type SheetLine } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { sheetEditorText as words } from '../../text/season-editor.ts';
import type { Scenery } from '../edits/bindings.ts';
import { withValues } from '../edits/sheets.ts';
import { Action, LONGEST, NumberField, PickField, TextField } from '../fields.tsx';
import { describeValue } from '../wording.ts';
import { ConditionEditor } from './condition-editor.tsx';
import { lineOptions, NeedsEditor } from './needs-editor.tsx';

const POINTS = [-1000, 1000] as const;
const KINDS = ['yesOrNo', 'count', 'choice'] as const;
type Kind = (typeof KINDS)[number];

interface LineProps {
  sheet: Sheet;
  line: SheetLine;
  onChange(line: SheetLine): void;
}

const kindOf = ({ choices, points }: SheetLine): Kind => (choices ? 'choice' : points.length > 2 ? 'count' : 'yesOrNo');

function asKind(line: SheetLine, kind: Kind): SheetLine {
  const count = kind === 'yesOrNo' ? 2 : Math.max(3, line.points.length);
  return withValues({ ...line, choices: kind === 'choice' ? [] : undefined }, count, words.newChoice);
}

function Values({ line, onChange }: LineProps): JSX.Element {
  const { points, choices, source } = line;
  const kind = kindOf(line);
  const pointsFor = (value: number, label: string) => (
    <NumberField
      key={value}
      label={label}
      value={points[value]}
      range={POINTS}
      isWhole
      onChange={(worth) => onChange({ ...line, points: points.with(value, worth) })}
    />
  );
  return (
    <>
      <div class="row">
        {!source && (
          <PickField
            label={words.kind}
            value={kind}
            options={KINDS.map((each) => [each, words.kinds[each]])}
            onChange={(each) => onChange(asKind(line, each))}
          />
        )}
        {kind === 'yesOrNo' && pointsFor(1, words.points)}
        {(kind !== 'yesOrNo' || source === 'tokens') && (
          <NumberField
            label={choices ? words.choiceCount : words.countsTo}
            value={choices ? points.length : points.length - 1}
            range={choices ? [2, LIMITS.lineValues + 1] : [1, LIMITS.lineValues]}
            isWhole
            onChange={(count) => onChange(withValues(line, choices ? count : count + 1, words.newChoice))}
          />
        )}
      </div>
      {kind === 'count' && <div class="row">{points.map((_, value) => pointsFor(value, words.pointsFor(value)))}</div>}
      {choices?.map((choice, value) => (
        <div key={value} class="row">
          <TextField
            label={words.choice(value)}
            value={choice.text}
            most={LONGEST.words}
            onChange={(text) => onChange({ ...line, choices: choices.with(value, { ...choice, text }) })}
          />
          {pointsFor(value, words.points)}
        </div>
      ))}
    </>
  );
}

function Dependencies({ sheet, line, onChange }: LineProps): JSX.Element {
  const { id, choices, points } = line;
  return (
    <details>
      <summary>{words.more}</summary>
      <div class="stack">
        <NeedsEditor
          title={words.lineNeeds}
          sheet={sheet}
          own={id}
          needs={line.needs}
          onChange={(needs) => onChange({ ...line, needs })}
        />
        {choices?.map((choice, value) => (
          <NeedsEditor
            key={value}
            title={words.choiceNeeds(choice.text)}
            sheet={sheet}
            own={id}
            needs={choice.needs}
            onChange={(needs) => onChange({ ...line, choices: choices.with(value, { ...choice, needs }) })}
          />
        ))}
        <div class="row">
          <PickField<string | undefined>
            label={words.atMost}
            value={line.atMost}
            options={[[undefined, words.noCap], ...lineOptions(sheet, id)]}
            onChange={(atMost) => onChange({ ...line, atMost })}
          />
          {!line.when && !line.source && (
            <PickField
              label={words.initial}
              value={line.initial ?? 0}
              options={points.map((_, value) => [value, describeValue(line, value)])}
              onChange={(initial) => onChange({ ...line, initial })}
            />
          )}
        </div>
        <Check
          label={words.needsOpponent}
          checked={Boolean(line.needsOpponent)}
          onChange={(needs) => onChange({ ...line, needsOpponent: needs || undefined })}
        />
      </div>
    </details>
  );
}

export function LineEditor({
  scenery,
  onDelete,
  ...props
}: LineProps & { scenery: Scenery; onDelete(): void }): JSX.Element {
  const { line, onChange } = props;
  return (
    <div class="stack season-details">
      <TextField
        label={words.lineText}
        value={line.text}
        most={LONGEST.words}
        onChange={(text) => onChange({ ...line, text })}
      />
      <Values {...props} />
      {line.source ? (
        <p class="hint">{words.sources[line.source]}</p>
      ) : (
        <ConditionEditor line={line} scenery={scenery} onChange={onChange} />
      )}
      <Dependencies {...props} />
      <Action class="quiet" label={words.deleteLine} onClick={onDelete} />
    </div>
  );
}
