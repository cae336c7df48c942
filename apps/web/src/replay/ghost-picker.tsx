import { type LibraryPage, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { fetchReplay, listMatches } from '../api.ts';
import { Sheet } from '../controls.tsx';
import { OpenReplayButton } from '../files/open-replay-button.tsx';
import { clockTime } from '../match/standings.ts';
import { text } from '../text.ts';
import { readReplayFile } from './replay-file.ts';
import { explain, inWords } from './served.ts';

interface GhostPickerProps {
  /** The match that is playing. */
  except: string | undefined;
  onChoose(loading: Promise<Replay>): void;
  onClose(): void;
}

function LibraryList({ except, onChoose }: Omit<GhostPickerProps, 'onClose'>): JSX.Element {
  const library = useSignal<LibraryPage | undefined>(undefined);
  const problem = useSignal('');
  const extend = (earlier: LibraryPage | undefined): void => {
    listMatches(earlier?.next ?? undefined).then(
      ({ matches, ...page }) => {
        library.value = { ...page, matches: [...(earlier?.matches ?? []), ...matches] };
        problem.value = '';
      },
      (error) => (problem.value = explain(error)),
    );
  };
  useEffect(() => extend(undefined), []);
  const others = library.value?.matches.filter(({ id, ending }) => id !== except && ending) ?? [];
  const status = problem.value || (others.length === 0 && (library.value ? text.watching.noGhosts : text.loading));
  return (
    <div class="ghost-list">
      {others.map(({ id, seats, mode, arena, seconds, startedAt }) => (
        <button key={id} type="button" onClick={() => onChoose(inWords(fetchReplay(id)))}>
          <span class="who">
            <bdi>{text.watching.names(seats.map(({ name }) => name))}</bdi>
            <small>
              {[
                ...new Set([text.modes[mode], arena]),
                clockTime(seconds * TICKS_PER_SECOND),
                text.when(startedAt),
              ].join(' · ')}
            </small>
          </span>
        </button>
      ))}
      {library.value?.next && (
        <button type="button" onClick={() => extend(library.value)}>
          {text.library.older}
        </button>
      )}
      {status && (
        <p class="hint" role="status">
          {status}
        </p>
      )}
    </div>
  );
}

export function GhostPicker({ except, onChoose, onClose }: GhostPickerProps): JSX.Element {
  return (
    <Sheet title={text.watching.addGhost} closeLabel={text.cancel} onClose={onClose}>
      <p>{text.watching.ghostHint}</p>
      <LibraryList except={except} onChoose={onChoose} />
      <OpenReplayButton onOpen={(picked) => onChoose(picked.then(readReplayFile))} />
    </Sheet>
  );
}
