import { type HubModel, PORTS } from '@inktrack/formats';
import { clamp, type Rgb } from '@inktrack/geometry';
import { BUTTONS_OF, type HubButton, type HubView, type RobotButton } from '@inktrack/protocol';
import { Buttons } from './buttons.ts';
import { Display } from './display.ts';
import { Reel } from './reel.ts';
import { Screen } from './screen.ts';

/** A program that ends this soon after a stop button was ended by it. */
const STOPPED_WITHIN_MS = 1000;
const MOST_TONES = 16;
const LONGEST_TONE_MS = 60_000;
/** A crowded screen is a large message, so it is sent less often. */
const CROWDED = { marks: 24, everyMs: 250 };

const RUNNING_LIGHT: Record<HubModel, Rgb> = { prime: 0x0000ff, ev3: 0x00ff00 };
const STOP_BUTTON: Record<HubModel, HubButton> = { prime: 'center', ev3: 'back' };

/** The part of a hub that people see, hear and press. */
export class Hub {
  readonly buttons: Buttons;
  readonly display: Display;
  readonly screen = new Screen();
  readonly light: Reel<Rgb>;
  /** Whether the program has asked a sensor for a colour. */
  readsColors = false;
  mark = 0;
  private stopped = false;
  private model: HubModel = 'prime';
  private running = false;
  private tones: HubView['tones'] = [];
  /** It is replaced when it changes, as the display's pixels are. */
  private lamps: HubView['lamps'] = [];
  private lastShown: unknown[] = [];
  private lastShownAtMs = 0;

  constructor(
    private readonly nowMs: () => number,
    private readonly hasForceSensor: boolean,
  ) {
    this.buttons = new Buttons(nowMs);
    this.display = new Display(nowMs);
    this.light = new Reel(nowMs, 0);
  }

  /** A program gets the hub that it was written for, whichever the robot carries. */
  begin(model: HubModel): void {
    this.model = model;
    this.running = true;
    this.stopped = false;
    this.readsColors = false;
    this.mark = 0;
    this.buttons.reset(STOP_BUTTON[model]);
    this.display.reset();
    this.screen.clear();
    this.lamps = [];
    this.light.show(RUNNING_LIGHT[model]);
  }

  /** What the program showed stays, to be read. */
  end(): void {
    if (!this.running) return;
    this.running = false;
    this.stopped = this.nowMs() - this.buttons.stoppedAtMs < STOPPED_WITHIN_MS;
    this.light.show(0);
    // The last beep may be heard out, but not one that would go on and on.
    this.tones = this.tones.filter(({ ms }) => ms < LONGEST_TONE_MS);
    if (this.tones.length === 0) this.sound(0, 0, 0);
  }

  setLamps(index: number, wanted: number[]): void {
    const port = PORTS[index];
    if (!port) return;
    const lamp = { port, levels: wanted.map((level) => Math.round(clamp(level, 0, 100))) };
    const at = this.lamps.findIndex((each) => each.port === port);
    if (at < 0) this.lamps = [...this.lamps, lamp];
    else if (String(lamp.levels) !== String(this.lamps[at].levels)) this.lamps = this.lamps.with(at, lamp);
  }

  /** A negative time sounds until the next tone. */
  sound(hz: number, ms: number, volume: number): void {
    const tone = {
      hz: clamp(hz, 0, 20_000),
      ms: ms < 0 ? LONGEST_TONE_MS : Math.min(ms, LONGEST_TONE_MS),
      volume: clamp(volume, 0, 100),
    };
    if (this.tones.push(tone) > MOST_TONES) this.tones.shift();
  }

  /** The view, if it differs from the last one taken. */
  takeView(): HubView | undefined {
    const { model, running, display, screen, tones } = this;
    if (running && screen.marks.length > CROWDED.marks && this.nowMs() - this.lastShownAtMs < CROWDED.everyMs)
      return undefined;
    const shown = {
      model,
      running,
      stopped: this.stopped,
      readsColors: this.readsColors,
      mark: this.mark,
      card: this.buttons.card,
      listening: this.buttons.watched,
      pixels: display.pixels(),
      caption: display.caption,
      light: this.light.current,
      lamps: this.lamps,
      edits: screen.edits,
    };
    const summary = Object.values(shown);
    if (tones.length === 0 && summary.every((value, i) => Object.is(value, this.lastShown[i]))) return undefined;
    this.lastShown = summary;
    this.lastShownAtMs = this.nowMs();
    this.tones = [];
    const buttons: RobotButton[] = [...BUTTONS_OF[model]];
    if (this.hasForceSensor) buttons.push('touch');
    const { edits: _edits, ...view } = shown;
    return { ...view, buttons, tones, screen: screen.marks.map((mark) => ({ ...mark })) };
  }
}
