import { type Season, scoreOf, startingTokens } from '@inktrack/formats';
import { type TableView, TICKS_PER_SECOND } from '@inktrack/protocol';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { isMuted, toggleMute } from '../../hub/speaker.ts';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';

const words = fll.board;
const HURRY_SECONDS = 30;

function Clock({ session }: { session: MeetSession }): JSX.Element {
  const left = useComputed(() => {
    const [phase, whole] = [session.table.value?.phase, session.season.value?.game.seconds ?? 0];
    if (phase === 'review' || phase === 'confirmed') return 0;
    const played = phase === 'playing' || phase === 'paused' ? session.tick.value / TICKS_PER_SECOND : 0;
    return Math.max(0, Math.ceil(whole - played));
  }).value;
  return (
    <p class="round-clock" role="timer" aria-label={words.timeLeft} data-hurry={left <= HURRY_SECONDS}>
      {Math.floor(left / 60)}:{String(left % 60).padStart(2, '0')}
    </p>
  );
}

interface ScoreboardProps {
  session: MeetSession;
  season: Season;
  table: TableView;
}

/** The clock, the score, the tokens and the inspection, over the table. */
export function Scoreboard({ session, season: { game }, table: { state, noise } }: ScoreboardProps): JSX.Element {
  const all = startingTokens(game.sheet);
  const tokens = state?.tokens ?? all;
  return (
    <div class="round-board">
      <Clock session={session} />
      <p>
        <small>{words.score}</small>
        <strong data-testid="score">{state ? scoreOf(game.sheet, state, game.opponent).total : '–'}</strong>
      </p>
      {all > 0 && (
        <p>
          <small>{words.tokens}</small>
          <span class="tokens" role="img" aria-label={words.tokensLeft(tokens, all)}>
            {Array.from({ length: all }, (_, i) => (
              <i key={i} data-lost={i >= tokens} />
            ))}
          </span>
        </p>
      )}
      {state && (
        <p title={words.size(state.inspection.size)}>
          <small>{words.inspection}</small>
          <span data-passes={state.inspection.passes}>{words.inspected(state.inspection)}</span>
        </p>
      )}
      {noise && (
        <p>
          <small>{words.noise}</small>
          {words.noiseOn}
        </p>
      )}
      <h2 class="grow">
        <bdi>{session.team.value?.name}</bdi>
      </h2>
      <button type="button" onClick={toggleMute}>
        {isMuted.value ? words.soundOff : words.soundOn}
      </button>
    </div>
  );
}
