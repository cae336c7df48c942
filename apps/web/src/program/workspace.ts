import { type Program, singleFileProgram } from '@inktrack/formats';
import {
  type RobotChoice,
  type SeatRobot,
  type ServerMessages,
  STANDARD_CHOICE,
  type Welcome,
} from '@inktrack/protocol';
import { batch, computed, signal } from '@preact/signals';
import { type Draft, saveDraft, savedDraft } from '../room/saved.ts';
import type { Place } from './mistakes/failure.ts';
import { Mistakes } from './mistakes/mistakes.ts';
import { isSameProject } from './same-project.ts';

const CONSOLE_CHARACTERS = 20_000;
const PAUSE_MS = 30_000;
const BREATH_MS = 3000;

export function isSameProgram(a: Program, b: Program): boolean {
  const paths = Object.keys(a.files);
  return (
    a.entry === b.entry &&
    paths.length === Object.keys(b.files).length &&
    paths.every((path) => a.files[path] === b.files[path])
  );
}

export interface WorkspaceOptions {
  /** Whether it starts from the tab's draft, and keeps that up to date. It does, unless told otherwise. */
  usesTabDraft?: boolean;
  /** Takes the place of the room's starter program. */
  starter?: Program;
}

/** A player's project as they edit it, the one their robot has, and what that has printed. */
export class Workspace {
  /** Undefined until there is work of the player's own. Change it through the methods. */
  readonly draft = signal<Draft | undefined>(undefined);
  private readonly onRobot = signal<Program>(singleFileProgram(''));
  private readonly chosenPath = signal('');
  readonly robot = signal<SeatRobot>({ ...STANDARD_CHOICE, fit: null });
  readonly shown = computed<Draft>(() => {
    const { fit: _, ...robot } = this.robot.value;
    return this.draft.value ?? { name: '', program: this.onRobot.value, robot };
  });
  /** The file in the editor. */
  readonly path = computed(() => {
    const { entry, files } = this.shown.value.program;
    return Object.hasOwn(files, this.chosenPath.value) ? this.chosenPath.value : entry;
  });
  readonly isUnsent = computed(
    () =>
      !isSameProgram(this.shown.value.program, this.onRobot.value) ||
      this.shown.value.robot.fitted !== this.robot.value.fitted ||
      this.hasUnsentRobot.value,
  );
  readonly hasUnsentRobot = computed(() => this.shown.value.robot.own?.text !== this.robot.value.own?.text);
  /** What the last project or the starter took the place of. */
  readonly replaced = signal<Draft | undefined>(undefined);
  /** What the server is checking. Without a program, it is only the robot. */
  readonly pending = signal<{ program?: Program } | undefined>(undefined);
  /** The syntax error for which the draft was sent back. */
  readonly rejection = signal<string | undefined>(undefined);
  readonly isCheckingRobot = signal(false);
  readonly printed = signal('');
  readonly traceback = signal<string | undefined>(undefined);
  readonly mistakes = new Mistakes(computed(() => this.shown.value.program));
  /** A line for the editor to turn to. The editor clears it. */
  readonly destination = signal<{ line: number; takesCursor: boolean } | undefined>(undefined);
  /** The files that can be brought back, the latest last. */
  readonly deleted = signal<{ path: string; source: string }[]>([]);

  private starter: Program;
  private editedAt = -Infinity;

  constructor(private readonly options: WorkspaceOptions = {}) {
    const { usesTabDraft = true, starter } = options;
    this.starter = starter ?? singleFileProgram('');
    this.draft.value =
      (usesTabDraft ? savedDraft() : undefined) ?? (starter && { name: '', program: starter, robot: STANDARD_CHOICE });
  }

  /** Whether the player is in the middle of a change that they have not sent. */
  get isBeingEdited(): boolean {
    return performance.now() - this.editedAt < PAUSE_MS && this.isUnsent.peek();
  }

  get isBeingTyped(): boolean {
    return performance.now() - this.editedAt < BREATH_MS;
  }

  welcomed({ program, starter, robot }: Welcome): void {
    this.starter = this.options.starter ?? singleFileProgram(starter);
    batch(() => {
      this.onRobot.value = program ?? singleFileProgram(starter);
      this.robot.value = robot ?? { ...STANDARD_CHOICE, fit: null };
    });
  }

  /** From now on, this is the starter that can be brought back. */
  offerStarter(starter: Program): void {
    this.options.starter = starter;
    this.starter = starter;
  }

  show(path: string): void {
    this.chosenPath.value = path;
  }

  goTo({ path, line }: Place, takesCursor = true): void {
    batch(() => {
      this.show(path);
      this.destination.value = { line, takesCursor };
    });
  }

  addFile(path: string, source = ''): void {
    const { entry, files } = this.shown.value.program;
    batch(() => {
      this.change({ program: { entry, files: { ...files, [path]: source } } });
      this.goTo({ path, line: 1 });
    });
  }

