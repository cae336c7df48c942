import type { Piece, SandboxMemory } from './memory.ts';

const STACK_TOP = 65536;
/** MicroPython's `mp_state_thread_t`, and where in it the two ends of the Python stack are kept. */
const ThreadState = { bytes: 48, pystackStart: 8, pystackCurrent: 16 } as const;
const MOST_PYSTACK_BYTES = 65536;

export interface StackExports {
  thread_state(): number;
  get_stack(): number;
  set_stack(pointer: number): void;
}

/** The memory that is one paused thread's own: its C stack, its Python stack, its frames and its interpreter state. */
export interface Context {
  stackPointer: number;
  pieces: Piece[];
}

/** All threads use the same stacks, so one that is not running is kept outside the sandbox as a copy. */
export class Contexts {
  constructor(
    private readonly memory: SandboxMemory,
    private readonly wasm: StackExports,
  ) {}

  save(): Context {
    const { memory, wasm } = this;
    const state = wasm.thread_state();
    const pystack = memory.int(state + ThreadState.pystackStart);
    const stackPointer = wasm.get_stack();
    const ranges = [
      [state, state + ThreadState.bytes],
      [stackPointer, STACK_TOP],
      [pystack, Math.min(memory.int(state + ThreadState.pystackCurrent), pystack + MOST_PYSTACK_BYTES)],
      [memory.frameBuffer, memory.frameBuffer + 4],
      [memory.int(memory.frameBuffer), memory.bytes.length],
    ];
    return {
      stackPointer,
      pieces: ranges.map(([address, end]) => ({ address, bytes: memory.bytes.slice(address, end) })),
    };
  }

  /** Returns how many bytes it copied. */
  restore({ stackPointer, pieces }: Context): number {
    this.wasm.set_stack(stackPointer);
    this.memory.paste(pieces);
    return pieces.reduce((sum, { bytes }) => sum + bytes.length, 0);
  }

  /** Runs `collect` with these contexts laid in front of the running thread's frames, where it looks for pointers. */
  exposing(contexts: Context[], collect: () => void): void {
    const { memory } = this;
    const innermost = memory.int(memory.frameBuffer);
    let start = innermost;
    for (const { bytes } of contexts.flatMap(({ pieces }) => pieces)) {
      start -= (bytes.length + 3) & ~3;
      if (start <= memory.frameBuffer) throw new RangeError('The threads do not fit in the frame buffer.');
      memory.bytes.set(bytes, start);
    }
    memory.setInt(memory.frameBuffer, start);
    collect();
    memory.setInt(memory.frameBuffer, innermost);
  }
}
