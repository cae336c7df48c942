import type { Bout, Group, TableRow } from '@inktrack/protocol';
import type { Ledger } from './ledger.ts';

export type Tally = Omit<TableRow, 'rank'>;

/** One way to get from entrants to a champion. It books its first bouts as it is made. */
export interface Format {
  readonly groups: Group[];
  /** Books whatever a result or a withdrawal has made possible. */
  advance(): void;
  /** How many bouts it still expects to book. */
  unbooked(): number;
  /** The played bouts that count towards the standings. Without it, all do. */
  counts?(bout: Bout): boolean;
  /** What a bout is worth to the side in this seat. Without it, 3 for a win and 1 for a draw. */
  pointsFor?(bout: Bout, seat: number): number;
  /** What entrants are ranked by: the first number decides, then the next. More is better, and equals share a rank. */
  merit(tally: Tally, all: Tally[]): number[];
}

export type MakeFormat = (ledger: Ledger) => Format;

/** For sorting, the best first. */
export function byMerit(a: number[], b: number[]): number {
  const at = a.findIndex((value, i) => value !== b[i]);
  return at < 0 ? 0 : b[at] - a[at];
}
