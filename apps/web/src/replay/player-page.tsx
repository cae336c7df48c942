import type { ServedMatch } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { fetchMatch, fetchReplay } from '../api.ts';
import { DropZone } from '../files/drop-zone.tsx';
import { OpenReplayButton } from '../files/open-replay-button.tsx';
import { OpeningStatus, playReplayFile } from '../files/opening.tsx';
import { useEarlyScene } from '../lazy.ts';
import { CardPage } from '../pages/frame.tsx';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { text } from '../text.ts';
import { openedReplay } from './opened.ts';
import { Player } from './player.tsx';
import { explain, isMissing } from './served.ts';

type Arrival = { match: ServedMatch; replay: Replay } | { error: unknown };

function ServedReplay({ id }: { id: string }): JSX.Element {
  const arrival = useSignal<Arrival | undefined>(undefined);
  const load = (): void => {
    arrival.value = undefined;
    Promise.all([fetchMatch(id), fetchReplay(id)]).then(
      ([match, replay]) => (arrival.value = { match, replay }),
      (error) => (arrival.value = { error }),
    );
  };
  useEffect(load, [id]);

  if (!arrival.value) return <WaitingPage message={text.watching.loading} />;
  if ('replay' in arrival.value) return <Player {...arrival.value} />;
  return (
    <NoticePage message={explain(arrival.value.error)}>
      {!isMissing(arrival.value.error) && (
        <button type="button" class="primary" onClick={load}>
          {text.tryAgain}
        </button>
      )}
    </NoticePage>
  );
}

function OpenedReplay(): JSX.Element {
  const opened = openedReplay.value;
  if (opened) return <Player key={opened.serial} replay={opened.replay} />;
  return (
    <CardPage title={text.watching.openTitle}>
      <p>{text.watching.openHint}</p>
      <OpenReplayButton onOpen={playReplayFile} />
      <OpeningStatus />
    </CardPage>
  );
}

/** The server's replay with this id, or else a file from the user's disk. */
export function PlayerPage({ id }: { id: string }): JSX.Element {
  useEarlyScene();
  return (
    <>
      {id ? <ServedReplay key={id} id={id} /> : <OpenedReplay />}
      <DropZone title={text.watching.dropHere} kinds={text.watching.dropKinds} onDrop={playReplayFile} />
    </>
  );
}
