export const LESSONS_PATH = '/lessons';

/** Steps count from 1. Without one, the address leads to where the pupil has got to. */
export const lessonPath = (id: string, step?: number): string =>
  `${LESSONS_PATH}/${encodeURIComponent(id)}${step === undefined ? '' : `/${step}`}`;

export interface LessonAddress {
  /** As the address spells it, and undefined for the list. */
  id?: string;
  step?: number;
}

export function lessonAddressIn(path: string): LessonAddress | undefined {
  const found = /^\/lessons(?:\/([^/]+)(?:\/(\d+))?)?\/?$/.exec(path);
  return found ? { id: found[1], step: found[2] === undefined ? undefined : Number(found[2]) } : undefined;
}
