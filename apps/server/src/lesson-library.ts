import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Arena, InputError } from '@inktrack/formats';
import { LESSON_LIMITS, type Lesson, type Step, sourceOf } from '@inktrack/formats/lesson';
import type { LessonSummary, LessonView, StepView } from '@inktrack/protocol';
import { BUILTIN_LESSONS, lessonFilesIn, loadLesson } from '@inktrack/runner';

const ID_CHARACTERS = 60;

export interface LessonLibrary {
  list: LessonSummary[];
  views: Map<string, LessonView>;
  /** By the ids that the steps' setups name. */
  arenas: Map<string, Arena>;
}

/** A number in front only gives the order, so a lesson keeps its address and its pupils' work when that changes. */
function idOf(path: string): string {
  const name = basename(path)
    .normalize()
    .toLowerCase()
    .replace(/\.ya?ml(\.txt)?$/, '');
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['lesson'];
  if (words.length > 1 && /^\d+$/.test(words[0])) words.shift();
  return [...words.join('-')].slice(0, ID_CHARACTERS).join('');
}

function teachersFiles(dataFolder: string): string[] {
  const names = statSync(dataFolder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(dataFolder) : [];
  return names.filter((name) => /^lessons$/i.test(name)).flatMap((name) => lessonFilesIn(join(dataFolder, name)));
}

/** A teacher's lesson takes the place of a built-in one with the same id. */
function readLessons(dataFolder: string, warn: (message: string) => void): Map<string, Lesson> {
  const lessons = new Map(lessonFilesIn(BUILTIN_LESSONS).map((path) => [idOf(path), loadLesson(path)]));
  const paths = teachersFiles(dataFolder);
  if (paths.length > LESSON_LIMITS.files)
    warn(`Only the first ${LESSON_LIMITS.files} lessons in ${dataFolder} are offered.`);
  const taken = new Map<string, string>();
  for (const path of paths.slice(0, LESSON_LIMITS.files)) {
    const id = idOf(path);
    try {
      if (taken.has(id)) throw new InputError(`${path} has the same address as ${taken.get(id)}. Rename one of them.`);
      lessons.set(id, loadLesson(path));
      taken.set(id, path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`A lesson is left out. ${error.message}`);
    }
  }
  return lessons;
}

function viewOf(step: Step, arena: string): StepView {
  const { title, text, hints, starter, controls, goal, start, rivals, seed } = step;
  const solution = step.showSolution ? sourceOf(step.solution.filter(({ mark }) => mark !== 'hide')) : null;
  return { title, text, hints, starter, controls, goal, solution, setup: { arena, start, rivals, seed } };
}

/** The built-in lessons, and then the files in the data folder's `lessons`. */
export function readLessonLibrary(dataFolder: string, warn: (message: string) => void): LessonLibrary {
  const lessons = [...readLessons(dataFolder, warn)];
  const library: LessonLibrary = { list: [], views: new Map(), arenas: new Map() };
  for (const [place, [id, { title, summary, steps }]] of lessons.entries()) {
    const views = steps.map((step, i) => {
      if (step.arena === 'tron') return viewOf(step, step.arena);
      const arenaId = `lesson/${id}/${i + 1}`;
      library.arenas.set(arenaId, step.arena);
      return viewOf(step, arenaId);
    });
    const next = lessons.at(place + 1);
    library.views.set(id, { id, title, steps: views, next: next ? { id: next[0], title: next[1].title } : null });
    library.list.push({ id, title, summary, stepTitles: steps.map((step) => step.title) });
  }
  return library;
}
