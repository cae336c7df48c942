import type { JSX } from 'preact';
import { text } from '../text.ts';
import { nameIn, type ResultsProps, Scroller } from './results.tsx';

const words = text.tournaments;
const COLUMNS = {
  'round-robin': ['played', 'wins', 'draws', 'losses', 'points'],
  knockout: ['played', 'wins'],
  heats: ['played'],
  ladder: ['played', 'wins', 'draws', 'losses', 'rating'],
} as const;

export function Standings({
  view,
  own,
  onWithdraw,
}: ResultsProps & { onWithdraw?(entrant: string): void }): JSX.Element {
  const columns = COLUMNS[view.format];
  if (view.standings.length === 0) return <p class="hint">{words.nobody}</p>;
  return (
    <Scroller label={words.standings}>
      <table class="table standings-table" aria-label={words.standings}>
        <thead>
          <tr>
            {(['rank', 'name', ...columns] as const).map((column) => (
              <th key={column} scope="col" data-column={column}>
                {words.columns[column]}
              </th>
            ))}
            {onWithdraw && <td />}
          </tr>
        </thead>
        <tbody>
          {view.standings.map((row) => (
            <tr
              key={row.entrant}
              class={row.isWithdrawn ? 'faded' : ''}
              aria-current={row.entrant === own || undefined}
            >
              <td>{row.isWithdrawn ? '–' : row.rank}</td>
              <th scope="row">
                <bdi>{nameIn(view, row.entrant)}</bdi>
                {row.entrant === own && <small> {text.you}</small>}
                {row.isWithdrawn && <small> {words.withdrawn}</small>}
              </th>
              {columns.map((column) => (
                <td key={column} data-column={column}>
                  {column === 'rating' ? row.rating.toFixed(1) : row[column]}
                </td>
              ))}
              {onWithdraw && (
                <td>
                  {!row.isWithdrawn && (
                    <button
                      type="button"
                      class="quiet"
                      aria-label={words.withdraw(nameIn(view, row.entrant))}
                      onClick={() => onWithdraw(row.entrant)}
                    >
                      {words.withdrawButton}
                    </button>
                  )}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
