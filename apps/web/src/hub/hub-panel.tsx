import type { HubView, RobotButton } from '@inktrack/protocol';
import { effect, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { CardChoice } from './card-choice.tsx';
import { Ev3Screen, Lamps, Lights, StatusLight } from './displays.tsx';
import { HUB_KEYS, HubButtons } from './hub-keys.ts';
import { type HubRemote, remoteOf } from './remote.ts';
import { isMuted, Speaker, toggleMute } from './speaker.ts';

const ICONS: Record<RobotButton | 'stop' | 'sound' | 'muted' | 'hide', string> = {
  left: 'M3-7-4 0 3 7',
  right: 'M-3-7 4 0-3 7',
  up: 'M-7 3 0-4 7 3',
  down: 'M-7-3 0 4 7-3',
  center: 'M0-6A6 6 0 1 0 0 6 6 6 0 1 0 0-6',
  back: 'M-3-7-7-3-3 1M-7-3H2A4.5 4.5 0 0 1 2 6H-2',
  bluetooth: 'M-8-3Q0-10 8-3M-4.5 1Q0-3 4.5 1M0 5.5V6',
  touch: 'M0-8V2M-4-2 0 2 4-2M-7 7H7',
  sound: 'M-8-3H-5L-1-7V7L-5 3H-8ZM4-4Q7 0 4 4',
  muted: 'M-8-3H-5L-1-7V7L-5 3H-8ZM3-3 9 3M9-3 3 3',
  stop: 'M-5-5H5V5H-5Z',
  hide: 'M-6 5H6',
};

function Icon({ name }: { name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg class="hub-icon" viewBox="-11 -11 22 22" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

function Button({
  buttons,
  button,
  isLocked,
}: {
  buttons: HubButtons;
  button: RobotButton;
  isLocked: boolean;
}): JSX.Element {
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    buttons.press(event.code, button);
  };
  // A screen reader clicks without a pointer or a key.
  const click = ({ detail }: MouseEvent): void => {
    if (detail > 0) return;
    buttons.press('click', button);
    buttons.release('click');
  };
  return (
    <button
      type="button"
      disabled={isLocked}
      data-button={button}
      data-down={buttons.down.value.has(button)}
      aria-label={text.hubButtons[button]}
      aria-keyshortcuts={HUB_KEYS[button]}
      title={text.withKey(text.hubButtons[button], HUB_KEYS[button])}
      onPointerDown={({ pointerId }) => isLocked || buttons.press(pointerId, button)}
      onKeyDown={keyDown}
      // Firefox clicks when the space bar comes up.
      onKeyUp={(event) => event.key === ' ' && event.preventDefault()}
      onClick={click}
      onContextMenu={(event) => event.preventDefault()}
    >
      <Icon name={button} />
      <kbd>{HUB_KEYS[button]}</kbd>
    </button>
  );
}

/** Follows the signal and not the rendering, which may skip a view and its tones. */
function useSpeaker({ hub }: HubRemote): void {
  useEffect(() => {
    const speaker = new Speaker();
    const stops = [
      effect(() => speaker.play(hub.value?.tones ?? [])),
      effect(() => {
        if (isMuted.value || !hub.value?.running) speaker.silence();
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      speaker.close();
    };
  }, [hub]);
}

/** As on a real hub, the centre button starts a program that has ended. It does so when it is let go. */
function buttonsOf(remote: HubRemote): HubButtons {
  let restarts = false;
  return new HubButtons((button, down) => {
    if (button === 'center' && down) restarts = remote.isOver() || !remote.hub.peek()?.running;
    if (button !== 'center' || !restarts) {
      if (!remote.isOver()) remote.press(button, down);
    } else if (!down) {
      remote.runAgain();
    }
  });
}

function noteOn({ running, listening, stopped }: HubView): string | undefined {
  if (running) return listening ? text.hubListening : undefined;
  return stopped ? text.hubStopped : text.hubEnded;
}

const isUsed = ({ listening, pixels, screen, lamps }: HubView): boolean =>
  listening || pixels.some(Boolean) || screen.length > 0 || lamps.length > 0;

interface HubProps {
  remote: HubRemote;
  /** It keeps out of the way until a program uses it. */
  isShy?: boolean;
  /** It can be watched, but its buttons are someone else's. */
  isLocked?: boolean;
}

/** The player's own hub in a room. */
export function HubPanel({ session, isShy }: { session: Session; isShy?: boolean }): JSX.Element {
  return <Hub remote={useMemo(() => remoteOf(session), [session])} isShy={isShy} />;
}

/** A hub, over a corner of the arena. */
export function Hub({ remote, isShy = false, isLocked = false }: HubProps): JSX.Element | null {
  const hub = remote.hub.value;
  const isHidden = useSignal<boolean | undefined>(undefined);
  const wasUsed = useRef(false);
  wasUsed.current = hub !== null && (wasUsed.current || isUsed(hub));
  const buttons = useMemo(() => buttonsOf(remote), [remote]);
  const usable = hub && !isLocked ? hub.buttons : [];
  useLayoutEffect(() => buttons.listen(usable), [buttons, usable.join(), remote.online.value]);
  useSpeaker(remote);
  if (!hub) return null;
  if (isHidden.value ?? (isShy && !wasUsed.current)) {
    return (
      <button type="button" class="show-hub" onClick={() => (isHidden.value = false)}>
        {text.showHub}
      </button>
    );
  }
  const isLive = hub.running && !remote.isOver();
  const stop = (): void => {
    for (const down of [true, false]) remote.press('stop', down);
  };
  const note = isLocked || (hub.running && !isLive) ? undefined : noteOn(hub);
  return (
    <section class="hub" data-model={hub.model} aria-label={text.hub}>
      <header>
        <StatusLight rgb={hub.light} />
        <button
          type="button"
          class="icon"
          aria-label={text.stopProgram}
          title={text.stopProgram}
          disabled={!isLive || isLocked}
          onClick={stop}
        >
          <Icon name="stop" />
        </button>
        <button
          type="button"
          class="icon"
          aria-label={text.sound}
          title={text.sound}
          aria-pressed={!isMuted.value}
          onClick={toggleMute}
        >
          <Icon name={isMuted.value ? 'muted' : 'sound'} />
        </button>
        <button
          type="button"
          class="icon"
          aria-label={text.hideHub}
          title={text.hideHub}
          onClick={() => (isHidden.value = true)}
        >
          <Icon name="hide" />
        </button>
      </header>
      {hub.model === 'ev3' ? <Ev3Screen hub={hub} /> : <Lights hub={hub} />}
      {hub.buttons.map((button) => (
        <Button key={button} buttons={buttons} button={button} isLocked={isLocked} />
      ))}
      <Lamps hub={hub} />
      <div class="hub-extras">
        {note && <p class="hub-note">{note}</p>}
        {isLive && !isLocked && (hub.readsColors || hub.card) && <CardChoice remote={remote} card={hub.card} />}
      </div>
      {!hub.running && !isLocked && !remote.isOver() && (
        <button type="button" class="run-again primary" onClick={() => remote.runAgain()}>
          {text.runAgain}
        </button>
      )}
    </section>
  );
}
