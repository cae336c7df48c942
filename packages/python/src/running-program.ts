import { type Devices, PENDING, type ProgramStatus, TICK_MS } from '@inktrack/protocol';
import { Doorway } from './doorway.ts';
import { type Host, Interpreter } from './interpreter.ts';
import type { SandboxMemory } from './memory.ts';
import { PrintBuffer } from './print-buffer.ts';
import { CRASH_MESSAGE, tidyTraceback } from './traceback.ts';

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
  mostPerFile: 16_000_000,
  perProgram: 30_000_000,
  perTick: 1_500_000,
};

export interface ProgramOptions {
  devices?: Devices;
  seed?: number;
  budget?: typeof DEFAULT_BUDGET;
}

export interface Launch extends ProgramOptions {
  module: WebAssembly.Module;
  snapshot?: Uint8Array;
  files: Record<string, string>;
  code: string;
}

/** A program that gets a ration of fuel each tick, and a clock that follows the ticks. */
export class RunningProgram implements Host {
  status: ProgramStatus = 'running';
  /** The traceback, once the status is 'error'. */
  error: string | null = null;
  readonly files: Record<string, string>;
  readonly seed: number;
  readonly interpreter: Interpreter;
  private readonly doorway: Doorway;
  private readonly budget: typeof DEFAULT_BUDGET;
  private readonly prints = new PrintBuffer();
  private traceback: PrintBuffer | undefined;
  private readonly compiled = new Set<string>();
  private readonly compileFuel = { ungranted: COMPILE_FUEL.perProgram, granted: COMPILE_FUEL.atStart };
  private savedFuel: number;
  private waiting = false;
  private tickEndMs = 0;
  /** Runs ahead of the tick's start after a short wait, so that a thousand `wait(1)` take one second. */
  private clockMs = 0;
  private wakeAtMs: number | undefined;

  constructor({ module, snapshot, files, code, devices, seed = 1, budget = DEFAULT_BUDGET }: Launch) {
    this.files = files;
    this.seed = seed;
    this.budget = budget;
    this.savedFuel = budget.savings;
    this.doorway = new Doorway(
      {
        'clock.now': () => this.nowMs(),
        'clock.sleep': (ms) => this.sleep(ms),
        'program.fail': () => {
          this.traceback ??= new PrintBuffer();
          return 0;
        },
      },
      devices,
    );
    this.interpreter = new Interpreter(module, this, snapshot);
    this.interpreter.load(code);
  }

  /** Runs until the program waits, ends or has spent this tick's fuel. */
  tick(): void {
    if (this.status !== 'running') return;
    this.clockMs = this.tickEndMs;
    this.tickEndMs += TICK_MS;
    this.savedFuel = Math.min(this.savedFuel + this.budget.fuelPerTick, this.budget.savings);
    if (this.savedFuel <= 0) return;
    if (this.waiting) {
      this.interpreter.answer = this.doorway.repeat();
      if (this.interpreter.answer === PENDING) return;
    }
    try {
      this.spendFuel();
    } catch {
      this.status = 'error';
      this.error = CRASH_MESSAGE;
    }
  }

  /** What the program has printed since this was last called. */
  takeOutput(): string {
    return this.prints.take();
  }

  nowMs(): number {
    return Math.floor(this.clockMs);
  }

  opened(path: string, bytes: number): void {
    if (this.compiled.has(path)) return;
    this.compiled.add(path);
    const { perFile, perByte, mostPerFile } = COMPILE_FUEL;
    const grant = Math.min(this.compileFuel.ungranted, mostPerFile, perFile + perByte * bytes);
    this.compileFuel.ungranted -= grant;
    this.compileFuel.granted += grant;
  }

  write(bytes: Uint8Array): void {
    (this.traceback ?? this.prints).write(bytes, this.nowMs());
  }

  call(memory: SandboxMemory, first: number, rest: number, count: number): number {
    return this.doorway.call(memory, first, rest, count);
  }

  private sleep(ms: number): number {
    this.wakeAtMs ??= this.clockMs + ms;
    if (this.wakeAtMs >= this.tickEndMs) return PENDING;
    this.clockMs = Math.max(this.clockMs, this.wakeAtMs);
    this.wakeAtMs = undefined;
    return 0;
  }

  /** Python gets two ticks' fuel at most, or robots that wake together would stall the match. Savings pay for one collection. */
  private spendFuel(): void {
    const { interpreter } = this;
    interpreter.fuel = Math.min(this.savedFuel, 2 * this.budget.fuelPerTick);
    this.savedFuel -= interpreter.fuel;
    let credit = this.savedFuel;
    let extra = COMPILE_FUEL.perTick;
    let halt = interpreter.run();
    for (; halt === 'wantsCollection' || halt === 'outOfFuel'; halt = interpreter.run()) {
      if (halt === 'wantsCollection') {
        const cost = interpreter.collect();
        const fromSavings = Math.min(cost, credit);
        credit = 0;
        this.savedFuel -= fromSavings;
        interpreter.fuel -= cost - fromSavings;
      } else {
        const topUp = Math.min(this.compileFuel.granted, Math.max(0, extra) - interpreter.fuel);
        this.compileFuel.granted -= topUp;
        interpreter.fuel += topUp;
        extra -= topUp;
        if (interpreter.fuel <= 0) break;
      }
    }
    if (halt === 'waiting') this.compileFuel.granted = 0;
    this.savedFuel += interpreter.fuel;
    this.waiting = halt === 'waiting';
    if (halt !== 'ended') return;
    this.status = this.traceback ? 'error' : 'done';
    if (this.traceback) this.error = tidyTraceback(this.traceback.take());
  }
}
