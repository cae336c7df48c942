import type { RoomView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { ArenaView } from '../match/arena-view.tsx';
import { useLivePicture } from '../match/live-picture.ts';
import { TopOverlay, Winners } from '../match/overlays.tsx';
import { Screen } from '../match/screen.ts';
import { StandingsBoard } from '../match/standings-board.tsx';
import { SteeringPad } from '../match/steering-pad.tsx';
import { Session } from '../room/session.ts';
import { text } from '../text.ts';

const RETRY_MS = 2000;

interface LiveMatchProps {
  watchId: string;
  /** The key to the class. With it, a pupil gets their own robot's seat. */
  secret: string;
  kind: 'contest' | 'practice';
  allowsHand?: boolean;
  /** Goes above a contest's scoreboard. */
  children?: ComponentChildren;
}

function Picture({
  session,
  view,
  kind,
  allowsHand,
  children,
}: LiveMatchProps & { session: Session; view: RoomView }): JSX.Element {
  const screen = useMemo(() => new Screen(kind === 'contest' ? 'auto' : 'top'), []);
  useLivePicture(session, screen, view.round);
  const own = session.entrant.value;
  const { entrants, mode, phase } = view;
  const canSteer = allowsHand && phase !== 'result' && entrants[own]?.outCause === '';
  return (
    <div
      class="match live-match"
      data-kind={kind}
      data-tab="scoreboard"
      data-crowded={entrants.length > 16}
      data-many={entrants.length > 8}
    >
      <div class="stage">
        <ArenaView screen={screen} entrants={entrants} mine={own} />
        <div class="overlay">
          <TopOverlay screen={screen} entrants={entrants} running={phase === 'playing'} />
          {phase === 'countdown' && (
            <p class="countdown" role="status">
              {view.countdown}
            </p>
          )}
          {canSteer && (
            <SteeringPad key={view.round} session={session} view={view} hint={text.classes.pupil.takeOver} />
          )}
          {phase === 'result' && kind === 'contest' && (
            <section class="result card" role="status">
              <Winners mode={mode} entrants={entrants} />
            </section>
          )}
        </div>
      </div>
      {kind === 'contest' && (
        <aside>
          {children}
          <StandingsBoard mode={mode} entrants={entrants} screen={screen} />
        </aside>
      )}
    </div>
  );
}

/** A room's match inside a class's page. The page takes it away when the room has nothing to show. */
export function LiveMatch(props: LiveMatchProps): JSX.Element {
  const { watchId, secret } = props;
  const joined = useSignal<Session | undefined>(undefined);
  useEffect(() => {
    let isWanted = true;
    const join = async (): Promise<void> => {
      const session = await Session.open(watchId, { device: secret }).catch(() => undefined);
      if (!isWanted) session?.leave();
      else if (session) joined.value = session;
      else setTimeout(() => isWanted && join(), RETRY_MS);
    };
    void join();
    return () => {
      isWanted = false;
      joined.value?.leave();
      joined.value = undefined;
    };
  }, [watchId, secret]);
  const session = joined.value;
  const view = session?.view.value;
  if (session && view) return <Picture {...props} key={watchId} session={session} view={view} />;
  return (
    <p class="live-match fallback" role="status">
      {text.connecting}
    </p>
  );
}
