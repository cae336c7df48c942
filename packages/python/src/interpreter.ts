import { PENDING } from '@inktrack/protocol';
import { type Context, Contexts } from './contexts.ts';
import { FIRST_DESCRIPTOR, FileCalls } from './file-calls.ts';
import { Errno, type Files } from './files.ts';
import { type Piece, SandboxMemory, VALUE_BYTES } from './memory.ts';

const PYSTACK_WORDS = 4096;
/** The most that one garbage collection may cost. It cannot pause, so it needs a limit of its own. */
const COLLECTION_FUEL_PER_BYTE = 12;
/** Files and the clock cost as much as a device call. */
const CALL_FUEL = 400;
const WRITE_FUEL = 50;
const BYTES_PER_FUEL = 32;
/** A thread that does not wait lets another run after this much. */
const TURN_FUEL = 4000;
const NEVER = -0x8000_0000;
const CALLABLE_PROXY = [7, 2];
/** By the number that the sandbox gives when it pauses. */
const PAUSES = ['outOfFuel', 'wantsCollection', 'turnIsOver'] as const;

type Exports = Record<
  | '__wasm_call_ctors'
  | 'malloc'
  | 'mp_js_init'
  | 'proxy_c_init'
  | 'mp_js_register_js_module'
  | 'run'
  | 'get_fuel'
  | 'set_fuel'
  | 'set_turn_end'
  | 'thread_state'
  | 'get_stack'
  | 'set_stack'
  | 'collect',
  (...values: number[]) => number
>;

/** What an interpreter starts from: a snapshot of another with the same heap, or else nothing. */
export interface Image {
  module: WebAssembly.Module;
  heapBytes: number;
  snapshot?: Piece[];
}

/** A thread that does not have the interpreter. */
export interface Paused {
  context: Context;
  halt: Halt;
  code: Code;
  answerAt: number;
}

interface Code {
  address: number;
  bytes: number;
}

/** All that an interpreter can reach. */
export interface Host {
  files: Files;
  seed: number;
  nowMs(): number;
  opened(path: string, bytes: number): void;
  write(bytes: Uint8Array): void;
  /** Answers Python's `_host(...)`, given the address of its first value, and of the `count` values after it. */
  call(memory: SandboxMemory, first: number, rest: number, count: number): number;
}

/** An answer to `_host(...)` that makes it raise an exception. */
export const RAISE = -Infinity;
/** The bridge cannot carry an exception, but a text that is not UTF-8 raises this as it arrives. */
export const RAISED_ERROR = 'UnicodeError';
const NOT_UTF8 = 0xff;

export type Halt = 'ended' | 'waiting' | (typeof PAUSES)[number];

function refuse(name: string): () => number {
  if (name.startsWith('__syscall')) return () => -Errno.notSupported;
  if (name.startsWith('fd_')) return () => Errno.notSupported;
  return () => {
    throw new WebAssembly.RuntimeError(`${name} is not available`);
  };
}

/** One instance of the rewritten MicroPython. Any of its methods may throw if the program has wrecked it. */
export class Interpreter {
  /** What the call that halted with 'waiting' returns on the next run. */
  answer = 0;
  /** What the next run may spend. It goes below 0 by as much as the last step overshot. */
  fuel = 0;
  private readonly memory: SandboxMemory;
  private readonly wasm: Exports;
  /** Its `run`. The object of exports is slow to look things up in. */
  private readonly enter: Exports['run'];
  private readonly contexts: Contexts;
  private readonly collectionFuel: number;
  private halt: Halt = 'ended';
  /** Where the call that halted with 'waiting' expects its answer. */
  private answerAt = 0;
  private collecting = false;
  private code: Code = { address: 0, bytes: 0 };
  private blankThread: Paused | undefined;
  private takingTurns = false;
  private result = 0;
  private brokenText = 0;

