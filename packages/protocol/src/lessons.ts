// Lessons as the server gives them to pages.
import type { Step } from '@inktrack/formats/lesson';
import type { BenchSetup } from './room.ts';

export interface LessonSummary {
  id: string;
  title: string;
  summary: string;
  stepTitles: string[];
}

export interface StepView extends Pick<Step, 'title' | 'text' | 'hints' | 'starter' | 'controls' | 'goal'> {
  setup: BenchSetup;
  /** Without its hidden lines. It is null unless the lesson offers to show it. */
  solution: string | null;
}

export interface LessonView {
  id: string;
  title: string;
  steps: StepView[];
  /** The lesson after this one in the list. */
  next: Pick<LessonSummary, 'id' | 'title'> | null;
}
