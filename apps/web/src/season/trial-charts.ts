// The scales of the charts of trials.

const MOST_BARS = 10;

/** The largest of 1, 2, 5, 10, 20 and so on that is no more than this. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((step) => step * power <= most) ?? 1);
}

export interface Bar {
  least: number;
  most: number;
  runs: number;
}

/** A bar for each score, the highest first. If there are too many, neighbours share one. */
export function scoreBars(scores: number[]): Bar[] {
  const different = [...new Set(scores)].sort((a, b) => b - a);
  const range = different[0] - different[different.length - 1];
  const width = different.length > MOST_BARS ? 5 * Math.ceil(range / (MOST_BARS - 1) / 5) : 1;
  return [...new Set(different.map((score) => width * Math.floor(score / width)))].map((least) => ({
    least,
    most: least + width - 1,
    runs: scores.filter((score) => score >= least && score < least + width).length,
  }));
}
