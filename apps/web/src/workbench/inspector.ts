import { type Beam, type Inspection, TICKS_PER_SECOND, type ValueKey } from '@inktrack/protocol';
import { batch, effect, signal, untracked } from '@preact/signals';
import type { Screen } from '../match/screen.ts';
import type { Session } from '../room/session.ts';

const MOST_PLOTS = 4;
/** Numbers that change faster than this cannot be read. */
const REFRESH_MS = 100;
/** Beams wait for the picture, which is a little behind. In a hidden tab it never comes. */
const MOST_WAITING_BEAMS = 100;

export type Sample = Pick<Inspection, 'tick' | 'values'>;

/** A robot's values over the current run. While it is closed, the server works out and sends nothing. */
export class Inspector {
  readonly isOpen = signal(false);
  readonly showsBeams = signal(false);
  readonly plotted = signal<ValueKey[]>([]);
  readonly latest = signal<Sample | undefined>(undefined);
  /** It grows in place. `latest` says when. */
  samples: Sample[] = [];
  private beams: Inspection[] = [];
  private refresh: number | undefined;

  constructor(
    private readonly session: Session,
    private readonly screen: Screen,
  ) {}

  /** Returns a function that stops it. */
  open(): () => void {
    const { session } = this;
    const stops = [
      effect(() => {
        const parts = { values: this.isOpen.value, beams: this.showsBeams.value };
        // The server forgets this with each connection.
        if (session.welcome.value && session.online.value) untracked(() => session.send('inspect', parts));
        if (!parts.beams) this.beams = [];
      }),
      effect(() => {
        const { value: inspection } = session.inspection;
        if (inspection) untracked(() => this.add(inspection));
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(this.refresh);
    };
  }

  toggle(): void {
    batch(() => {
      this.isOpen.value = !this.isOpen.value;
      this.showsBeams.value = this.isOpen.value;
    });
  }

  togglePlot(key: ValueKey): void {
    const others = this.plotted.value.filter((each) => each !== key);
    this.plotted.value = others.length < this.plotted.value.length ? others : [...others, key].slice(-MOST_PLOTS);
  }

  /** Those of the frame that is nearest to what the picture shows. */
  beamsNow(): Beam[] {
    const tick = (this.screen.viewer.peek()?.seconds ?? 0) * TICKS_PER_SECOND;
    const { beams } = this;
    while (beams.length > 1 && beams[1].tick - tick <= tick - beams[0].tick) beams.shift();
    return beams[0]?.beams ?? [];
  }

  private add(inspection: Inspection): void {
    const { tick, values } = inspection;
    const earlier = <Item extends Sample>(items: Item[]): Item[] => {
      const lastTick = items.at(-1)?.tick ?? -1;
      return tick > lastTick ? items : tick === lastTick ? items.slice(0, -1) : [];
    };
    if (this.showsBeams.value) this.beams = [...earlier(this.beams).slice(-MOST_WAITING_BEAMS), inspection];
    if (Object.keys(values).length === 0) return;
    this.samples = earlier(this.samples);
    this.samples.push({ tick, values });
    this.refresh ??= window.setTimeout(() => {
      this.refresh = undefined;
      this.latest.value = this.samples.at(-1);
    }, REFRESH_MS);
  }
}
