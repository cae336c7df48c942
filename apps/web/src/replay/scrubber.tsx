import type { ModeName } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge } from '../controls.tsx';
import { clockTime, describeOut, type Entrant, isContest } from '../match/standings.ts';
import { text } from '../text.ts';
import type { Transport } from './transport.ts';

export interface ScrubberProps {
  transport: Transport;
  mode: ModeName;
  entrants: Entrant[];
}

function Marks({ transport, mode, entrants }: ScrubberProps): JSX.Element {
  const lastTick = Math.max(1, transport.lastTick.value);
  return (
    <fieldset class="marks" aria-label={text.watching.marks}>
      {transport.marks.value.map((event) => {
        const what = describeOut(mode, event, entrants);
        const scores = isContest(mode) && event.place > 1;
        const label = text.watching.mark(clockTime(event.tick), scores ? text.watching.scored(what) : what);
        return (
          <button
            key={event.seat}
            type="button"
            style={{ left: `${Math.min(100, (100 * event.tick) / lastTick).toFixed(1)}%` }}
            aria-label={label}
            title={label}
            onClick={() => transport.showMark(event)}
          >
            <Badge colorIndex={entrants[event.seat]?.colorIndex ?? event.seat} />
          </button>
        );
      })}
    </fieldset>
  );
}

function Slider({ transport }: { transport: Transport }): JSX.Element {
  const [position, lastTick] = [transport.position.value, transport.lastTick.value];
  const hold = (): void => {
    transport.held = true;
    // The pointer may be let go anywhere.
    const letGo = new AbortController();
    letGo.signal.onabort = () => (transport.held = false);
    for (const type of ['pointerup', 'pointercancel', 'blur'])
      addEventListener(type, () => letGo.abort(), { signal: letGo.signal });
  };
  return (
    <input
      type="range"
      aria-label={text.watching.position}
      aria-valuetext={text.watching.timeOf(clockTime(position), clockTime(lastTick))}
      min={0}
      max={lastTick}
      value={position}
      onPointerDown={hold}
      onInput={({ currentTarget }) => transport.seek(currentTarget.valueAsNumber)}
    />
  );
}

/** The scrub bar, with a mark above it for each robot that goes out. */
export function Scrubber(props: ScrubberProps): JSX.Element {
  return (
    <div class="scrubber">
      <Slider transport={props.transport} />
      <Marks {...props} />
    </div>
  );
}
