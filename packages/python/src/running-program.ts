import { type Devices, PENDING, type ProgramStatus, Status, TICK_MS } from '@inktrack/protocol';
import { Doorway, Forbidden } from './doorway.ts';
import type { Files } from './files.ts';
import { type Halt, type Host, type Image, Interpreter, RAISE, RAISED_ERROR } from './interpreter.ts';
import type { SandboxMemory } from './memory.ts';
import { PrintBuffer } from './print-buffer.ts';
import { Thread } from './thread.ts';
import { CRASH_MESSAGE, FULL_MESSAGE, tidyTraceback } from './traceback.ts';

const DEFAULT_BUDGET = {
  fuelPerTick: 10_000,
  /** Unspent fuel is saved up to this, to pay for garbage collections. */
  savings: 400_000,
};

/**
 * Opening a file for the first time brings extra fuel to compile it, so that a long program starts almost as early as a
 * short one. What is left of it lapses when the program first waits.
 */
const COMPILE_FUEL = {
  atStart: 100_000,
  perFile: 40_000,
  perByte: 300,
  perProgram: 30_000_000,
  perTick: 1_500_000,
};

const MOST_THREADS = 10;
const THREAD_CODE = '_boot.run_thread()';
/** After the stop button, a program has this long for its `finally` blocks, whatever it catches. */
const STOPPING_MS = 50;

export interface ProgramOptions {
  devices?: Partial<Devices>;
  seed?: number;
  budget?: typeof DEFAULT_BUDGET;
}

export interface Launch extends ProgramOptions {
  image: Image;
  files: Files;
  code: string;
}

/** A program that gets a ration of fuel each tick, and a clock that follows the ticks. */
export class RunningProgram implements Host {
  status: ProgramStatus = 'running';
  /** The traceback, once the status is 'error'. */
  error: string | null = null;
  /** All the fuel that it has used, for compiling and collecting too. */
  spentFuel = 0;
  readonly files: Files;
  readonly seed: number;
  readonly interpreter: Interpreter;
  private readonly doorway: Doorway;
  private readonly budget: typeof DEFAULT_BUDGET;
  private readonly prints = new PrintBuffer();
  private traceback: PrintBuffer | undefined;
  private readonly compiled = new Set<string>();
  private readonly compileFuel = { ungranted: COMPILE_FUEL.perProgram, granted: COMPILE_FUEL.atStart };
  private savedFuel: number;
  /** What this tick may still take from savings for a collection, and from the fuel for compiling. */
  private readonly extra = { collecting: 0, compiling: 0 };
  /** In the order of their turns. The first one has the interpreter. */
  private readonly threads = [new Thread(0)];
  /** The thread whose call is being answered. */
  private caller = this.threads[0];
  private finished = false;
  private lastThreadId = 0;
  private tickEndMs = 0;
  private stopAtMs = Infinity;
  /** Set until a stop has raised its SystemExit. */
  private unraisedStop: { survivable: boolean } | undefined;
  /** Why it is being stopped, once it has made a forbidden call. */
  private refusal: string | undefined;

  constructor({ image, files, code, devices, seed = 1, budget = DEFAULT_BUDGET }: Launch) {
    this.files = files;
    this.seed = seed;
    this.budget = budget;
    this.savedFuel = budget.savings;
    this.doorway = new Doorway(
      {
        'clock.now': () => this.nowMs(),
        'clock.sleep': (ms) => this.caller.sleep(ms, this.tickEndMs),
        'program.finish': () => {
          this.finished = true;
          return 0;
        },
        'program.fail': () => {
          this.traceback ??= new PrintBuffer();
          return 0;
        },
        'thread.start': () => this.startThread(),
        'thread.id': () => this.caller.id,
      },
      devices,
    );
    this.interpreter = new Interpreter(image, this);
    // Making room for a new name could fail just when it is needed for a MemoryError.
    this.interpreter.load(`error = None\n${code}\n_boot.finish()`, THREAD_CODE);
  }

  /** Runs until the program waits, ends or has spent this tick's fuel. */
  tick(): void {
    if (this.status !== 'running') return;
    for (const thread of this.threads) thread.clockMs = this.tickEndMs;
    this.tickEndMs += TICK_MS;
    this.savedFuel = Math.min(this.savedFuel + this.budget.fuelPerTick, this.budget.savings);
    try {
      if (this.savedFuel > 0 && this.poll()) this.spendFuel();
    } catch {
      this.status = 'error';
      this.error = CRASH_MESSAGE;
    }
    if (this.status === 'running' && this.tickEndMs >= this.stopAtMs) this.end();
  }

  /**
   * For the stop button: the next wait or steering command raises SystemExit, as on a hub. A moment later the program is
   * over, unless the stop is survivable and has been raised by then.
   */
  stop(survivable = false): void {
    if (this.unraisedStop) this.unraisedStop.survivable &&= survivable;
    if (this.stopAtMs < Infinity) return;
    this.stopAtMs = this.tickEndMs + STOPPING_MS;
    this.unraisedStop = { survivable };
    const first = this.threads.find(({ id }) => id === 0);
    if (first?.waiting) this.raiseStop(first);
  }

  /** What the program has printed since this was last called. */
  takeOutput(): string {
    return this.prints.take();
  }

  nowMs(): number {
    return Math.floor(this.caller.clockMs);
  }

