import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Check } from '../controls.tsx';
import type { Screen } from '../match/screen.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';

/** From here on, a line follower starts to wander. */
const SLOW_MS = 100;

/** The choice to run a program in this browser, with what that means. */
export function LocalChoice({ session }: { session: Session }): JSX.Element {
  const isOn = session.seat.value?.driver === 'browser';
  const isAllowed = session.view.value?.allowsBrowser ?? false;
  const { seesInk } = session.local;
  return (
    <div class="local-choice">
      <div class="row">
        <Check
          label={text.local.title}
          checked={isOn}
          disabled={!isAllowed}
          onChange={(on) => session.send('driver', { driver: on ? 'browser' : 'program' })}
        />
        {isOn && <Check label={text.local.seesInk} checked={seesInk.value} onChange={(on) => (seesInk.value = on)} />}
      </div>
      {(isOn || !isAllowed) && <p class="hint">{isAllowed ? text.local.hint : text.problems.notInBrowser}</p>}
    </div>
  );
}

function CameraPicture({ picture }: { picture: ImageData }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => canvas.current?.getContext('2d', { willReadFrequently: true })?.putImageData(picture, 0, 0),
    [picture],
  );
  return (
    <canvas
      class="camera-picture"
      ref={canvas}
      width={picture.width}
      height={picture.height}
      role="img"
      aria-label={text.local.picture}
    />
  );
}

/** Lends the arena's picture to a program that runs here, and shows how that is going. */
export function LocalStatus({ session, screen }: { session: Session; screen: Screen }): JSX.Element | null {
  const { local } = session;
  useLayoutEffect(() => {
    local.screen = screen;
    return () => screen.viewer.peek()?.eyes.sensed.showInk(true);
  }, [local, screen]);
  if (session.seat.value?.driver !== 'browser') return null;
  const lagMs = local.lagMs.value;
  const isSlow = lagMs !== undefined && lagMs >= SLOW_MS;
  return (
    <div class="local-status">
      {local.picture.value && <CameraPicture picture={local.picture.value} />}
      <p class={isSlow ? 'pill warning' : 'pill'}>{isSlow ? text.local.slow(lagMs) : text.local.status(lagMs)}</p>
      {local.wasHidden.value && (
        <p class="pill warning" role="alert">
          {text.local.wasHidden}
        </p>
      )}
    </div>
  );
}
