import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Brand } from '../controls.tsx';
import { DropZone } from '../files/drop-zone.tsx';
import { OpeningStatus, openInRoom } from '../files/opening.tsx';
import { loadScene } from '../lazy.ts';
import { MatchPage } from '../match/match-page.tsx';
import { leaveRoom } from '../navigation.ts';
import { NoticePage } from '../pages/notice.tsx';
import { RobotSheet } from '../robot/robot-row.tsx';
import { text } from '../text.ts';
import { Lobby } from './lobby.tsx';
import type { Session } from './session.ts';

function Alerts({ session }: { session: Session }): JSX.Element {
  const refusal = session.refusal.value;
  return (
    <div class="alerts">
      {!session.online.value && <p role="alert">{text.reconnecting}</p>}
      {refusal && (
        <p role="alert">
          {text.problems[refusal]}
          <button
            type="button"
            class="icon"
            aria-label={text.close}
            onClick={() => (session.refusal.value = undefined)}
          >
            ×
          </button>
        </p>
      )}
    </div>
  );
}

export function RoomPage({ session }: { session: Session }): JSX.Element {
  const view = session.view.value;
  const ended = session.ended.value;
  // Fetched while people gather. If it fails, the match page says so.
  useEffect(() => void loadScene().catch(() => {}), []);

  if (ended) {
    const canReturn = ended === 'openedElsewhere' || ended === 'flooding';
    return (
      <NoticePage message={text.problems[ended]}>
        {canReturn && (
          <button type="button" class="primary" onClick={leaveRoom}>
            {text.tryAgain}
          </button>
        )}
      </NoticePage>
    );
  }
  if (!view || !session.welcome.value)
    return (
      <p class="notice-page" role="status">
        {text.connecting}
      </p>
    );
  const running = view.phase === 'countdown' || view.phase === 'playing';
  return (
    <div class="room" data-phase={view.phase}>
      <header>
        <Brand />
        <p class="grow">
          {text.roomCode}{' '}
          <strong class="code" data-testid="room-code">
            {session.code}
          </strong>
        </p>
        {view.watchers > 0 && <p class="hint">{text.watchers(view.watchers)}</p>}
        {running && session.isHost.value && (
          <button type="button" onClick={() => session.send('toLobby', {})}>
            {text.stopMatch}
          </button>
        )}
      </header>
      <Alerts session={session} />
      <OpeningStatus />
      {session.workspace.isCheckingRobot.value && <RobotSheet session={session} />}
      <DropZone onDrop={(files) => openInRoom(session, files)} />
      {view.phase === 'lobby' ? <Lobby session={session} view={view} /> : <MatchPage session={session} view={view} />}
    </div>
  );
}
