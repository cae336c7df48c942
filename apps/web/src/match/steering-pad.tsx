import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { RoomProps } from '../room/lobby.tsx';
import { text } from '../text.ts';
import { type Direction, HandControls } from './hand-controls.ts';

const ARROW_TURNS: Record<Direction, number> = { forward: 0, right: 90, back: 180, left: 270 };

function Arrow({ controls, direction }: { controls: HandControls; direction: Direction }): JSX.Element {
  const release = ({ pointerId }: PointerEvent): void => controls.release(pointerId);
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={text.steering[direction]}
      onPointerDown={({ pointerId }) => controls.press(pointerId, direction)}
      onPointerUp={release}
      onPointerLeave={release}
      onPointerCancel={release}
      onContextMenu={(event) => event.preventDefault()}
    >
      <svg viewBox="-12 -12 24 24" aria-hidden="true">
        <path d="M0-8 9 6H-9Z" fill="currentColor" transform={`rotate(${ARROW_TURNS[direction]})`} />
      </svg>
    </button>
  );
}

/** Steers the player's robot while it is shown. Any steering takes over from the starter program. */
export function SteeringPad({ session, view, hint = text.takeOverHint }: RoomProps & { hint?: string }): JSX.Element {
  const controls = useMemo(
    () =>
      new HandControls((steering) => {
        session.send('steer', steering);
        const steers = steering.forward !== 0 || steering.turn !== 0;
        if (steers && session.seat.value?.driver === 'program') session.send('driver', { driver: 'hand' });
      }),
    [session],
  );
  useEffect(() => controls.listen(), [controls]);
  const byHand = session.seat.value?.driver === 'hand';
  return (
    <div class="steering">
      <div class="row">
        <Arrow controls={controls} direction="left" />
        <Arrow controls={controls} direction="right" />
      </div>
      {!byHand && <p class="pill">{hint}</p>}
      {byHand && view.mode === 'practice' && (
        <button type="button" class="pill" onClick={() => controls.togglePen()}>
          {controls.penDown.value ? text.liftPen : text.lowerPen}
        </button>
      )}
      <div class="stack">
        <Arrow controls={controls} direction="forward" />
        <Arrow controls={controls} direction="back" />
      </div>
    </div>
  );
}
