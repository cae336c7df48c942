import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LoadFailed } from '../../controls.tsx';
import { useModule } from '../../lazy.ts';
import { fll } from '../../text/fll.ts';
import { text } from '../../text.ts';
import type { MeetProps } from '../meet-page.tsx';

const words = fll.season;
const loadSeasonEditor = () => import('../../season/season-editor.tsx');

/** It stays open until the server has taken the season, so that it can show a refusal. */
function Editing({ session, view, season, onClose }: MeetProps & { onClose(): void }): JSX.Element {
  const module = useModule(loadSeasonEditor);
  const isSent = useSignal(false);
  useEffect(() => {
    if (isSent.value) onClose();
  }, [season]);
  if (module === 'failed') return <LoadFailed />;
  if (!module) return <p role="status">{text.loading}</p>;
  const rejected = session.rejected.value;
  const problem = rejected?.what === 'season' ? rejected.error : session.notice.value;
  const save = (file: { name: string; text: string } | null): void => {
    isSent.value = true;
    session.send('season', { file });
  };
  return (
    <module.SeasonEditor
      season={season}
      draftKey={view.id}
      problem={isSent.value ? problem : undefined}
      onSave={save}
      onClose={onClose}
    />
  );
}

export function SeasonChoice(props: MeetProps): JSX.Element {
  const isEditing = useSignal(false);
  return (
    <section class="stack">
      <h2>{words.title}</h2>
      <div class="row">
        <p class="grow">
          <bdi>{props.season.name}</bdi>
        </p>
        <button type="button" onClick={() => (isEditing.value = true)}>
          {words.change}
        </button>
      </div>
      <p class="hint">{words.hint}</p>
      {isEditing.value && <Editing {...props} onClose={() => (isEditing.value = false)} />}
    </section>
  );
}
