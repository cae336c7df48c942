import type { DeskView, PlayerCode, PlayerView, PupilView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { shownProgram } from '../blocks/preview.ts';
import { Choice, Sheet } from '../controls.tsx';
import { text } from '../text.ts';
import { CodeView } from './code-view.tsx';
import { HandInState } from './hand-in-state.tsx';
import { LiveMatch } from './live-match.tsx';
import { useNews } from './news.ts';
import { RecoverySheet } from './recovery-sheet.tsx';
import { TaskFault, useTask } from './task.tsx';
import type { InClass, Visit } from './visit.tsx';

const words = text.classes.player;

function Code({ visit, player }: { visit: Visit; player: PlayerView }): JSX.Element {
  const news = useNews<PlayerCode>(visit.api, `/players/${player.id}/code`);
  const which = useSignal<keyof PlayerCode>(player.handIn ? 'handedIn' : 'working');
  const code = news.view.value;
  const working = useMemo(() => code?.working && shownProgram(code.working), [code]);
  const isHandedIn = which.value === 'handedIn';
  const program = isHandedIn ? code?.handedIn : working;
  const absence = news.problem.value
    ? text.problems[news.problem.value]
    : code
      ? words.nothing[which.value]
      : text.loading;
  return (
    <section class="stack">
      <div class="row">
        <Choice
          label={words.which}
          options={words.programs}
          value={which.value}
          onChoose={(chosen) => (which.value = chosen)}
        />
        {isHandedIn && <HandInState handIn={player.handIn} isShort />}
        {!isHandedIn && code?.working && <p class="hint">{words.savedAt(text.when(code.working.savedAt))}</p>}
      </div>
      {program ? (
        <CodeView name={player.name} program={program} error={(isHandedIn && player.handIn?.verdict?.error) || null} />
      ) : (
        <p class="hint">{absence}</p>
      )}
    </section>
  );
}

/** One pupil or team: their code, their practice, and what the teacher can do about them. */
export function PlayerSheet({
  visit,
  view,
  player,
  onClose,
}: InClass<DeskView> & { player: PlayerView; onClose(): void }): JSX.Element {
  const { api, news } = visit;
  const task = useTask(news.refresh);
  const recovering = useSignal<PupilView | undefined>(undefined);
  const rename = (path: string, old: string): void => {
    const name = prompt(words.renameTo(old), old);
    if (name !== null) void task.run(() => api.tell('PATCH', path, { name }));
  };
  const remove = ({ id, name }: PupilView): void => {
    if (confirm(words.removeCheck(name, player.pupils.length === 1)))
      void task.run(() => api.tell('DELETE', `/pupils/${id}`));
  };
  return (
    <>
      <Sheet title={player.name} closeLabel={text.close} onClose={onClose}>
        <div class="player-sheet">
          <Code visit={visit} player={player} />
          <div class="stack">
            <h3>{words.practice}</h3>
            {player.watchId ? (
              <LiveMatch watchId={player.watchId} secret={api.key} kind="practice" />
            ) : (
              <p class="hint">{words.notPractising}</p>
            )}
            {player.pupils.map((pupil) => (
              <fieldset key={pupil.id} class="row bare" aria-label={pupil.name}>
                <bdi class="grow">{pupil.name}</bdi>
                <button type="button" onClick={() => (recovering.value = pupil)}>
                  {words.recovery}
                </button>
                <button type="button" onClick={() => rename(`/pupils/${pupil.id}`, pupil.name)}>
                  {words.rename}
                </button>
                <button type="button" class="danger" onClick={() => remove(pupil)}>
                  {words.remove}
                </button>
              </fieldset>
            ))}
            {player.isTeam && (
              <button type="button" onClick={() => rename(`/players/${player.id}`, player.name)}>
                {words.renameTeam}
              </button>
            )}
            <TaskFault task={task} />
          </div>
        </div>
      </Sheet>
      {recovering.value && (
        <RecoverySheet
          visit={visit}
          view={view}
          pupils={[recovering.value]}
          onClose={() => (recovering.value = undefined)}
        />
      )}
    </>
  );
}
