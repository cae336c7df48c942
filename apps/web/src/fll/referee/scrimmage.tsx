import type { Noise } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { fll } from '../../text/fll.ts';
import type { MeetProps } from '../meet-page.tsx';
import { NoiseForm } from '../noise-form.tsx';

const words = fll.scrimmage;

function Call({ session, view: { teams, scrimmage } }: MeetProps): JSX.Element {
  const resting = useSignal<string[]>([]);
  const noise = useSignal<Noise | null>(scrimmage?.noise ?? null);
  const called = teams.filter(({ id }) => !resting.value.includes(id));
  const call = (): void => {
    const busy = called.filter(({ phase, inScrimmage }) => !inScrimmage && phase !== 'ready' && phase !== 'confirmed');
    if (busy.length > 0 && !confirm(words.callCheck(busy.map(({ name }) => name)))) return;
    session.send('call', { teams: called.map(({ id }) => id), noise: noise.value });
  };
  return (
    <>
      {teams.length > 1 && (
        <div class="row">
          {teams.map(({ id, name }) => (
            <Check
              key={id}
              label={name}
              checked={!resting.value.includes(id)}
              onChange={(on) =>
                (resting.value = on ? resting.value.filter((each) => each !== id) : [...resting.value, id])
              }
            />
          ))}
        </div>
      )}
      <NoiseForm noise={noise.value} onChange={(chosen) => (noise.value = chosen)} />
      <div class="row">
        <button type="button" class="primary" disabled={called.length === 0} onClick={call}>
          {scrimmage ? words.callNext : words.call}
        </button>
        {scrimmage && (
          <button type="button" onClick={() => session.send('dismiss', {})}>
            {words.backToPractice}
          </button>
        )}
      </div>
    </>
  );
}

function Round({ session, view: { scrimmage } }: MeetProps): JSX.Element {
  const dismiss = (): void => {
    if (scrimmage?.phase === 'called' || confirm(words.dismissCheck)) session.send('dismiss', {});
  };
  return (
    <div class="row">
      <button type="button" onClick={dismiss}>
        {words.dismiss}
      </button>
    </div>
  );
}

export function Scrimmage(props: MeetProps): JSX.Element {
  const { scrimmage } = props.view;
  return (
    <section class="stack">
      <h2>{words.title}</h2>
      <p class={scrimmage ? '' : 'hint'} role="status">
        {scrimmage ? words.phases[scrimmage.phase](scrimmage.round) : words.hint}
      </p>
      {scrimmage && scrimmage.phase !== 'done' ? <Round {...props} /> : <Call {...props} />}
    </section>
  );
}
