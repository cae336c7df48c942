import type { JSX } from 'preact';
import { DropZone } from '../files/drop-zone.tsx';
import { OpeningStatus, openInRoom } from '../files/opening.tsx';
import { useEarlyScene } from '../lazy.ts';
import { MatchPage } from '../match/match-page.tsx';
import { ProjectorButton, useProjector } from '../match/projector.tsx';
import { leaveRoom } from '../navigation.ts';
import { PageHeader } from '../pages/frame.tsx';
import { NoticePage, WaitingPage } from '../pages/notice.tsx';
import { RobotSheet } from '../robot/robot-row.tsx';
import { text } from '../text.ts';
import { Alerts } from './alerts.tsx';
import { WatchLinkButton } from './invitation.tsx';
import { Lobby, type RoomProps } from './lobby.tsx';
import type { Session } from './session.ts';

function Header({ session, view, projecting }: RoomProps & { projecting: boolean }): JSX.Element {
  const isHost = session.isHost.value;
  const code = isHost || !projecting ? session.welcome.value?.code : null;
  const running = view.phase === 'countdown' || view.phase === 'playing';
  const heading = (
    <>
      {text.roomCode}{' '}
      <strong class="code" data-testid="room-code">
        {code}
      </strong>
    </>
  );
  return (
    <PageHeader title={code ? `${text.roomCode} ${code}` : text.modes[view.mode]} heading={code ? heading : undefined}>
      {view.watchers > 0 && <p class="hint">{text.watchers(view.watchers)}</p>}
      {isHost && <WatchLinkButton session={session} view={view} />}
      {(isHost || !session.seat.value || projecting) && <ProjectorButton />}
      {running && isHost && (
        <button type="button" onClick={() => session.send('toLobby', {})}>
          {text.stopMatch}
        </button>
      )}
    </PageHeader>
  );
}

export function RoomPage({ session }: { session: Session }): JSX.Element {
  const view = session.view.value;
  const ended = session.ended.value;
  const projecting = useProjector();
  useEarlyScene();

  if (ended) {
    const canReturn = ended === 'openedElsewhere' || ended === 'flooding';
    return (
      <NoticePage message={text.problems[ended]}>
        {canReturn && (
          <button type="button" class="primary" onClick={leaveRoom}>
            {text.joinAgain}
          </button>
        )}
      </NoticePage>
    );
  }
  if (!view || !session.welcome.value) return <WaitingPage message={text.connecting} />;
  const isLobby = view.phase === 'lobby';
  return (
    <div class="room" data-phase={view.phase} data-projector={projecting}>
      {(isLobby || !projecting) && <Header session={session} view={view} projecting={projecting} />}
      <Alerts session={session} />
      <OpeningStatus />
      {session.workspace.isCheckingRobot.value && <RobotSheet session={session} />}
      {session.welcome.value.code && <DropZone onDrop={(files) => openInRoom(session, files)} />}
      {isLobby ? (
        <Lobby session={session} view={view} />
      ) : (
        <MatchPage session={session} view={view} projecting={projecting} />
      )}
    </div>
  );
}
