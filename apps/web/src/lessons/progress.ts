// Which steps this browser has passed. Where storage is blocked or full, that lasts as long as the page.
import { signal } from '@preact/signals';

const KEY = 'inktrack.lessons';

function stored(): unknown[] {
  try {
    const { version, passed } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return version === 1 && Array.isArray(passed) ? passed : [];
  } catch {
    return [];
  }
}

const passed = signal(new Set(stored()));

const merge = (...more: string[]): void => {
  passed.value = new Set([...passed.peek(), ...stored(), ...more]);
};
addEventListener('storage', ({ key }) => key === KEY && merge());

/** A step is known by its title, so that a teacher can add or move steps. */
export const keyOfStep = (lessonId: string, stepTitle: string): string => `lesson/${lessonId}/${stepTitle}`;

export const hasPassed = (lessonId: string, stepTitle: string): boolean =>
  passed.value.has(keyOfStep(lessonId, stepTitle));

export function notePassed(key: string): void {
  merge(key);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, passed: [...passed.peek()] }));
  } catch {
    // See the top of the file.
  }
}

/** The first step that is still to do, or the first of all. It counts from 1. */
export const stepToResume = (lessonId: string, stepTitles: string[]): number =>
  stepTitles.findIndex((title) => !hasPassed(lessonId, title)) + 1 || 1;
