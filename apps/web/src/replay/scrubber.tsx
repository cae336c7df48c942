import type { ModeName } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Badge } from '../controls.tsx';
import { clockTime, describeOut, type Entrant, isContest } from '../match/standings.ts';
import { text } from '../text.ts';
import type { Mark, Transport } from './transport.ts';

export interface ScrubberProps {
  transport: Transport;
  mode: ModeName;
  entrants: Entrant[];
}

function lookOf(mark: Mark, { mode, entrants }: ScrubberProps): { what: string; sign: JSX.Element } {
  if (mark.kind === 'note') {
    const kind = mark.note.what === 'launch' ? 'launch' : 'interruption';
    const { what, sign } = text.watching.roundMarks[kind];
    return { what, sign: <span class={`badge ${kind}`}>{sign}</span> };
  }
  const colorIndex = entrants[mark.seat]?.colorIndex ?? mark.seat;
  const what = text.watching.numbered(describeOut(mode, mark, entrants), colorIndex + 1);
  return {
    what: isContest(mode) && mark.place > 1 ? text.watching.scored(what) : what,
    sign: <Badge colorIndex={colorIndex} />,
  };
}

function Marks(props: ScrubberProps): JSX.Element {
  const { transport } = props;
  const lastTick = Math.max(1, transport.lastTick.value);
  return (
    <fieldset class="marks" aria-label={text.watching.marks}>
      {transport.marks.value.map((event, index) => {
        const { what, sign } = lookOf(event, props);
        const label = text.watching.mark(clockTime(event.tick), what);
        return (
          <button
            key={index}
            type="button"
            style={{ left: `${Math.min(100, (100 * event.tick) / lastTick).toFixed(1)}%` }}
            aria-label={label}
            title={label}
            onClick={() => transport.showMark(event)}
          >
            {sign}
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

/** The scrub bar, with the marks above it. */
export function Scrubber(props: ScrubberProps): JSX.Element {
  return (
    <div class="scrubber">
      <Slider transport={props.transport} />
      <Marks {...props} />
    </div>
  );
}
