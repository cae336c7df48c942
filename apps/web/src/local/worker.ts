// Runs a program in the same sandbox as the server's, on a clock that follows the match's frames.
import '../no-eval.ts';
import { TICK_MS, TICKS_PER_FRAME } from '@inktrack/protocol';
import { PythonRuntime, type RunningProgram } from '@inktrack/python';
import wasmUrl from '../../../../packages/python/dist/python.wasm?url';
import { LocalDevices } from './local-devices.ts';
import type { FromWorker, ToWorker } from './worker-messages.ts';

/** A little longer than a tick, which keeps the calls well within the server's limit on messages. */
const TURN_MS = 12;
const MOST_TICKS_PER_TURN = 40;

const sources = import.meta.glob<string>('../../../../packages/python/lib/**/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const library = Object.fromEntries(
  Object.entries(sources).map(([path, source]) => [path.replace(/^.*?\/lib\//, ''), source]),
);
const loading = fetch(wasmUrl)
  .then((response) => response.arrayBuffer())
  .then(WebAssembly.compile)
  .then((module) => new PythonRuntime(module, library));
// A run reports the failure.
loading.catch(() => {});

const post = (message: FromWorker): void => postMessage(message);

class Run {
  private readonly devices = new LocalDevices((what) => post({ run: this.id, type: 'want', what }));
  private readonly program: RunningProgram;
  private readonly timer = setInterval(() => this.takeTurn(), TURN_MS);
  private ticks = 0;
  private frame = { ticks: 0, atMs: 0, speed: 0 };

  constructor(
    readonly id: number,
    python: PythonRuntime,
    { program, seed }: Extract<ToWorker, { type: 'start' }>,
  ) {
    this.program = python.start(program, { devices: this.devices.handlers(), seed });
  }

  hear(message: ToWorker): void {
    if (message.type === 'stop') this.stop();
    if (message.type === 'answers') this.devices.queue.hear(message.answers);
    if (message.type === 'colors') this.devices.colors = message.colors;
    if (message.type === 'picture') this.devices.develop(message.pixels);
    if (message.type === 'frame')
      this.frame = { ticks: this.frame.ticks + TICKS_PER_FRAME, atMs: performance.now(), speed: message.speed };
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** Between frames the clock runs on by itself, but never further than the next should be. */
  private dueTicks(): number {
    const { ticks, atMs, speed } = this.frame;
    return (
      ticks -
      TICKS_PER_FRAME +
      Math.min(((performance.now() - atMs) * speed) / TICK_MS, TICKS_PER_FRAME * Math.ceil(speed))
    );
  }

  private takeTurn(): void {
    const { id: run, program } = this;
    const { queue } = this.devices;
    const until = Math.min(this.dueTicks(), this.ticks + MOST_TICKS_PER_TURN);
    for (; this.ticks < until && !queue.isFull; this.ticks++) {
      queue.beforeTick();
      program.tick();
    }
    const [calls, text] = [queue.takeBatch(), program.takeOutput()];
    if (calls.length > 0) post({ run, type: 'calls', calls });
    if (text) post({ run, type: 'print', text });
    if (program.status === 'running' || !queue.isEmpty) return;
    post({ run, type: 'ended', error: program.error });
    this.stop();
  }
}

let current: Run | undefined;
let wanted: number | undefined;

addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
  if (data.run === current?.id) current.hear(data);
  if (data.type === 'stop' && data.run === wanted) wanted = undefined;
  if (data.type !== 'start') return;
  current?.stop();
  wanted = data.run;
  try {
    const python = await loading;
    if (wanted === data.run) current = new Run(data.run, python, data);
  } catch {
    post({ run: data.run, type: 'broken' });
  }
});
