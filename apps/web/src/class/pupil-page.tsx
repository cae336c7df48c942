import type { PlayerCode, PupilsView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { lessonPath } from '../lessons/address.ts';
import { Link } from '../link.tsx';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { text } from '../text.ts';
import { TournamentList } from '../tournament/tournament-list.tsx';
import { CodeView } from './code-view.tsx';
import { ContestFacts } from './contest-facts.tsx';
import { HandInState } from './hand-in-state.tsx';
import { LiveMatch } from './live-match.tsx';
import { spaced } from './recovery-sheet.tsx';
import { TaskFault, useTask } from './task.tsx';
import { type InClass, leaveForGood, OfflineAlert, ownName } from './visit.tsx';

const words = text.classes.pupil;

function Team({ visit, view: { player } }: InClass<PupilsView>): JSX.Element {
  const task = useTask();
  const pass = useSignal('');
  const invite = (): Promise<void> =>
    task.run(async () => (pass.value = (await visit.api.ask<{ pass: string }>('POST', '/invitation')).pass));
  return (
    <section class="card">
      <h2>
        {words.inTeam(
          player.name,
          player.pupils.map(({ name }) => name),
        )}
      </h2>
      <div class="row">
        <button type="button" onClick={invite}>
          {words.invite}
        </button>
        <strong class="code pass" role="status">
          {spaced(pass.value)}
        </strong>
      </div>
      {pass.value && <p class="hint">{words.inviteHint}</p>}
      <TaskFault task={task} />
    </section>
  );
}

function Work({ visit, view }: InClass<PupilsView>): JSX.Element {
  const { player, handouts, contest } = view;
  const task = useTask();
  const code = useSignal<PlayerCode | undefined>(undefined);
  return (
    <section class="card">
      <h2>{text.modes[contest.mode]}</h2>
      <p>{text.modeRules[contest.mode]}</p>
      <ContestFacts contest={contest} />
      {handouts.lesson && (
        <Link class="button primary large" href={lessonPath(handouts.lesson.id)}>
          {words.lesson(handouts.lesson.title)}
        </Link>
      )}
      <Link class={handouts.lesson ? 'button large' : 'button primary large'} href="/practice">
        {words.write}
      </Link>
      <p role="status">
        <HandInState handIn={player.handIn} /> {view.isFrozen && <span class="hint">{words.frozen}</span>}
      </p>
      {player.handIn && (
        <button
          type="button"
          class="quiet"
          onClick={() => task.run(async () => (code.value = await visit.api.ask('GET', '/hand-in')))}
        >
          {words.handedIn}
        </button>
      )}
      <TaskFault task={task} />
      {code.value?.handedIn && (
        <Sheet title={words.handedIn} closeLabel={text.close} onClose={() => (code.value = undefined)}>
          <CodeView name={player.name} program={code.value.handedIn} error={player.handIn?.verdict?.error ?? null} />
        </Sheet>
      )}
    </section>
  );
}

export function PupilPage({ visit, view }: InClass<PupilsView>): JSX.Element {
  const { stage, player } = view;
  const playing = view.tournaments.find(({ id }) => id === stage?.tournamentId);
  return (
    <div class="room class-page">
      <PageHeader title={view.name}>
        <p>{words.hello(ownName(view) ?? '')}</p>
        <button type="button" onClick={() => confirm(words.signOutCheck) && leaveForGood(visit.member)}>
          {words.signOut}
        </button>
      </PageHeader>
      <OfflineAlert visit={visit} />
      <main>
        {stage?.isPlaying && (
          <LiveMatch
            watchId={stage.watchId}
            secret={visit.member.key}
            kind="contest"
            allowsHand={playing?.contest.allowsHand}
          />
        )}
        <div class="columns even">
          <div class="stack">
            <Work visit={visit} view={view} />
            {player.isTeam && <Team visit={visit} view={view} />}
          </div>
          <section class="card">
            <h2>{text.tournaments.title}</h2>
            <TournamentList view={view} empty={words.noTournaments} />
          </section>
        </div>
        <Footer />
      </main>
    </div>
  );
}