  renameFile(from: string, to: string): void {
    const { entry, files } = this.shown.value.program;
    const renamed = Object.entries(files).map(([path, source]) => [path === from ? to : path, source]);
    batch(() => {
      this.change({ program: { entry: entry === from ? to : entry, files: Object.fromEntries(renamed) } });
      this.show(to);
    });
  }

  deleteFile(path: string): void {
    const { entry, files } = this.shown.value.program;
    const { [path]: source, ...others } = files;
    batch(() => {
      this.deleted.value = [...this.deleted.value, { path, source }];
      this.change({ program: { entry, files: others } });
    });
  }

  /** If its name has been taken since, it comes back with a number. */
  undelete(): void {
    const last = this.deleted.value.at(-1);
    if (!last) return;
    const taken = Object.keys(this.shown.value.program.files).map((each) => each.toLowerCase());
    let { path } = last;
    for (let number = 2; taken.includes(path.toLowerCase()); number++)
      path = last.path.replace(/(\.\w+)?$/, `_${number}$&`);
    batch(() => {
      this.deleted.value = this.deleted.value.slice(0, -1);
      this.addFile(path, last.source);
    });
  }

  edit(source: string): void {
    const { entry, files } = this.shown.value.program;
    this.change({ program: { entry, files: { ...files, [this.path.value]: source } } });
    this.editedAt = performance.now();
  }

  /** Takes the project as a team-mate's change has left it. */
  receive(program: Program): void {
    this.change({ program });
  }

  chooseEntry(entry: string): void {
    this.change({ program: { ...this.shown.value.program, entry } });
  }

  chooseRobot(robot: Partial<RobotChoice>): void {
    this.change({ robot: { ...this.shown.value.robot, ...robot } });
  }

  /** With a program, such as the one that the blocks make, all of it changes in one step. */
  setBlocks(part: Partial<Pick<Draft, 'blocks' | 'editing' | 'program'>>): void {
    this.change(part);
  }

  /** A project gets a robot to fit, unless one was picked. One that is opened again, as after a change elsewhere, keeps its robot. */
  open(name: string, program: Program): void {
    const before = this.shown.value;
    const isAgain = before.name === name && isSameProject(before.program, program);
    this.replace({
      name,
      program,
      robot: isAgain || before.robot.own ? before.robot : { fitted: true, corrections: {} },
    });
  }

  restoreStarter(): void {
    this.replace({ name: '', program: this.starter, robot: { ...STANDARD_CHOICE, own: this.shown.value.robot.own } });
  }

  /** The blocks stay, unless the draft brings its own. */
  replace(draft: Draft): void {
    batch(() => {
      const before = this.shown.value;
      this.replaced.value = isSameProgram(before.program, this.starter) ? undefined : before;
      this.chosenPath.value = '';
      this.deleted.value = [];
      this.mistakes.clear();
      this.change({ ...draft, blocks: draft.blocks ?? before.blocks, editing: draft.editing });
    });
  }

  /** Takes up saved work. Anything else that was being worked on can be brought back. */
  load(draft: Draft): void {
    if (this.draft.value && !isSameProgram(this.draft.value.program, draft.program)) this.replace(draft);
    else this.change(draft);
  }

  checked({ error, robot }: ServerMessages['checked']): void {
    batch(() => {
      const program = this.pending.value?.program ?? this.onRobot.value;
      this.robot.value = robot;
      // A syntax error has no calls to trace back through.
      this.rejection.value = error?.replace(/^Traceback.*\n/, '');
      this.pending.value = undefined;
      if (this.rejection.value !== undefined) return this.fail(this.rejection.value, program, true);
      this.onRobot.value = program;
      this.clearConsole();
    });
  }

  hear({ kind, text }: ServerMessages['printout']): void {
    if (kind === 'error') {
      this.traceback.value = text;
      if (!this.rejection.value) this.fail(text, this.onRobot.value, !this.isBeingEdited);
    } else this.printed.value = (this.printed.value + text).slice(-CONSOLE_CHARACTERS);
  }

  /** Shows the error that a program had in its trial, as if it had run here. */
  failElsewhere(report: string, program: Program): void {
    this.traceback.value = report;
    this.fail(report, program, !this.isBeingEdited);
  }

  clearConsole(): void {
    this.printed.value = '';
    this.traceback.value = undefined;
    if (!this.rejection.value) this.mistakes.clear();
  }

  /** A program may fail long after its start, and must not then pull the player away from what they are typing. */
  private fail(report: string, program: Program, turnsToIt: boolean): void {
    this.mistakes.note(report, program);
    const place = this.mistakes.place.value;
    if (place && turnsToIt) this.goTo(place, false);
  }

  private change(part: Partial<Draft>): void {
    this.draft.value = { ...this.shown.value, ...part };
    this.rejection.value = undefined;
    if (this.options.usesTabDraft ?? true) saveDraft(this.draft.value);
  }
}
