import type { RoomView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { ProgramPanel } from '../program/program-panel.tsx';
import { text } from '../text.ts';
import { HostControls } from './host-controls.tsx';
import { Invitation } from './invitation.tsx';
import { SeatList, TakeSeat } from './seats.tsx';
import type { Session } from './session.ts';

export interface RoomProps {
  session: Session;
  view: RoomView;
}

function GameNotice({ view }: { view: RoomView }): JSX.Element {
  return (
    <section class="card">
      <h2>{text.modes[view.mode]}</h2>
      <p>{text.modeRules[view.mode]}</p>
      <p class="hint" role="status">
        {view.hostIsHere ? text.waitingForHost : text.hostAway}
      </p>
    </section>
  );
}

export function Lobby({ session, view }: RoomProps): JSX.Element {
  const isHost = session.isHost.value;
  const seated = session.seat.value !== undefined;
  const players = (
    <section class="card">
      <h2>{text.players(view.seats.length)}</h2>
      <SeatList session={session} view={view} />
      <TakeSeat session={session} />
    </section>
  );
  return (
    <main class="lobby">
      <div class="stack">
        {isHost && <Invitation session={session} />}
        {isHost ? <HostControls session={session} view={view} /> : <GameNotice view={view} />}
        {seated && players}
      </div>
      {seated ? (
        <section class="card program-card">
          <h2>{text.yourRobot}</h2>
          <ProgramPanel session={session} />
        </section>
      ) : (
        players
      )}
    </main>
  );
}
