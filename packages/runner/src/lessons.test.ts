import { basename } from 'node:path';
import { LESSON_LIMITS } from '@inktrack/formats/lesson';
import { checkSetup } from '@inktrack/match';
import { describe, expect, test } from 'vitest';
import { BUILTIN_LESSONS, lessonFilesIn, loadLesson } from './lesson-files.ts';
import { playStep, setupOfStep } from './lesson-trial.ts';

/** The goal with its tolerances and its time scaled. Below 1 it is harder. */
function scaled(goal, factor) {
  const changed = { ...goal, seconds: factor * (goal.seconds ?? LESSON_LIMITS.usualSeconds) };
  for (const [name, terms] of Object.entries(goal)) {
    if (terms.within) changed[name] = { ...terms, within: factor * terms.within };
    if (name === 'survive' || name === 'travel') changed[name] = terms / factor;
  }
  return changed;
}

/** A start that is slightly off stands in for a small change in the physics. */
function nudged(step, side, factor) {
  const [{ x, y, heading }] = checkSetup(setupOfStep(step, step.starter)).starts;
  return {
    ...step,
    goal: scaled(step.goal, factor),
    start: { x: x + 2 * side, y: y - side, heading: heading + side / 2 },
  };
}

const files = lessonFilesIn(BUILTIN_LESSONS);

test('six lessons are built in', () => {
  expect(files).toHaveLength(6);
});

describe.each(files.map((file) => [basename(file), loadLesson(file)]))('%s', (_name, { steps }) => {
  describe.each(steps)('$title', (step) => {
    test('its solution passes, also from a nudged start with a fifth less room and time', async () => {
      for (const each of [step, nudged(step, -1, 0.8)])
        expect(await playStep(each, step.solution)).toMatchObject({ state: 'passed', traceback: null });
    });

    test('its starter runs but does not pass, even with a fifth more room and time', async () => {
      for (const each of [step, nudged(step, 1, 1.2)])
        expect(await playStep(each, step.starter)).toMatchObject({ state: 'failed', traceback: null });
    });
  });
});

test('the last lesson’s bot beats the easy bot in most seeds, and not only its own', async () => {
  const step = loadLesson(files[5]).steps.at(-1);
  expect(step).toMatchObject({ rivals: ['easy'], goal: { win: true } });
  let wins = 0;
  for (let seed = 101; seed <= 110; seed++)
    if ((await playStep({ ...step, seed }, step.solution)).state === 'passed') wins++;
  expect(wins).toBeGreaterThanOrEqual(7);
});