  constructor(
    { module, heapBytes, snapshot }: Image,
    private readonly host: Host,
  ) {
    this.memory = new SandboxMemory(heapBytes);
    this.collectionFuel = COLLECTION_FUEL_PER_BYTE * heapBytes;
    const granted = this.grantedImports();
    const imports = Object.fromEntries(
      WebAssembly.Module.imports(module).map(({ name }) => [name, granted[name] ?? refuse(name)]),
    );
    this.wasm = new WebAssembly.Instance(module, { env: imports, wasi_snapshot_preview1: imports }).exports as Exports;
    this.enter = this.wasm.run;
    this.contexts = new Contexts(this.memory, this.wasm);
    this.wasm.set_fuel(this.collectionFuel);
    if (snapshot) this.memory.paste(snapshot);
    else this.boot(heapBytes);
  }

  snapshot(): Piece[] {
    return this.memory.usedPieces();
  }

  /** Sets the Python code that `run` executes, and the code with which a new thread starts. */
  load(code: string, threadCode: string): void {
    this.code = this.allocateText(code);
    this.result = this.wasm.malloc(VALUE_BYTES + 1);
    this.brokenText = this.result + VALUE_BYTES;
    this.memory.bytes[this.brokenText] = NOT_UTF8;
    this.blankThread = { ...this.pauseThread(), code: this.allocateText(threadCode) };
  }

  newThread(): Paused | undefined {
    return this.blankThread;
  }

  /** Only a thread that waits, or whose turn is over, may be put aside. */
  pauseThread(): Paused {
    return { context: this.contexts.save(), halt: this.halt, code: this.code, answerAt: this.answerAt };
  }

  resumeThread({ context, halt, code, answerAt }: Paused): void {
    this.fuel -= CALL_FUEL + Math.ceil(this.contexts.restore(context) / BYTES_PER_FUEL);
    this.halt = halt;
    this.code = code;
    this.answerAt = answerAt;
  }

  /** Runs, or carries on, until something halts it. */
  run(takingTurns: boolean): Halt {
    // A turn ends a little before the fuel does, or a loop could always run dry at a place where it cannot hand over.
    if (takingTurns || this.takingTurns)
      this.wasm.set_turn_end(takingTurns ? Math.max(this.fuel - TURN_FUEL, Math.floor(this.fuel / 4)) : NEVER);
    this.takingTurns = takingTurns;
    if (this.halt === 'waiting') this.memory.setNumberValue(this.answerAt, this.answer);
    const resume = this.halt === 'ended' ? 0 : 1;
    this.halt = 'ended';
    this.fuel = this.enter(this.code.address, this.code.bytes, this.result, resume, this.fuel);
    return this.halt;
  }

  /** Collects garbage while the program is halted, and returns what that cost. The program's fuel is untouched. */
  collect(others: Paused[]): number {
    const { wasm } = this;
    wasm.set_fuel(this.collectionFuel);
    this.collecting = true;
    this.contexts.exposing(
      others.map(({ context }) => context),
      wasm.collect,
    );
    this.collecting = false;
    return this.collectionFuel - wasm.get_fuel();
  }

  private boot(heapBytes: number): void {
    const { wasm, memory } = this;
    wasm.__wasm_call_ctors();
    wasm.mp_js_init(PYSTACK_WORDS, heapBytes);
    wasm.proxy_c_init();
    // `_host` is a proxy for a JavaScript function that does not exist. Calling it lands in `call2` or `calln`.
    const proxy = wasm.malloc(VALUE_BYTES);
    memory.setInt(proxy, CALLABLE_PROXY[0]);
    memory.setInt(proxy + 4, CALLABLE_PROXY[1]);
    wasm.mp_js_register_js_module(this.allocateText('_host').address, proxy);
  }

  private allocateText(text: string): Code {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const address = this.wasm.malloc(bytes.length);
    this.memory.bytes.set(bytes, address);
    return { address, bytes: bytes.length - 1 };
  }

