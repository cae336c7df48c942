import type { Dialect, Program } from '@inktrack/formats';
import { dialectOf } from './dialect.ts';
import { Files, LIBRARY_ROOT, PROJECT_ROOT } from './files.ts';
import { forFullPython } from './full-python.ts';
import type { Image } from './interpreter.ts';
import type { Piece } from './memory.ts';
import { type ProgramOptions, RunningProgram } from './running-program.ts';

/** For work outside a match, which runs in one go. */
const ONE_GO = { fuelPerTick: 6_000_000, savings: 6_000_000 };
const BOOTING = { fuelPerTick: 50_000_000, savings: 50_000_000 };

/** A larger heap makes every collection dearer, so only programs with much code to compile get it. */
const HEAPS = { usualBytes: 448 * 1024, largeBytes: 1536 * 1024, largeFromCharacters: 20_000 };

/** A Python expression for this text, whatever it holds. */
function pythonText(text: string): string {
  return `bytes([${new TextEncoder().encode(text).join()}]).decode()`;
}

/** Not a function in `_boot`, since each frame below the program's own must be unwound and rewound on every tick. */
const runCode = (entry: string): string => `try:
 execfile(${entry}, _boot.main_scope(${entry}))
 _boot.linger()
except SystemExit: pass
except BaseException as error: _boot.report(error)`;

const mounted = (root: string, files: Record<string, string>): [string, string][] =>
  Object.entries(files).map(([path, source]) => [`${root}/${path}`, source]);

/** Gives what `snapshotOf` once did, for the same module and library. */
export type Snapshots = (dialect: Dialect) => Piece[];

/** MicroPython with a dialect's library already imported. Each program starts from a copy of it. */
export class PythonRuntime {
  private readonly library: [string, string][];
  private readonly images = new Map<string, Required<Image>>();

  /** `library` holds the sources of the `lib` folder, by their path within it. */
  constructor(
    private readonly module: WebAssembly.Module,
    library: Record<string, string>,
    private readonly snapshots?: Snapshots,
  ) {
    this.library = mounted(LIBRARY_ROOT, library);
    this.imageFor('pybricks', HEAPS.usualBytes);
  }

  start(program: Program, options: ProgramOptions & { dialect?: Dialect } = {}): RunningProgram {
    const dialect = options.dialect ?? dialectOf(program);
    return this.launch(dialect === 'ev3dev2' ? forFullPython(program) : program, runCode, dialect, options);
  }

  /** The entry file's syntax error, or null. Nothing of the program runs. */
  findSyntaxError(program: Program): string | null {
    const check = this.launch(program, (entry) => `_boot.check(${entry})`, 'pybricks', { budget: ONE_GO });
    check.tick();
    return check.error;
  }

  /** The memory that a program of the usual size starts from. */
  snapshotOf(dialect: Dialect): Piece[] {
    return this.imageFor(dialect, HEAPS.usualBytes).snapshot;
  }

  private launch(
    program: Program,
    code: (entry: string) => string,
    dialect: Dialect,
    options: ProgramOptions,
  ): RunningProgram {
    const characters = Object.values(program.files).reduce((sum, source) => sum + source.length, 0);
    const image = this.imageFor(dialect, characters < HEAPS.largeFromCharacters ? HEAPS.usualBytes : HEAPS.largeBytes);
    const entry = `${PROJECT_ROOT}/${program.entry}`;
    const slash = entry.lastIndexOf('/');
    const files = new Files([...mounted(PROJECT_ROOT, program.files), ...this.library], entry.slice(0, slash));
    return new RunningProgram({ image, files, code: code(pythonText(entry.slice(slash + 1))), ...options });
  }

  private imageFor(dialect: Dialect, heapBytes: number): Required<Image> {
    const key = `${dialect} ${heapBytes}`;
    const known = this.images.get(key);
    if (known) return known;
    const blank = { module: this.module, heapBytes };
    const kept = heapBytes === HEAPS.usualBytes ? this.snapshots?.(dialect) : undefined;
    const image = { ...blank, snapshot: kept ?? this.boot(blank, dialect) };
    this.images.set(key, image);
    return image;
  }

  private boot(image: Image, dialect: Dialect): Piece[] {
    const code = `import _boot\ntry: _boot.prepare("${dialect}")\nexcept Exception as error: _boot.report(error)`;
    const boot = new RunningProgram({ image, files: new Files(this.library, '/'), code, budget: BOOTING });
    boot.tick();
    if (boot.status !== 'done')
      throw new Error(`The robot library did not load: ${boot.error ?? 'it ran out of fuel'}`);
    return boot.interpreter.snapshot();
  }
}
