import { COUNTED_ROUNDS, type RoundResult, type TeamView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { fll } from '../text/fll.ts';
import type { MeetProps } from './meet-page.tsx';
import { ReplayLink } from './replay-link.tsx';

const words = fll.ranking;
const UNRANKED = 1000;

export function Ranking({ session, view: { teams } }: MeetProps): JSX.Element {
  const ranked = teams.toSorted((a, b) => (a.rank ?? UNRANKED) - (b.rank ?? UNRANKED));
  const isReferee = session.isReferee.value;
  const cell = (team: TeamView, { score, matchId, round }: RoundResult): JSX.Element => {
    const drop = (): void => {
      if (confirm(words.dropCheck(team.name, round, score))) session.send('dropResult', { team: team.id, round });
    };
    return (
      <span key={round} class="round-result">
        <ReplayLink matchId={matchId} label={words.replay(team.name, round, score)}>
          {score}
        </ReplayLink>
        {isReferee && (
          <button
            type="button"
            class="icon"
            aria-label={words.drop(team.name, round)}
            title={words.drop(team.name, round)}
            onClick={drop}
          >
            ×
          </button>
        )}
      </span>
    );
  };
  const showsRest = isReferee && teams.some(({ results }) => results.length > COUNTED_ROUNDS);
  return (
    <table class="meet-ranking">
      <caption>{fll.tabs.ranking}</caption>
      <thead>
        <tr>
          {[words.rank, words.team, ...words.bests, ...(showsRest ? [words.rest] : [])].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ranked.map((team) => {
          const results = team.results.toSorted((a, b) => b.score - a.score);
          return (
            <tr key={team.id}>
              <td>{team.rank ?? '–'}</td>
              <th scope="row">
                <bdi>{team.name}</bdi>
              </th>
              {words.bests.map((title, i) => (
                <td key={title}>{results[i] ? cell(team, results[i]) : '–'}</td>
              ))}
              {showsRest && <td>{results.slice(COUNTED_ROUNDS).map((result) => cell(team, result))}</td>}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
