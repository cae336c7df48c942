import type { Group } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { nameIn, ReplayLink, type ResultsProps, Scroller, told } from './results.tsx';

const words = text.tournaments;

function Pairing({ view, own, pairing }: ResultsProps & { pairing: Group }): JSX.Element {
  const { round, group, members, through, by } = pairing;
  const legs = view.bouts.filter((bout) => bout.round === round && bout.group === group);
  const played = legs.filter(({ result }) => result);
  const isPlaying = legs.some(({ key }) => view.playing.includes(key));
  return (
    <div class="pairing" data-playing={isPlaying}>
      <div>
        {members.map((member, i) => (
          <p
            key={i}
            data-through={member !== null && through ? through.includes(member) : undefined}
            aria-current={member === own || undefined}
          >
            {member === null ? (
              <span class="hint">{by === 'bye' ? words.by.bye : words.undecided}</span>
            ) : (
              <bdi>{nameIn(view, member)}</bdi>
            )}
            {member !== null && through?.includes(member) && <span title={words.through}> ✓</span>}
          </p>
        ))}
      </div>
      <small>
        {played.map((bout, leg) => (
          <ReplayLink key={bout.key} bout={bout} about={own} label={`${words.replay}: ${told(view, bout)}`}>
            ▶{played.length > 1 && leg + 1}
          </ReplayLink>
        ))}
        {isPlaying && words.playing}
        {by && by !== 'bye' && <span>{words.by[by]}</span>}
      </small>
    </div>
  );
}

export function Bracket({ view, own }: ResultsProps): JSX.Element {
  const rounds = [...new Set(view.groups.map(({ round }) => round))];
  return (
    <Scroller label={words.results}>
      <div class="bracket">
        {rounds.map((round) => (
          <section key={round} aria-label={words.round(round, rounds.length)}>
            <h3>{words.round(round, rounds.length)}</h3>
            <ol>
              {view.groups
                .filter((pairing) => pairing.round === round)
                .map((pairing) => (
                  <li key={pairing.group}>
                    <Pairing view={view} own={own} pairing={pairing} />
                  </li>
                ))}
            </ol>
          </section>
        ))}
      </div>
    </Scroller>
  );
}
