// Many runs of one launch, each with its own noise.
import type { Start } from '@inktrack/formats';

export const MOST_TRIALS = 100;

export interface Trial {
  seed: number;
  /** The whole score, and each mission's points in the order of the sheet. */
  score: number;
  missions: number[];
  end: Start;
  /** Where the robot drove, in mm: x, y, x, y and so on. */
  path: number[];
  /** The traceback, if the program failed. */
  error: string | null;
}

export interface Spread {
  /** The mean end pose. */
  middle: Start;
  /** The root mean square of the distances from it, and of the headings' differences. */
  mm: number;
  degrees: number;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const turnTo = (heading: number, from: number): number => ((((heading - from) % 360) + 540) % 360) - 180;

export function spreadOf(ends: Start[]): Spread {
  const [x, y] = [mean(ends.map((end) => end.x)), mean(ends.map((end) => end.y))];
  const first = ends[0].heading;
  const heading = turnTo(first + mean(ends.map((end) => turnTo(end.heading, first))), 0);
  const square = (value: number): number => value * value;
  return {
    middle: { x, y, heading },
    mm: Math.sqrt(mean(ends.map((end) => square(end.x - x) + square(end.y - y)))),
    degrees: Math.sqrt(mean(ends.map((end) => square(turnTo(end.heading, heading))))),
  };
}

/** The lowest score, and of those the one that ended farthest from the rest. */
export function worstOf<Run extends Pick<Trial, 'score' | 'end'>>(trials: Run[]): Run {
  const { middle } = spreadOf(trials.map(({ end }) => end));
  const strayed = ({ end }: Run): number =>
    (end.x - middle.x) * (end.x - middle.x) + (end.y - middle.y) * (end.y - middle.y);
  return trials.toSorted((a, b) => a.score - b.score || strayed(b) - strayed(a))[0];
}

/** For each mission, the most that any trial earned, and how many earned that. A mission that none scored has no successes. */
export function successesOf(trials: Pick<Trial, 'missions'>[]): { best: number; successes: number }[] {
  return (trials[0]?.missions ?? []).map((_, index) => {
    const points = trials.map(({ missions }) => missions[index]);
    const best = Math.max(...points);
    return { best, successes: best > 0 ? points.filter((each) => each === best).length : 0 };
  });
}
