import { singleFileProgram } from '@inktrack/formats';
import { sourceOf } from '@inktrack/formats/lesson';
import type { StepView } from '@inktrack/protocol';
import { computed, effect, signal, untracked } from '@preact/signals';
import { Workspace } from '../program/workspace.ts';
import { type KeptWork, keepWork } from '../work/kept-work.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { keyOfStep, notePassed } from './progress.ts';
import { RunWatch } from './run-watch.ts';
import { StepEditor } from './step-editor.ts';
import { landmarksOf } from './targets.tsx';

const FILE = 'main.py';

/** A pupil's stay on one step: its own code, kept apart from all other work, and how its runs have fared. */
export class StepRun {
  readonly workspace: Workspace;
  readonly work: KeptWork;
  readonly editor: StepEditor;
  readonly watch: RunWatch;
  readonly hintsShown = signal(0);
  readonly source = computed(() => this.workspace.shown.value.program.files[FILE] ?? '');
  readonly isStarter = computed(() => this.source.value === sourceOf(this.step.starter));
  private readonly key: string;

  constructor(
    lessonId: string,
    readonly step: StepView,
  ) {
    this.key = keyOfStep(lessonId, step.title);
    this.workspace = new Workspace({ usesTabDraft: false, starter: singleFileProgram(sourceOf(step.starter), FILE) });
    this.work = keepWork(this.workspace, this.key);
    this.editor = new StepEditor(step.starter);
    this.watch = new RunWatch(step.goal);
  }

  /** Puts the step on the workbench. Returns a function that takes it off. */
  mount(workbench: Workbench): () => void {
    const { session, screen } = workbench;
    const { workspace, watch, step } = this;
    session.workspace = workspace;
    session.observer = watch;
    let isSetUp = workbench.setup.peek() === step.setup;
    workbench.setup.value = step.setup;
    const stops = [
      // A step can be turned to while the server is out of reach.
      effect(() => {
        if (!session.online.value) return untracked(() => watch.interrupt());
        if (isSetUp || !session.view.value) return;
        isSetUp = true;
        untracked(() => workbench.reset());
      }),
      effect(() => {
        if (workspace.pending.value) watch.submitted();
      }),
      effect(() => {
        if (watch.verdict.value?.state === 'passed') notePassed(this.key);
      }),
      effect(() => screen.viewer.value?.openSketchpad().keepInView(landmarksOf(step.goal))),
    ];
    return () => {
      for (const stop of stops) stop();
      session.observer = undefined;
      this.work.stop();
    };
  }

  startAgain(workbench: Workbench): void {
    this.workspace.restoreStarter();
    this.workspace.clearConsole();
    this.watch.forget();
    workbench.reset();
  }
}
