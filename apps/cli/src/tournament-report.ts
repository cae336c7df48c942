import type { Tournament } from '@inktrack/tournament';
import { printable, table } from './terminal.ts';

const BAR_WIDTH = 30;

/** It shows only on a terminal. */
export class ProgressBar {
  show({ played, total }: Tournament['progress']): void {
    const filled = '#'.repeat(Math.floor((BAR_WIDTH * played) / total));
    this.write(`[${filled.padEnd(BAR_WIDTH, '.')}] ${played} of ${total} matches`);
  }

  clear(): void {
    this.write('');
  }

  private write(line: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  }
}

/** `errors` has the first error of each entrant that had one. */
export function tournamentJson(tournament: Tournament, errors: Map<string, string>, seconds: number): string {
  const standings = tournament.standings.map(({ entrant: name, isWithdrawn: _, ...row }) => ({
    name,
    ...row,
    error: errors.get(name) ?? null,
  }));
  return JSON.stringify(
    { matches: tournament.progress.played, seconds: Number(seconds.toFixed(2)), standings },
    null,
    2,
  );
}

export function describeTournament({ standings, leaders, progress }: Tournament, errors: Map<string, string>): string {
  const rows = standings.map(({ rank, entrant, rating, played, wins, draws, losses, points }) => [
    ...[rank, entrant.replace(/\s/g, ' '), rating.toFixed(1), played, wins, draws, losses, points].map(String),
    errors.has(entrant) ? 'its program failed' : '',
  ]);
  const header = ['Rank', 'Entrant', 'Rating', 'Played', 'Won', 'Drawn', 'Lost', 'Points', ''];
  const after = `after ${progress.played} ${progress.played === 1 ? 'match' : 'matches'}`;
  const headline =
    leaders.length === 1 ? `${leaders[0]} wins ${after}.` : `A tie between ${leaders.join(' and ')} ${after}.`;
  const failures = [...errors].map(([name, error]) => `--- ${name}\n${error.trimEnd()}`);
  return printable([...failures, `${headline}\n${table([header, ...rows], [1, 8])}`].join('\n\n'));
}
