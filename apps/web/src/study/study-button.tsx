import type { Replay } from '@inktrack/protocol/replay';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { LoadFailed, Sheet } from '../controls.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import type { Subject } from './subject.ts';

const loadSheet = () => import('./study-sheet.tsx');

export function Study(props: { subject: Subject; onClose(): void }): JSX.Element | null {
  const loaded = useModule(loadSheet);
  if (loaded !== 'failed') return loaded ? <loaded.StudySheet {...props} /> : null;
  return (
    <Sheet title={text.study.title} closeLabel={text.close} onClose={props.onClose}>
      <LoadFailed />
    </Sheet>
  );
}

/** `hold` pauses the player, and gives the tick that it shows. */
export function StudyButton({ replay, hold }: { replay: Replay; hold(): number }): JSX.Element {
  const subject = useSignal<Subject | undefined>(undefined);
  return (
    <>
      <button type="button" onClick={() => (subject.value = { replay, tick: Math.floor(hold()) })}>
        {text.study.title}
      </button>
      {subject.value && <Study subject={subject.value} onClose={() => (subject.value = undefined)} />}
    </>
  );
}
