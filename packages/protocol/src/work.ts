// A pupil's saved work, as it crosses the HTTP routes in docs/editor.md.
import type { Program } from '@inktrack/formats';
import type { RobotChoice } from './robot-choice.ts';

export interface Draft {
  /** The file or folder that it was opened from, or ''. */
  name: string;
  program: Program;
  robot: RobotChoice;
  /** Blockly's JSON. */
  blocks?: string;
  /** Which of the two is being worked on. Without it, the Python is. */
  editing?: 'python' | 'blocks';
}

export const WORK_VERSION = 1;
/** How many revisions a save may name as its forerunners. */
export const MOST_FORERUNNERS = 20;

export interface SaveRequest {
  version: typeof WORK_VERSION;
  /** The page names its revision, so that it knows it again even if the answer is lost. */
  id: string;
  /** The revisions that this one was made from. It is refused if the slot's latest is none of them. */
  after: string[];
  /** Whether it takes the place of different work, which thinning must then spare. */
  isFreshStart: boolean;
  draft: Draft;
}

export interface RevisionSummary {
  id: string;
  /** In ms since 1970. */
  savedAt: number;
  /** Of Python, in all its files. */
  lines: number;
}

export interface Revision extends RevisionSummary {
  version: typeof WORK_VERSION;
  draft: Draft;
}

export const WORK_PROBLEMS = [
  'badMessage',
  'noSuchRevision',
  'changedElsewhere',
  'tooLarge',
  'tooFast',
  'storageFailed',
  'deviceFull',
  'diskFull',
] as const;
export type WorkProblem = (typeof WORK_PROBLEMS)[number];
