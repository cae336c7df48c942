import type { LibraryPage as Listing } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ApiError, listMatches } from '../api.ts';
import { membership } from '../class/membership.ts';
import { Choice } from '../controls.tsx';
import { DropZone } from '../files/drop-zone.tsx';
import { OpenReplayButton } from '../files/open-replay-button.tsx';
import { OpeningStatus, playReplayFile } from '../files/opening.tsx';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { Study } from '../study/study-button.tsx';
import { type Problem, text } from '../text.ts';
import { MatchCard } from './match-card.tsx';

/** The matches that this browser hosted or played. */
export function LibraryPage(): JSX.Element {
  const listing = useSignal<Listing | undefined>(undefined);
  const problem = useSignal<Problem | undefined>(undefined);
  const kind = useSignal<keyof typeof text.library.kinds>('all');
  const chosen = useSignal<string[]>([]);
  const isStudying = useSignal(false);
  const attempt = (request: Promise<unknown>): void => {
    problem.value = undefined;
    request.catch((error) => (problem.value = error instanceof ApiError ? error.problem : 'offline'));
  };
  const loadMore = (): void => {
    const next = listing.value?.next ?? undefined;
    const asked = kind.value;
    const add = (page: Listing): void => {
      if (asked === kind.value && next === (listing.value?.next ?? undefined))
        listing.value = { ...page, matches: [...(next ? (listing.value?.matches ?? []) : []), ...page.matches] };
    };
    attempt(listMatches(next, asked === 'all' ? undefined : asked).then(add));
  };
  useEffect(loadMore, []);
  const show = (shown: typeof kind.value): void => {
    kind.value = shown;
    listing.value = undefined;
    chosen.value = [];
    loadMore();
  };

  const matches = listing.value?.matches ?? [];
  const toggle = (id: string): void => {
    chosen.value = chosen.value.includes(id) ? chosen.value.filter((each) => each !== id) : [...chosen.value, id];
  };
  const forget = (id: string): void => {
    chosen.value = chosen.value.filter((each) => each !== id);
    listing.value &&= { ...listing.value, matches: listing.value.matches.filter((match) => match.id !== id) };
  };
  const allChosen = chosen.value.length === matches.length;
  return (
    <div class="room list-page library">
      <PageHeader title={text.library.title} leadsToClass>
        <Choice label={text.library.kind} options={text.library.kinds} value={kind.value} onChoose={show} />
        <OpenReplayButton onOpen={playReplayFile} />
      </PageHeader>
      <OpeningStatus />
      <DropZone title={text.watching.dropHere} kinds={text.watching.dropKinds} onDrop={playReplayFile} />
      <div class="alerts">
        {problem.value && (
          <p role="alert">
            {text.problems[problem.value]}
            {!listing.value && (
              <button type="button" onClick={loadMore}>
                {text.tryAgain}
              </button>
            )}
          </p>
        )}
      </div>
      <main class="stack">
        {!listing.value && !problem.value && <p role="status">{text.loading}</p>}
        {listing.value && matches.length === 0 && <p class="card">{text.library.empty}</p>}
        {matches.length > 0 && (
          <div class="row">
            <button
              type="button"
              class="primary"
              disabled={chosen.value.length === 0}
              onClick={() => (isStudying.value = true)}
            >
              {text.library.heatMap(chosen.value.length)}
            </button>
            <button type="button" onClick={() => (chosen.value = allChosen ? [] : matches.map(({ id }) => id))}>
              {allChosen ? text.library.chooseNone : text.library.chooseAll}
            </button>
            {chosen.value.length === 0 && <p class="hint">{text.library.chooseHint}</p>}
          </div>
        )}
        <ul>
          {matches.map((match) => (
            <MatchCard
              key={match.id}
              match={match}
              isChosen={chosen.value.includes(match.id)}
              onChoose={() => toggle(match.id)}
              onDeleted={() => forget(match.id)}
              attempt={attempt}
            />
          ))}
        </ul>
        {listing.value?.next && (
          <button type="button" onClick={loadMore}>
            {text.library.older}
          </button>
        )}
        {listing.value && (
          <p class="hint">{text.library.keeping(listing.value.keepPracticeDays, membership.value !== undefined)}</p>
        )}
        <Footer />
      </main>
      {isStudying.value && <Study subject={{ matchIds: chosen.value }} onClose={() => (isStudying.value = false)} />}
    </div>
  );
}
