import { PENDING } from '@inktrack/protocol';
import { Errno, ReadOnlyFiles } from './files.ts';
import { SandboxMemory, VALUE_BYTES } from './memory.ts';

const HEAP_BYTES = 384 * 1024;
const PYSTACK_WORDS = 4096;
/** The most that one garbage collection may cost. It cannot pause, so it needs a limit of its own. */
const COLLECTION_FUEL = 12 * HEAP_BYTES;
/** Files and the clock cost as much as a device call. */
const CALL_FUEL = 400;
const WRITE_FUEL = 50;
const CALLABLE_PROXY = [7, 2];

type Exports = Record<
  | '__wasm_call_ctors'
  | 'malloc'
  | 'mp_js_init'
  | 'proxy_c_init'
  | 'mp_js_register_js_module'
  | 'run'
  | 'get_fuel'
  | 'set_fuel'
  | 'collect',
  (...values: number[]) => number
>;

/** All that an interpreter can reach. */
export interface Host {
  files: Record<string, string>;
  seed: number;
  nowMs(): number;
  opened(path: string, bytes: number): void;
  write(bytes: Uint8Array): void;
  /** Answers Python's `_host(...)`, given the address of its first value, and of the `count` values after it. */
  call(memory: SandboxMemory, first: number, rest: number, count: number): number;
}

export type Halt = 'ended' | 'outOfFuel' | 'wantsCollection' | 'waiting';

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
  private readonly memory = new SandboxMemory(HEAP_BYTES);
  private readonly wasm: Exports;
  private halt: Halt = 'ended';
  private collecting = false;
  private code = 0;
  private codeBytes = 0;
  private result = 0;

  /** Starts from a snapshot of another interpreter if there is one, and otherwise from nothing. */
  constructor(
    module: WebAssembly.Module,
    private readonly host: Host,
    snapshot?: Uint8Array,
  ) {
    const granted = this.grantedImports();
    const imports = Object.fromEntries(
      WebAssembly.Module.imports(module).map(({ name }) => [name, granted[name] ?? refuse(name)]),
    );
    this.wasm = new WebAssembly.Instance(module, { env: imports, wasi_snapshot_preview1: imports }).exports as Exports;
    this.wasm.set_fuel(COLLECTION_FUEL);
    if (snapshot) this.memory.bytes.set(snapshot);
    else this.boot();
  }

  snapshot(): Uint8Array {
    return this.memory.bytes.slice(0, this.memory.unwindBuffer);
  }

  /** Sets the Python code that `run` executes. */
  load(code: string): void {
    this.code = this.allocateText(code);
    this.codeBytes = new TextEncoder().encode(code).length;
    this.result = this.wasm.malloc(VALUE_BYTES);
  }

  /** Runs, or carries on, until something halts it. */
  run(): Halt {
    const resume = this.halt === 'ended' ? 0 : 1;
    this.halt = 'ended';
    this.fuel = this.wasm.run(this.code, this.codeBytes, this.result, resume, this.fuel);
    return this.halt;
  }

  /** Collects garbage while the program is halted, and returns what that cost. The program's fuel is untouched. */
  collect(): number {
    const { wasm } = this;
    wasm.set_fuel(COLLECTION_FUEL);
    this.collecting = true;
    wasm.collect();
    this.collecting = false;
    return COLLECTION_FUEL - wasm.get_fuel();
  }

  private boot(): void {
    const { wasm, memory } = this;
    wasm.__wasm_call_ctors();
    wasm.mp_js_init(PYSTACK_WORDS, HEAP_BYTES);
    wasm.proxy_c_init();
    // `_host` is a proxy for a JavaScript function that does not exist. Calling it lands in `call2` or `calln`.
    const proxy = wasm.malloc(VALUE_BYTES);
    memory.setInt(proxy, CALLABLE_PROXY[0]);
    memory.setInt(proxy + 4, CALLABLE_PROXY[1]);
    wasm.mp_js_register_js_module(this.allocateText('_host'), proxy);
  }

  private allocateText(text: string): number {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const address = this.wasm.malloc(bytes.length);
    this.memory.bytes.set(bytes, address);
    return address;
  }

  /** This and `call` return 1 to make the program pause. */
  private pause(halt: Halt): number {
    if (this.collecting) throw new WebAssembly.RuntimeError('garbage collection took too long');
    this.halt = halt;
    return 1;
  }

  private call(first: number, rest: number, count: number, result: number): number {
    const answer = this.host.call(this.memory, first, rest, count);
    if (answer === PENDING) return this.pause('waiting');
    this.memory.setNumberValue(result, answer);
    return 0;
  }

  private grantedImports(): WebAssembly.ModuleImports {
    const { memory, host } = this;
    const files = new ReadOnlyFiles(memory, host.files, (path, bytes) => host.opened(path, bytes));
    const charged = (answer: number, fuel = CALL_FUEL): number => {
      this.wasm.set_fuel(this.wasm.get_fuel() - fuel);
      return answer;
    };
    return {
      memory: memory.wasm,
      pause: (collect: number) => this.pause(collect ? 'wantsCollection' : 'outOfFuel'),
      answer: (result: number) => memory.setNumberValue(result, this.answer),
      call2: (_target: number, _bound: number, first: number, second: number, result: number) =>
        this.call(first, second, 1, result),
      calln: (_target: number, _bound: number, count: number, values: number, result: number) =>
        this.call(values, values + VALUE_BYTES, count - 1, result),
      mp_js_ticks_ms: () => charged(host.nowMs()),
      mp_js_time_ms: () => charged(host.nowMs()),
      mp_js_random_u32: () => host.seed,
      __syscall_stat64: (path: number, result: number) => charged(files.stat(path, result)),
      __syscall_openat: (_folder: number, path: number, flags: number) => charged(files.open(path, flags)),
      fd_read: (descriptor: number, target: number, _count: number, read: number) =>
        files.read(descriptor, target, read),
      fd_close: (descriptor: number) => files.close(descriptor),
      fd_write: (_descriptor: number, source: number, _count: number, written: number) => {
        const bytes = memory.buffer(source);
        host.write(bytes);
        memory.setInt(written, bytes.length);
        return charged(0, WRITE_FUEL);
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
