import { type Bout, outcomeFor } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { nameIn, ReplayLink, type ResultsProps, Scroller, told } from './results.tsx';

const words = text.tournaments;

/** Each row is one entrant's matches. The columns are the same entrants, by the numbers of their rows. */
export function CrossTable({ view, own }: ResultsProps): JSX.Element {
  const entrants = view.standings.map(({ entrant }) => entrant);
  const bouts = new Map(view.bouts.map((bout) => [bout.sides.join(), bout]));
  const cell = (entrant: string, rival: string): JSX.Element => {
    const bout: Bout | undefined = bouts.get(`${entrant},${rival}`) ?? bouts.get(`${rival},${entrant}`);
    if (!bout) return <td key={rival} data-outcome="self" />;
    if (!bout.result) return <td key={rival}>{view.playing.includes(bout.key) && words.undecided}</td>;
    const seat = bout.sides.indexOf(entrant);
    const outcome = outcomeFor(bout, seat);
    return (
      <td key={rival} data-outcome={outcome}>
        <ReplayLink bout={bout} about={bout.sides[seat]} label={told(view, bout, seat)}>
          {words.marks[outcome]}
        </ReplayLink>
      </td>
    );
  };
  return (
    <Scroller label={words.results}>
      <table class="cross-table" aria-label={words.results}>
        <thead>
          <tr>
            <td />
            {entrants.map((entrant, i) => (
              <th key={entrant} scope="col" title={nameIn(view, entrant)}>
                {i + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {view.standings.map(({ entrant, isWithdrawn }, i) => (
            <tr key={entrant} class={isWithdrawn ? 'faded' : ''} aria-current={entrant === own || undefined}>
              <th scope="row">
                <small>{i + 1}</small> <bdi>{nameIn(view, entrant)}</bdi>
              </th>
              {entrants.map((rival) => cell(entrant, rival))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
