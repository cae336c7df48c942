import type { Program } from '@inktrack/formats';
import { type ProgramOptions, RunningProgram } from './running-program.ts';

/** For work outside a match, which runs in one go. */
const ONE_GO = { fuelPerTick: 6_000_000, savings: 6_000_000 };

/** A Python expression for this text, whatever it holds. */
function pythonText(text: string): string {
  return `bytes([${new TextEncoder().encode(text).join()}]).decode()`;
}

/** Not a function in `_boot`, since each frame below the program's own must be unwound and rewound on every tick. */
const runCode = (entry: string): string => `try: execfile(${entry}, {"__name__": "__main__", "__file__": ${entry}})
except SystemExit: pass
except BaseException as error: _boot.report(error)`;

/** MicroPython with the robot library already imported. Each program starts from a copy of it. */
export class PythonRuntime {
  private readonly library: Record<string, string>;
  private readonly snapshot: Uint8Array;

  /** `library` holds the sources of the `lib` folder, by their path within it. */
  constructor(
    private readonly module: WebAssembly.Module,
    library: Record<string, string>,
  ) {
    this.library = Object.fromEntries(Object.entries(library).map(([path, source]) => [`/lib/${path}`, source]));
    const boot = new RunningProgram({
      module,
      files: this.library,
      code: 'import _boot\n_boot.prepare()',
      budget: ONE_GO,
    });
    boot.tick();
    if (boot.status !== 'done')
      throw new Error(`The robot library did not load: ${boot.error ?? 'it ran out of fuel'}`);
    this.snapshot = boot.interpreter.snapshot();
  }

  start(program: Program, options: ProgramOptions = {}): RunningProgram {
    return this.launch(program, runCode(pythonText(program.entry)), options);
  }

  /** The entry file's syntax error, or null. Nothing of the program runs. */
  findSyntaxError(program: Program): string | null {
    const check = this.launch(program, `_boot.check(${pythonText(program.entry)})`, { budget: ONE_GO });
    check.tick();
    return check.error;
  }

  private launch(program: Program, code: string, options: ProgramOptions): RunningProgram {
    const { module, snapshot } = this;
    return new RunningProgram({ module, snapshot, files: { ...program.files, ...this.library }, code, ...options });
  }
}
