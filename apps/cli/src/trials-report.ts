import type { Season } from '@inktrack/formats';
import { spreadOf, successesOf, worstOf } from '@inktrack/protocol';
import type { HeadlessResult } from '@inktrack/runner';
import { sheetOf } from './sheet-report.ts';
import { printable, table } from './terminal.ts';

function scatter(results: HeadlessResult[]): string {
  const rows = results[0].robots.map(({ name }, seat) => {
    const runs = results.map(({ robots }) => robots[seat]);
    const { middle, mm, degrees } = spreadOf(runs);
    const failed = runs.filter(({ status }) => status === 'error').length;
    return [
      name,
      ...[middle.x, middle.y, middle.heading, mm, degrees].map((value) => value.toFixed(1)),
      String(failed),
    ];
  });
  return table(
    [['Robot', 'Mean x mm', 'Mean y mm', 'Mean heading', 'Spread mm', 'Spread deg', 'Failed'], ...rows],
    [0],
  );
}

function scores(results: HeadlessResult[], firstSeed: number, season: Season): string[] {
  const trials = results.flatMap(({ table: state, robots: [end] }, i) => {
    const sheet = state && sheetOf(season, state);
    return sheet
      ? [{ seed: (firstSeed + i) >>> 0, score: sheet.total, missions: sheet.missions.map(({ points }) => points), end }]
      : [];
  });
  if (trials.length === 0) return [];
  const rates = successesOf(trials).map(({ best, successes }, i) => [
    season.game.sheet.missions[i].name,
    String(best),
    `${Math.round((100 * successes) / trials.length)}%`,
  ]);
  const counts = [...new Set(trials.map(({ score }) => score))]
    .sort((a, b) => b - a)
    .map((score) => [String(score), String(trials.filter((trial) => trial.score === score).length)]);
  const { seed, score } = worstOf(trials);
  return [
    table([['Mission', 'Best', 'Reached in'], ...rates], [0]),
    table([['Score', 'Trials'], ...counts], []),
    `The worst scored ${score}. To record it, put --noise --seed ${seed} --record FILE in the place of --trials.`,
  ];
}

/** Where the robots ended, and on an FLL table how they scored. A spread is the root mean square about the mean. */
export function describeTrials(results: HeadlessResult[], firstSeed: number, season: Season | undefined): string {
  const failure = results.flatMap(({ robots }) => robots.filter(({ error }) => error)).slice(0, 1);
  return printable(
    [
      ...failure.map(({ name, error }) => `--- ${name}\n${error}`),
      `${results.length === 1 ? 'One trial' : `${results.length} trials`} with noise, from seed ${firstSeed}.\n${scatter(results)}`,
      ...(season ? scores(results, firstSeed, season) : []),
    ].join('\n\n'),
  );
}
