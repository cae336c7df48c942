import { MOST_NOISE, NOISE_NAMES, type Noise, USUAL_NOISE } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check, Sheet } from '../controls.tsx';
import { NumberField } from '../robot/fields.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';

const words = fll.noise;

interface NoiseFormProps {
  noise: Noise | null;
  disabled?: boolean;
  onChange(noise: Noise | null): void;
}

/** The switch for noise. Its sizes are passed on when their sheet closes. */
export function NoiseForm({ noise, disabled, onChange }: NoiseFormProps): JSX.Element {
  const draft = useSignal<Noise | undefined>(undefined);
  const tuned = useSignal(USUAL_NOISE);
  const sizes = draft.value;
  const close = (): void => {
    if (draft.value && draft.value !== noise) onChange(draft.value);
    draft.value = undefined;
  };
  const flip = (on: boolean): void => {
    if (noise) tuned.value = noise;
    onChange(on ? tuned.value : null);
  };
  return (
    <div class="row">
      <Check label={words.on} checked={noise !== null} disabled={disabled} onChange={flip} />
      {noise && (
        <button type="button" disabled={disabled} onClick={() => (draft.value = noise)}>
          {words.tune}
        </button>
      )}
      {sizes && (
        <Sheet title={words.title} closeLabel={text.robotDone} onClose={close}>
          <p class="hint">{words.estimates}</p>
          <div class="noise-sizes compact">
            {NOISE_NAMES.map((name) => (
              <NumberField
                key={name}
                showLabel
                label={words.sizes[name][0]}
                unit={words.sizes[name][1]}
                range={[0, MOST_NOISE[name]]}
                value={sizes[name]}
                onChoose={(size) => (draft.value = { ...sizes, [name]: size })}
              />
            ))}
          </div>
          <button type="button" class="quiet" onClick={() => (draft.value = USUAL_NOISE)}>
            {words.usual}
          </button>
        </Sheet>
      )}
    </div>
  );
}
