import { join } from 'node:path';
import { BUILTIN_LESSONS, loadLesson, playStep } from '@inktrack/runner';
import type { Figure } from './figure.ts';

const DUELS = 100;

/** The last lesson's bot must be better than its rival, and not merely lucky in the lesson's own seed. */
export async function benchLessonBot(): Promise<Figure[]> {
  const { steps } = loadLesson(join(BUILTIN_LESSONS, '6-tron-bot.yaml'));
  const step = steps[steps.length - 1];
  const winsOf = async (code: typeof step.solution): Promise<number> => {
    let wins = 0;
    for (let seed = 1; seed <= DUELS; seed++) if ((await playStep({ ...step, seed }, code)).state === 'passed') wins++;
    return wins;
  };
  const unit = `of ${DUELS} duels`;
  return [
    { name: "The last lesson's solution beats the easy bot", value: await winsOf(step.solution), unit, atLeast: 75 },
    { name: "The last lesson's starter beats the easy bot", value: await winsOf(step.starter), unit, atMost: 10 },
  ];
}
