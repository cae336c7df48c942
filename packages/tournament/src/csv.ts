import { outcomeFor } from '@inktrack/protocol';
import Papa from 'papaparse';
import type { Tournament } from './tournament.ts';

/** A spreadsheet runs a cell that starts like this, also after spaces or in full-width letters. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

type NameOf = (entrant: string) => string;

/** The mark at its start makes Excel read it as UTF-8. */
function csv(fields: string[], data: (string | number)[][]): string {
  // Quotes keep a name whole where the spreadsheet splits at semicolons or tabs.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return `\uFEFF${Papa.unparse([fields, ...data.map((row) => row.map(defused))], { quotes })}\r\n`;
}

/** Where the list separator is a semicolon, a spreadsheet may start a new cell at one, whatever the quotes. */
function defused(cell: string | number): string | number {
  if (typeof cell === 'number') return cell;
  return cell
    .split(/(?<=[;\t\r\n])/)
    .map((part) => (FORMULA.test(part.replaceAll('"', '')) ? `'${part}` : part))
    .join('');
}

export function standingsCsv({ standings }: Tournament, nameOf: NameOf): string {
  return csv(
    ['rank', 'name', 'rating', 'played', 'wins', 'draws', 'losses', 'points', 'withdrawn'],
    standings.map(({ rank, entrant, rating, played, wins, draws, losses, points, isWithdrawn }) => [
      ...[rank, nameOf(entrant), rating, played, wins, draws, losses, points],
      isWithdrawn ? 'yes' : 'no',
    ]),
  );
}

/** A row for each side of each match. */
export function matchesCsv({ bouts }: Tournament, nameOf: NameOf, linkTo: (matchId: string) => string): string {
  const played = bouts.filter(({ result }) => result).sort((a, b) => a.round - b.round || a.group - b.group);
  return csv(
    ['match', 'round', 'seat', 'name', 'place', 'result', 'program failed', 'replay'],
    played.flatMap((bout, i) =>
      bout.sides.map((side, seat) => [
        ...[i + 1, bout.round + 1, seat + 1, nameOf(side), bout.result?.places[seat] ?? '', outcomeFor(bout, seat)],
        bout.result?.failed[seat] ? 'yes' : 'no',
        bout.result?.matchId ? linkTo(bout.result.matchId) : '',
      ]),
    ),
  );
}
