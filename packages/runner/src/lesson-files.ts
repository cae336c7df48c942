import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Arena, InputError, LIMITS, parseArena } from '@inktrack/formats';
import { LESSON_LIMITS, type Lesson, parseLesson } from '@inktrack/formats/lesson';
import { checkSetup } from '@inktrack/match';
import { ASSETS } from './assets.ts';
import { setupOfStep } from './lesson-trial.ts';
import { reaching, readText } from './read-text.ts';

export const BUILTIN_LESSONS = join(ASSETS, 'lessons');

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

/** The paths of what is in a folder, but for hidden files. */
function pathsIn(folder: string): string[] {
  return reaching(folder, () =>
    statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(folder)
          .filter((name) => !/^[.~]/.test(name))
          .sort(inOrder)
          .map((name) => join(folder, name))
      : [],
  );
}

/** An editor may add `.txt` to a name without showing it. */
export const lessonFilesIn = (folder: string): string[] =>
  pathsIn(folder).filter((path) => /\.ya?ml(\.txt)?$/i.test(path));

/** A data folder keeps its `arenas` beside its `lessons`. */
function findArena(lessonPath: string, name: string): Arena | undefined {
  const folder = join(dirname(lessonPath), '..', 'arenas');
  const wanted = [name, `${name}.json`].map((each) => join(folder, each).toLowerCase());
  const path = pathsIn(folder).find((each) => wanted.includes(each.toLowerCase()));
  return path === undefined ? undefined : parseArena(readText(path, LIMITS.dataFileBytes), path);
}

/** Reads a lesson, and checks that each step's match can be set up. It runs no code. */
export function loadLesson(path: string): Lesson {
  const lesson = parseLesson(readText(path, LESSON_LIMITS.fileBytes), path, (name) => findArena(path, name));
  for (const [i, step] of lesson.steps.entries()) {
    try {
      checkSetup(setupOfStep(step, step.starter));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${path}, step ${i + 1}: ${error.message}`) : error;
    }
  }
  return lesson;
}
