import { isPython } from '@inktrack/formats';
import type { Ruling, TableView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import type { Workspace } from '../../program/workspace.ts';
import { Select } from '../../robot/fields.tsx';
import { fll } from '../../text/fll.ts';
import type { MeetSession } from '../meet-session.ts';
import { ReplayLink } from '../replay-link.tsx';
import type { Hands } from './hands.ts';
import { isOpen, launch } from './launching.ts';

const words = fll.round;

interface RoundBarProps {
  session: MeetSession;
  table: TableView;
  hands: Hands;
}

function Launcher({ session, table, hands, workspace }: RoundBarProps & { workspace: Workspace }): JSX.Element {
  const { entry, files } = workspace.shown.value.program;
  const { phase, state, armed } = table;
  const waits = phase === 'ready' && Boolean(session.team.value?.inScrimmage);
  const isAway = state !== null && !state.isHome;
  const chooseEntry = (chosen: string): void => workspace.chooseEntry(chosen);
  const go = (): void => {
    hands.putDown();
    launch(session);
  };
  return (
    <fieldset class="row bare" disabled={!hands.canTouch.value}>
      <Select
        label={words.program}
        options={Object.keys(files).filter(isPython).sort()}
        value={entry}
        onChoose={chooseEntry}
      />
      {waits && armed ? (
        <button type="button" onClick={() => session.send('launch', { entry: null })}>
          {words.disarm(armed)}
        </button>
      ) : (
        <button type="button" class="primary launch" disabled={isAway || !state} onClick={go}>
          {waits ? words.arm : words.launch}
        </button>
      )}
      {phase !== 'ready' && state && (
        <button
          type="button"
          class={isAway && state.tokens > 0 ? 'costly' : ''}
          onClick={() => hands.handle({ act: 'fetch' })}
        >
          {isAway && state.tokens > 0 ? words.fetchForToken : words.fetch}
        </button>
      )}
    </fieldset>
  );
}

/** What can be done with the round just now. */
export function RoundBar(props: RoundBarProps): JSX.Element {
  const { session, table } = props;
  const { phase, mayRule, matchId, isSkipping } = table;
  const workspace = session.isAtOwnTable.value ? session.project.value?.workspace : undefined;
  const isPractice = !session.team.value?.inScrimmage;
  const isReferee = session.isReferee.value;
  const leads = isReferee || (isPractice && session.hasControl.value);
  const isOver = phase === 'review' || phase === 'confirmed';
  const rule = (ruling: Ruling) => () => session.send('rule', { ruling });
  const action = (label: string, onClick: () => void, look = ''): JSX.Element => (
    <button key={label} type="button" class={look} onClick={onClick}>
      {label}
    </button>
  );
  const unchecked = session.view.value?.teams.find((team) => team.inScrimmage && team.phase === 'review');
  const reset = (): void => {
    if (isOver || confirm(words.restartCheck)) session.send('reset', {});
  };
  return (
    <div class="row round-bar">
      {workspace && !isOver && <Launcher {...props} workspace={workspace} />}
      {phase === 'review' && mayRule && action(words.confirm, rule({ act: 'confirm' }), 'primary')}
      {phase === 'confirmed' &&
        isReferee &&
        unchecked &&
        action(fll.scrimmage.check(unchecked.name), () => session.send('look', { team: unchecked.id }), 'primary')}
      {isOver && isPractice && leads && action(words.next, reset, phase === 'confirmed' ? 'primary' : '')}
      {isOver && matchId && <ReplayLink matchId={matchId}>{words.replay}</ReplayLink>}
      <span class="grow" />
      {phase === 'ready' &&
        isReferee &&
        !(isPractice && workspace) &&
        action(isPractice ? words.start : words.startAll, () => session.send('start', {}), 'primary')}
      {phase === 'playing' && mayRule && !isSkipping && action(words.pause, rule({ act: 'pause' }))}
      {phase === 'paused' && mayRule && action(words.resume, rule({ act: 'resume' }), 'primary')}
      {phase === 'playing' && isOpen(table) && leads && action(words.skip, () => session.send('skip', {}))}
      {(phase === 'playing' || phase === 'paused') && isPractice && leads && action(words.restart, reset)}
    </div>
  );
}
