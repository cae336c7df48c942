import { type Program, singleFileProgram } from '@inktrack/formats';
import { batch, computed, effect, signal } from '@preact/signals';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { FILE_NAME, failureOf } from './failure.ts';
import { quoted } from './python/expression.ts';
import { generate, type Python } from './python/generate.ts';
import { STARTER, TRON_STARTER } from './starter.ts';
import { type Fault, readStored, type Stored } from './stored.ts';

/** A workbench's blocks: the Python that they make, and how their run is going. It needs no Blockly. */
export class BlockWork {
  readonly session: Session;
  readonly isShown = computed(() => this.session.workspace.shown.value.editing === 'blocks');
  readonly starter = computed(() => {
    const { mode, phase } = this.session.view.value ?? {};
    // In its lobby, a room has not been told its game yet.
    return phase !== 'lobby' && (mode === 'tron' || mode === 'team-tron') ? TRON_STARTER : STARTER;
  });
  readonly stored = computed(() => this.session.workspace.shown.value.blocks ?? this.starter.value);
  /** Blocks that seemed sound, but that Blockly could not put together. */
  readonly refused = signal<string | undefined>(undefined);
  readonly read = computed<Stored | Fault>(() =>
    this.stored.value === this.refused.value ? 'damaged' : readStored(this.stored.value),
  );
  readonly tidy = computed(() => {
    const read = this.read.value;
    return typeof read === 'string' ? undefined : generate(read.program, 'tidy');
  });
  /** What a file or the starter took the place of. */
  readonly earlier = signal<string | undefined>(undefined);
  /** The marked copy, if the last program to be sent came from blocks. */
  readonly sent = signal<Python | undefined>(undefined);
  readonly runningId = computed(() => {
    const hub = this.session.hub.value;
    return this.workbench.isRunning.value && hub?.running ? this.sent.value?.marks[hub.mark - 1] : undefined;
  });
  readonly failure = computed(() => {
    const { rejection, traceback } = this.session.workspace;
    const report = rejection.value ?? traceback.value;
    return report && this.sent.value ? failureOf(report, this.sent.value) : undefined;
  });
  readonly selectedId = signal<string | undefined>(undefined);
  /** Set by the editor. Blockly reports a change a moment late, and this stores it at once. */
  flush: (() => void) | undefined;
  private readonly copies = new WeakMap<Program, Python>();
  private lastCopied: Program | undefined;

  constructor(private readonly workbench: Workbench) {
    this.session = workbench.session;
  }

  /** Makes Run send the blocks whenever they are shown. Returns a function that ends this. */
  attach(): () => void {
    const { session } = this;
    const stops = [
      effect(() => {
        session.substitute = this.isShown.value ? (copy) => this.programToRun(copy) : undefined;
      }),
      effect(() => {
        const program = session.workspace.pending.value?.program;
        if (!program) return;
        const copy = this.copies.get(program);
        // The error of one kind of program would make no sense as the other's.
        if (!copy !== !this.sent.peek()) session.workspace.clearConsole();
        this.sent.value = copy;
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      session.substitute = undefined;
    };
  }

  show(editing: 'python' | 'blocks'): void {
    this.flush?.();
    this.session.workspace.setBlocks({ editing, blocks: this.stored.peek() });
  }

  save(blocks: string): void {
    this.session.workspace.setBlocks({ blocks });
  }

  replace(blocks: string): void {
    this.flush?.();
    if (blocks === this.stored.peek()) return;
    batch(() => {
      this.earlier.value = this.stored.peek();
      this.save(blocks);
    });
  }

  /** Copies the code into the Python editor. The blocks stay, and the Python that was there can be brought back. */
  moveOn(): void {
    this.flush?.();
    const tidy = this.tidy.peek();
    if (!tidy) return;
    const { workspace } = this.session;
    const program = singleFileProgram(tidy.source);
    const { program: before, robot } = workspace.shown.peek();
    batch(() => {
      // An untouched copy must not push out the pupil's own Python as the one to go back to.
      if (before === this.lastCopied) return workspace.setBlocks({ program, editing: 'python' });
      workspace.replace({ name: '', program, robot, editing: 'python' });
      // Going back is for the Python alone, and must not undo later work on the blocks.
      const replaced = workspace.replaced.peek();
      workspace.replaced.value = replaced && { ...replaced, blocks: undefined, editing: 'python' };
    });
    this.lastCopied = program;
  }

  private programToRun(copy: 'tidy' | 'marked'): Program {
    this.flush?.();
    const read = this.read.peek();
    if (typeof read === 'string')
      return singleFileProgram(`print(${quoted(text.blocks.nothingToRun).code})`, FILE_NAME);
    const python = generate(read.program, copy);
    const program = singleFileProgram(python.source, FILE_NAME);
    this.copies.set(program, python);
    return program;
  }
}