  opened(path: string, bytes: number): void {
    if (this.compiled.has(path)) return;
    this.compiled.add(path);
    const { perFile, perByte } = COMPILE_FUEL;
    const grant = Math.min(this.compileFuel.ungranted, perFile + perByte * bytes);
    this.compileFuel.ungranted -= grant;
    this.compileFuel.granted += grant;
  }

  write(bytes: Uint8Array): void {
    if (this.traceback) this.traceback.write(bytes, this.nowMs());
    else if (!this.refusal) this.prints.write(bytes, this.nowMs());
  }

  call(memory: SandboxMemory, first: number, rest: number, count: number): number {
    const { doorway, caller } = this;
    let answer: number;
    try {
      answer = doorway.call(memory, first, rest, count, caller.call);
    } catch (error) {
      if (error instanceof Forbidden) return this.refuse(error.message);
      throw error;
    }
    if (!this.unraisedStop || caller.id !== 0 || !(answer === PENDING || doorway.steers(caller.call))) return answer;
    this.raiseStop(caller);
    return Status.stopped;
  }

  /** The exception only serves to show the line. A moment later the program is over, whatever it catches. */
  private refuse(reason: string): number {
    this.refusal ??= reason;
    this.unraisedStop = undefined;
    this.stopAtMs = Math.min(this.stopAtMs, this.tickEndMs + STOPPING_MS);
    return RAISE;
  }

  private raiseStop(thread: Thread): void {
    if (this.unraisedStop?.survivable) this.stopAtMs = Infinity;
    this.unraisedStop = undefined;
    thread.interrupt(Status.stopped);
  }

  /** Answers the new thread's id, or 0 if there are too many. */
  private startThread(): number {
    if (this.threads.length >= MOST_THREADS) return 0;
    const thread = new Thread(++this.lastThreadId, this.interpreter.newThread());
    thread.clockMs = this.caller.clockMs;
    this.threads.push(thread);
    return thread.id;
  }

  /** Repeats the calls that threads wait on, and returns whether any thread can run. */
  private poll(): boolean {
    let runnable = false;
    for (const thread of this.threads) {
      this.caller = thread;
      if (thread.poll()) runnable = true;
    }
    return runnable;
  }

  /** Python gets two ticks' fuel at most, or robots that wake together would stall the match. Savings pay for one collection. */
  private spendFuel(): void {
    const { interpreter, threads } = this;
    interpreter.fuel = Math.min(this.savedFuel, 2 * this.budget.fuelPerTick);
    this.savedFuel -= interpreter.fuel;
    this.extra.collecting = this.savedFuel;
    this.extra.compiling = COMPILE_FUEL.perTick;
    if (threads[0].waiting) this.passTurn();
    do {
      const halt = this.runTurn();
      if (halt === 'ended' && threads[0].id === 0) this.end();
      threads[0].waiting = halt === 'waiting';
      if (halt === 'ended' && this.status === 'running') this.dropThread();
      else if (threads.length === 1 || halt === 'outOfFuel' || this.status !== 'running') break;
      else this.passTurn();
    } while (!threads[0].waiting && interpreter.fuel > 0);
    if (threads[0].waiting) this.compileFuel.granted = 0;
    this.savedFuel += interpreter.fuel;
  }

  private runTurn(): Halt {
    const { interpreter, extra, threads } = this;
    this.caller = threads[0];
    interpreter.answer = this.caller.answer;
    for (;;) {
      const before = interpreter.fuel;
      const halt = interpreter.run(threads.length > 1);
      this.spentFuel += before - interpreter.fuel;
      if (halt === 'wantsCollection') {
        const cost = interpreter.collect(threads.flatMap(({ paused }) => paused ?? []));
        const fromSavings = Math.min(cost, extra.collecting);
        extra.collecting = 0;
        this.spentFuel += cost;
        this.savedFuel -= fromSavings;
        interpreter.fuel -= cost - fromSavings;
      } else if (halt === 'outOfFuel') {
        const topUp = Math.min(this.compileFuel.granted, Math.max(0, extra.compiling) - interpreter.fuel);
        this.compileFuel.granted -= topUp;
        interpreter.fuel += topUp;
        extra.compiling -= topUp;
        if (interpreter.fuel <= 0) return halt;
      } else {
        return halt;
      }
    }
  }

  /** Gives the interpreter to the next thread that can run, if there is one. */
  private passTurn(): void {
    const { threads } = this;
    const next = threads.findIndex((thread, i) => i > 0 && !thread.waiting);
    if (next < 0) return;
    threads[0].paused = this.interpreter.pauseThread();
    threads.push(...threads.splice(0, next));
    this.resumeFirst();
  }

  private dropThread(): void {
    this.threads.shift();
    this.resumeFirst();
    if (this.threads[0].waiting) this.passTurn();
  }

  private resumeFirst(): void {
    const [thread] = this.threads;
    if (thread.paused) this.interpreter.resumeThread(thread.paused);
    thread.paused = undefined;
  }

  private end(): void {
    if (this.traceback) this.error = tidyTraceback(this.traceback.take()) || FULL_MESSAGE;
    else if (!this.finished && this.stopAtMs === Infinity) this.error = FULL_MESSAGE;
    if (this.refusal) {
      const at = this.error?.lastIndexOf(`\n${RAISED_ERROR}`) ?? -1;
      this.error = (this.error?.slice(0, at + 1) ?? '') + this.refusal;
    }
    this.status = this.error === null ? 'done' : 'error';
  }
}
