import { SPEEDS } from '@inktrack/protocol';
import { useComputed, useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { KeysSheet } from '../keys-sheet.tsx';
import type { Screen } from '../match/screen.ts';
import { clockTime } from '../match/standings.ts';
import { text } from '../text.ts';
import { Scrubber, type ScrubberProps } from './scrubber.tsx';
import { type Shortcuts, useShortcuts } from './shortcuts.ts';
import type { Transport } from './transport.ts';

const ICONS = {
  play: 'M7 4 20 12 7 20Z',
  pause: 'M6 4h4v16H6ZM14 4h4v16h-4Z',
  frameBack: 'M13 6 4 12 13 18ZM16 6h3v12h-3Z',
  frameOn: 'M11 6 20 12 11 18ZM5 6h3v12H5Z',
  skipBack: 'M12 6 2 12 12 18ZM21 6 11 12 21 18Z',
};

interface IconButtonProps {
  icon: keyof typeof ICONS;
  label?: string;
  isMain?: boolean;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({
  icon,
  label = text.watching[icon],
  isMain = icon === 'play' || icon === 'pause',
  disabled,
  onClick,
}: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={isMain ? 'pictured primary' : 'pictured'}
      aria-label={label}
      title={label}
      disabled={disabled}
      onClick={onClick}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[icon]} fill="currentColor" />
      </svg>
    </button>
  );
}

function Time({ transport: { position, lastTick } }: { transport: Transport }): JSX.Element {
  const time = useComputed(() => `${clockTime(position.value)} / ${clockTime(lastTick.value)}`);
  return <p class="time grow">{time}</p>;
}

interface TransportBarProps extends ScrubberProps {
  screen: Screen;
  /** At the newest moment of a live match, there is no going on or faster. */
  isLive?: boolean;
  withoutKeys?: boolean;
  toEnd(): void;
  children?: ComponentChildren;
}

function shortcutsFor({ transport, screen, entrants, isLive, toEnd }: TransportBarProps): Shortcuts {
  const always: Shortcuts = {
    ' ': () => transport.toggle(),
    k: () => transport.toggle(),
    arrowleft: () => transport.skip(-5),
    ',': () => transport.step(-1),
    p: () => transport.skipToMark(-1),
    home: () => transport.seek(0),
    end: toEnd,
    f: () => screen.followNext(entrants),
    c: () => screen.nextCamera(),
  };
  const onward: Shortcuts = {
    arrowright: () => transport.skip(5),
    '.': () => transport.step(1),
    n: () => transport.skipToMark(1),
    '-': () => transport.shiftSpeed(-1),
    '+': () => transport.shiftSpeed(1),
    '=': () => transport.shiftSpeed(1),
  };
  return isLive ? always : { ...always, ...onward };
}

/** The controls of a replay, and of a live match that can be rewound. */
export function TransportBar(props: TransportBarProps): JSX.Element {
  const { transport, mode, entrants, isLive, withoutKeys, children } = props;
  const listsKeys = useSignal(false);
  const listKeys = (): void => {
    listsKeys.value = true;
  };
  useShortcuts(withoutKeys ? {} : { ...shortcutsFor(props), '?': listKeys });
  return (
    <>
      <section class="transport" aria-label={text.watching.controls}>
        <Scrubber transport={transport} mode={mode} entrants={entrants} />
        <div class="row">
          <IconButton icon={transport.playing.value ? 'pause' : 'play'} onClick={() => transport.toggle()} />
          <IconButton icon="skipBack" onClick={() => transport.skip(-10)} />
          <IconButton icon="frameBack" onClick={() => transport.step(-1)} />
          <IconButton icon="frameOn" disabled={isLive} onClick={() => transport.step(1)} />
          <Time transport={transport} />
          <select
            aria-label={text.watching.speed}
            title={text.watching.speed}
            disabled={isLive}
            value={transport.speed.value}
            onChange={({ currentTarget }) => (transport.speed.value = Number(currentTarget.value))}
          >
            {SPEEDS.map((speed) => (
              <option key={speed} value={speed}>
                {text.watching.times(speed)}
              </option>
            ))}
          </select>
          <button type="button" class="keys" onClick={listKeys}>
            {text.watching.keys}
          </button>
          {children}
        </div>
      </section>
      {listsKeys.value && (
        <KeysSheet
          title={text.watching.keysTitle}
          shortcuts={Object.values(text.watching.shortcuts)}
          onClose={() => (listsKeys.value = false)}
        />
      )}
    </>
  );
}
