import type { Season } from '@inktrack/formats';
import type { TableView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Hub } from '../../hub/hub-panel.tsx';
import type { HubRemote } from '../../hub/remote.ts';
import { ArenaView } from '../../match/arena-view.tsx';
import { Screen } from '../../match/screen.ts';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';
import { ControlBar } from './control-bar.tsx';
import { Handles } from './handles.tsx';
import { Hands } from './hands.ts';
import { HomeTools } from './home-tools.tsx';
import { launch } from './launching.ts';
import { MissionTags } from './mission-tags.tsx';
import { Pointers } from './pointers.tsx';
import { RoundBar } from './round-bar.tsx';
import { Scoreboard } from './scoreboard.tsx';
import { Signs } from './signs.tsx';

function remoteOf(session: MeetSession): HubRemote {
  return {
    hub: session.hub,
    online: session.online,
    isOver: () => session.table.value?.phase !== 'playing',
    press: (button, down) => session.send('button', { button, down }),
    runAgain: () => launch(session),
  };
}

function CameraButton({ screen }: { screen: Screen }): JSX.Element {
  const next = screen.camera.value === 'top' ? 'orbit' : 'top';
  return (
    <button type="button" class="camera-button" onClick={() => (screen.camera.value = next)}>
      {fll.table.cameras[next]}
    </button>
  );
}

interface TablePaneProps {
  session: MeetSession;
  season: Season;
  table: TableView;
}

/** One table: its scoreboard, its picture, and what this person can do there. */
export function TablePane({ session, season, table }: TablePaneProps): JSX.Element {
  const screen = useMemo(() => new Screen('orbit'), []);
  const hands = useMemo(() => new Hands(session, screen), [session, screen]);
  const remote = useMemo(() => remoteOf(session), [session]);
  const viewer = screen.viewer.value;
  useEffect(() => hands.follow(), [hands]);
  useEffect(() => {
    if (!viewer) return undefined;
    const disconnect = session.frames.connect((frame) => viewer.receive(frame));
    if (!viewer.isLive) session.send('rejoin', {});
    return disconnect;
  }, [session, viewer]);
  const { phase, state } = table;
  const isOwn = session.isAtOwnTable.value;
  const isOver = phase === 'review' || phase === 'confirmed';
  return (
    <section class="table-pane" aria-label={fll.table.title} data-phase={phase}>
      <Scoreboard session={session} season={season} table={table} />
      <div class="stage">
        <ArenaView screen={screen} entrants={[]} />
        {phase === 'ready' && <MissionTags screen={screen} season={season} />}
        {hands.canTouch.value && <Handles hands={hands} screen={screen} season={season} />}
        {isOwn && <Pointers session={session} screen={screen} />}
        <div class="overlay">
          <Signs session={session} table={table} />
          <CameraButton screen={screen} />
          {isOwn && (phase === 'playing' || phase === 'paused') && (
            <Hub remote={remote} isShy isLocked={!hands.canTouch.value} />
          )}
        </div>
      </div>
      {session.view.value?.me && (
        <fieldset class="bare table-tools" disabled={!session.online.value}>
          {isOwn && <ControlBar session={session} table={table} />}
          <RoundBar session={session} table={table} hands={hands} />
          {session.hasControl.value && state && !isOver && (
            <HomeTools session={session} table={table} state={state} hands={hands} />
          )}
        </fieldset>
      )}
    </section>
  );
}
