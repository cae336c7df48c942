import type { ScoredLine } from '@inktrack/formats';
import { LONGEST_REASON } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { onForm, ProblemNote } from '../controls.tsx';
import { sheetText } from '../text/season.ts';
import { text } from '../text.ts';
import { describeValue } from './wording.ts';

/** `line` is the line's id. A value of null takes its correction back. */
export type Correct = (line: string, value: number | null, reason: string) => void;

interface CorrectionProps {
  scored: ScoredLine;
  onCorrect: Correct;
}

function Values({ line }: Pick<ScoredLine, 'line'>): JSX.Element {
  return (
    <>
      {line.points.map((_, value) => (
        <option key={value} value={value}>
          {describeValue(line, value)}
        </option>
      ))}
    </>
  );
}

/** For a line that only the referee judges. */
export function Tick({ scored: { line, value, found }, onCorrect }: CorrectionProps): JSX.Element {
  const set = (wanted: number): void =>
    wanted === found ? onCorrect(line.id, null, sheetText.takenBack) : onCorrect(line.id, wanted, sheetText.seen);
  if (line.points.length === 2 && !line.choices)
    return (
      <input
        type="checkbox"
        aria-label={line.text}
        checked={value > 0}
        onChange={({ currentTarget }) => set(Number(currentTarget.checked))}
      />
    );
  return (
    <fieldset class="choice score-values" aria-label={line.text}>
      {line.points.map((_, each) => (
        <button key={each} type="button" aria-pressed={each === value} onClick={() => each !== value && set(each)}>
          {describeValue(line, each)}
        </button>
      ))}
    </fieldset>
  );
}

/** For a line that the table sets, which is overruled only with a reason. */
export function Correction({ scored: { line, value, correction }, onCorrect }: CorrectionProps): JSX.Element {
  const wanted = useSignal<number | undefined>(undefined);
  const lacksReason = useSignal(false);
  const submit = onForm((field) => {
    const reason = field('reason').trim();
    lacksReason.value = !reason;
    if (!reason) return;
    onCorrect(line.id, Number(field('value')), reason);
    wanted.value = undefined;
  });
  if (wanted.value === undefined)
    return (
      <div class="row">
        <button type="button" onClick={() => (wanted.value = value > 0 ? value - 1 : 1)}>
          {sheetText.correct}
        </button>
        {correction && (
          <button type="button" onClick={() => onCorrect(line.id, null, sheetText.takenBack)}>
            {sheetText.takeBack}
          </button>
        )}
      </div>
    );
  return (
    <form class="score-correction" onSubmit={submit}>
      <label>
        {sheetText.newValue}
        <select
          name="value"
          value={wanted.value}
          onChange={({ currentTarget }) => (wanted.value = currentTarget.selectedIndex)}
        >
          <Values line={line} />
        </select>
      </label>
      <label>
        {sheetText.reason}
        <input name="reason" ref={takeFocus} maxLength={LONGEST_REASON} autocomplete="off" />
      </label>
      {lacksReason.value && <ProblemNote words={sheetText.needsReason} />}
      <div class="row">
        <button type="submit" class="primary">
          {sheetText.apply}
        </button>
        <button type="button" onClick={() => (wanted.value = undefined)}>
          {text.cancel}
        </button>
      </div>
    </form>
  );
}

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus();
}
