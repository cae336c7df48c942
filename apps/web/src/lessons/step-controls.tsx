import { type Choices, findAssignment, numberIn, type Slider } from '@inktrack/formats/lesson';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { text } from '../text.ts';
import type { StepRun } from './step-run.ts';

interface ControlProps<Kind> {
  control: Kind;
  /** As the program has it now. */
  code: string;
  onChange(code: string): void;
}

function SliderRow({ control, code, onChange }: ControlProps<Slider>): JSX.Element {
  const { label, min, max, step, unit } = control;
  const id = useId();
  const number = numberIn(code);
  const shown = number === undefined ? code : text.lessons.amount(code, unit);
  return (
    <div class="step-control">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        step={step}
        value={number ?? min}
        aria-valuetext={shown}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <span class="amount" aria-hidden="true">
        {shown}
      </span>
    </div>
  );
}

function ChoiceRow({ control: { label, choices }, code, onChange }: ControlProps<Choices>): JSX.Element {
  return (
    <div class="step-control">
      <span aria-hidden="true">{label}</span>
      <fieldset class="choice" aria-label={label}>
        {choices.map((choice, i) => (
          <button key={i} type="button" aria-pressed={choice.code === code} onClick={() => onChange(choice.code)}>
            {choice.label}
          </button>
        ))}
      </fieldset>
    </div>
  );
}

/** Each shows what the code says, however that came to be. */
export function StepControls({ run: { step, source, editor } }: { run: StepRun }): JSX.Element | null {
  if (step.controls.length === 0) return null;
  return (
    <div class="step-controls">
      {step.controls.map((control, i) => {
        const code = findAssignment(source.value, control.variable)?.code;
        const onChange = (value: string): void => editor.assign(control.variable, value);
        if (code === undefined)
          return (
            <p key={i} class="hint">
              {text.lessons.controlLost(control.label, control.variable)}
            </p>
          );
        return 'choices' in control ? (
          <ChoiceRow key={i} control={control} code={code} onChange={onChange} />
        ) : (
          <SliderRow key={i} control={control} code={code} onChange={onChange} />
        );
      })}
    </div>
  );
}