  /** This and `call` return 1 to make the program pause. */
  private pause(halt: Halt): number {
    if (this.collecting) throw new WebAssembly.RuntimeError('garbage collection took too long');
    this.halt = halt;
    return 1;
  }

  private call(first: number, rest: number, count: number, result: number): number {
    const answer = this.host.call(this.memory, first, rest, count);
    this.answerAt = result;
    if (answer === PENDING) return this.pause('waiting');
    if (answer === RAISE) this.memory.setStringValue(result, this.brokenText, 1);
    else this.memory.setNumberValue(result, answer);
    return 0;
  }

  private grantedImports(): WebAssembly.ModuleImports {
    const { memory, host } = this;
    const files = new FileCalls(memory, host.files, (path, bytes) => host.opened(path, bytes));
    const charged = (answer: number, fuel = CALL_FUEL): number => {
      this.wasm.set_fuel(this.wasm.get_fuel() - fuel);
      return answer;
    };
    return {
      memory: memory.wasm,
      pause: (reason: number) => this.pause(PAUSES[reason]),
      call0: (_target: number, result: number) => memory.setNumberValue(result, Number.NaN),
      call1: (_target: number, _bound: number, _first: number, result: number) =>
        memory.setNumberValue(result, Number.NaN),
      call2: (_target: number, _bound: number, first: number, second: number, result: number) =>
        this.call(first, second, 1, result),
      calln: (_target: number, _bound: number, count: number, values: number, result: number) =>
        this.call(values, values + VALUE_BYTES, count - 1, result),
      mp_js_ticks_ms: () => charged(host.nowMs()),
      mp_js_time_ms: () => charged(host.nowMs()),
      mp_js_random_u32: () => host.seed,
      __syscall_stat64: (path: number, result: number) => charged(files.stat(path, result)),
      __syscall_openat: (_folder: number, path: number, flags: number) => charged(files.open(path, flags)),
      __syscall_getdents64: (descriptor: number, target: number) => charged(files.list(descriptor, target)),
      __syscall_getcwd: (target: number, room: number) => charged(files.getWorkingFolder(target, room)),
      __syscall_chdir: (path: number) => charged(files.setWorkingFolder(path)),
      __syscall_mkdirat: (_folder: number, path: number) => charged(host.files.create(files.pathAt(path))),
      __syscall_rmdir: (path: number) => charged(host.files.remove(files.pathAt(path))),
      __syscall_unlinkat: (_folder: number, path: number) => charged(host.files.remove(files.pathAt(path))),
      __syscall_renameat: (_from: number, from: number, _to: number, to: number) =>
        charged(host.files.rename(files.pathAt(from), files.pathAt(to))),
      fd_read: (descriptor: number, target: number, _count: number, read: number) =>
        charged(files.wasiRead(descriptor, target, read), Math.floor(memory.buffer(target).length / BYTES_PER_FUEL)),
      fd_seek: (descriptor: number, offset: bigint, whence: number, result: number) =>
        charged(files.wasiSeek(descriptor, Number(offset), whence, result), WRITE_FUEL),
      fd_sync: () => 0,
      fd_close: (descriptor: number) => files.wasiClose(descriptor),
      fd_write: (descriptor: number, source: number, _count: number, written: number) => {
        const bytes = memory.buffer(source);
        const isPrint = descriptor < FIRST_DESCRIPTOR;
        if (isPrint) host.write(bytes);
        memory.setInt(written, bytes.length);
        return charged(
          isPrint ? 0 : files.wasiWrite(descriptor, bytes),
          WRITE_FUEL + Math.floor(bytes.length / BYTES_PER_FUEL),
        );
      },
      // What remains of the JavaScript bridge finds nothing there.
      lookup_attr: () => 0,
      has_attr: () => 0,
      js_check_existing: () => -1,
      proxy_js_free_obj: () => 0,
      emscripten_resize_heap: () => 0,
    };
  }
}
