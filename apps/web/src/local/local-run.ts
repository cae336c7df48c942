import type { ServerMessages } from '@inktrack/protocol';
import { effect, signal, untracked } from '@preact/signals';
import type { Screen } from '../match/screen.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import type { FromWorker, ToWorker } from './worker-messages.ts';

const LOOK_AGAIN_MS = 15;
const LAG_SMOOTHING = 0.1;
/** The lag on show changes in steps, or it would flicker. */
const LAG_STEP_MS = 10;

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));

/** Runs a player's program in a worker, whenever the server says so, and carries its calls there and back. */
export class LocalRun {
  readonly seesInk = signal(true);
  /** How long the server takes to answer. */
  readonly lagMs = signal<number | undefined>(undefined);
  /** Whether the tab has been out of sight during this run. */
  readonly wasHidden = signal(false);
  /** The camera's latest. */
  readonly picture = signal<ImageData | undefined>(undefined);
  /** The arena's picture, which the sensors need. */
  screen: Screen | undefined;
  private worker: Worker | undefined;
  private run: number | undefined;
  private batch = { id: 0, sentAtMs: 0, meanLagMs: 0 };
  private hubHasRun = false;

  constructor(private readonly session: Session) {}

  /** Loads the sandbox ahead of the first run. Returns a function that unloads it. */
  open(): () => void {
    const { session } = this;
    const stops = [
      effect(() => {
        const { value: hub } = session.hub;
        // The hub's own stop button ends a run on the server.
        if (this.hubHasRun && !hub?.running) this.stop();
        this.hubHasRun = this.run !== undefined && Boolean(hub?.running);
      }),
      effect(() => {
        if (!session.online.value || (session.view.value?.phase !== 'playing' && this.hubHasRun))
          untracked(() => this.stop());
      }),
    ];
    this.wake();
    return () => {
      for (const stop of stops) stop();
      this.stop();
      this.worker?.terminate();
      this.worker = undefined;
    };
  }

  start({ run, program, seed }: ServerMessages['runHere']): void {
    this.run = run;
    this.hubHasRun = false;
    this.batch.id++;
    this.wasHidden.value = false;
    this.picture.value = undefined;
    this.wake().postMessage({ run, type: 'start', program, seed } satisfies ToWorker);
  }

  framePassed(): void {
    if (this.run === undefined) return;
    if (document.hidden) this.wasHidden.value = true;
    this.post({ run: this.run, type: 'frame', speed: this.session.view.peek()?.speed ?? 1 });
  }

  hearAnswers({ batch, answers }: ServerMessages['answers']): void {
    if (batch !== this.batch.id || this.run === undefined) return;
    this.post({ run: this.run, type: 'answers', answers });
    this.batch.meanLagMs += LAG_SMOOTHING * (performance.now() - this.batch.sentAtMs - this.batch.meanLagMs);
    this.lagMs.value = LAG_STEP_MS * Math.ceil(this.batch.meanLagMs / LAG_STEP_MS);
  }

  stop(): void {
    if (this.run !== undefined) this.post({ run: this.run, type: 'stop' });
    this.run = undefined;
    this.hubHasRun = false;
  }

  private wake(): Worker {
    if (this.worker) return this.worker;
    this.worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => data.run === this.run && this.hear(data);
    this.worker.onerror = () => this.giveUp();
    return this.worker;
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private hear(message: FromWorker): void {
    const { run } = message;
    if (message.type === 'print') this.session.workspace.hear({ kind: 'print', text: message.text });
    if (message.type === 'want') void (message.what === 'colors' ? this.supplyColors(run) : this.supplyPicture(run));
    if (message.type === 'ended') this.end(message.error);
    if (message.type === 'broken') this.giveUp();
    if (message.type === 'calls') {
      this.batch.sentAtMs = performance.now();
      this.session.send('calls', { run, batch: ++this.batch.id, calls: message.calls });
    }
  }

  /** The next run tries a new worker. */
  private giveUp(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.end(text.local.broken);
  }

  private end(error: string | null): void {
    if (this.run === undefined) return;
    if (error !== null) this.session.workspace.hear({ kind: 'error', text: error });
    this.session.send('ended', { run: this.run, failed: error !== null });
    this.stop();
  }

  /** A colour card is held in front of the server's sensors, so while one is, they answer. */
  private async supplyColors(run: number): Promise<void> {
    const { session } = this;
    for (; this.run === run; await pause()) {
      const viewer = this.screen?.viewer.peek();
      if (this.screen?.cannotDraw.peek() || session.hub.peek()?.card) {
        this.post({ run, type: 'colors', colors: null });
        continue;
      }
      viewer?.eyes.sensed.showInk(this.seesInk.peek());
      const images = await viewer?.sense(session.entrant.peek(), 'newest').catch(() => undefined);
      if (images)
        this.post({ run, type: 'colors', colors: Object.fromEntries(images.map(({ port, color }) => [port, color])) });
    }
  }

  private async supplyPicture(run: number): Promise<void> {
    for (; this.run === run; await pause()) {
      const viewer = this.screen?.viewer.peek();
      viewer?.eyes.sensed.showInk(this.seesInk.peek());
      const picture = await viewer?.photograph(this.session.entrant.peek()).catch(() => undefined);
      if (!picture && !this.screen?.cannotDraw.peek()) continue;
      this.picture.value = picture;
      return this.post({ run, type: 'picture', pixels: picture?.data });
    }
  }
}
