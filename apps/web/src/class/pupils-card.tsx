import type { DeskView, PlayerView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { HandInState, stateOf } from './hand-in-state.tsx';
import { PlayerSheet } from './player-sheet.tsx';
import { RecoverySheet } from './recovery-sheet.tsx';
import { RosterSheet } from './roster-sheet.tsx';
import { Switch } from './switch.tsx';
import { TaskFault, useTask } from './task.tsx';
import type { InClass } from './visit.tsx';

const words = text.classes.desk;
const { compare } = new Intl.Collator(undefined, { numeric: true });

export const byName = (players: PlayerView[]): PlayerView[] => players.toSorted((a, b) => compare(a.name, b.name));

function presenceOf({ pupils }: PlayerView): keyof typeof words.presence {
  if (pupils.some(({ isHere }) => isHere)) return 'here';
  return pupils.some(({ hasJoined }) => hasJoined) ? 'away' : 'waiting';
}

function PlayerRow({ player, onOpen }: { player: PlayerView; onOpen(): void }): JSX.Element {
  const presence = presenceOf(player);
  return (
    <tr>
      <th scope="row">
        <button type="button" class="link" title={words.open(player.name)} onClick={onOpen}>
          <bdi>{player.name}</bdi>
        </button>
        {player.isTeam && (
          <small>
            {player.pupils.map(({ id, name, isHere }) => (
              <span key={id}>
                {isHere ? '●' : '○'} <bdi>{name}</bdi>{' '}
              </span>
            ))}
          </small>
        )}
      </th>
      <td data-presence={presence}>{words.presence[presence]}</td>
      <td>
        <HandInState handIn={player.handIn} />
      </td>
    </tr>
  );
}

export function PupilsCard({ visit, view }: InClass<DeskView>): JSX.Element {
  const { api, news } = visit;
  const task = useTask(news.refresh);
  /** A player's id, or one of the other two sheets. */
  const opened = useSignal('');
  const close = (): void => {
    opened.value = '';
  };
  const recoverAll = (): void => {
    if (confirm(text.classes.recovery.check)) opened.value = 'recovery';
  };
  const pupils = byName(view.players).flatMap((player) => player.pupils);
  const states = view.players.map(({ handIn }) => stateOf(handIn));
  const counted = (wanted: string): number => states.filter((state) => state === wanted).length;
  const player = view.players.find(({ id }) => id === opened.value);
  return (
    <section class="card">
      <div class="row">
        <h2>{words.pupils}</h2>
        <p class="hint grow" role="status">
          {words.tally(
            pupils.filter(({ isHere }) => isHere).length,
            pupils.length,
            states.length - counted('none'),
            counted('fails'),
          )}
        </p>
        <Switch
          label={words.lock}
          checked={view.isLocked}
          task={task}
          save={(isLocked) => api.tell('PATCH', '', { isLocked })}
        />
        <Switch
          label={words.freeze}
          checked={view.isFrozen}
          task={task}
          save={(isFrozen) => api.tell('PATCH', '', { isFrozen })}
        />
      </div>
      <TaskFault task={task} />
      {pupils.length === 0 ? (
        <p class="hint">{words.noPupils}</p>
      ) : (
        <table class="table pupils" aria-label={words.pupils}>
          <thead>
            <tr>
              {Object.values(words.columns).map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {byName(view.players).map((each) => (
              <PlayerRow key={each.id} player={each} onOpen={() => (opened.value = each.id)} />
            ))}
          </tbody>
        </table>
      )}
      <div class="row">
        <button type="button" onClick={() => (opened.value = 'roster')}>
          {words.addList}
        </button>
        {pupils.length > 0 && (
          <button type="button" onClick={recoverAll}>
            {words.allRecovery}
          </button>
        )}
      </div>
      {opened.value === 'roster' && <RosterSheet visit={visit} onClose={close} />}
      {opened.value === 'recovery' && <RecoverySheet visit={visit} view={view} pupils={pupils} onClose={close} />}
      {player && <PlayerSheet visit={visit} view={view} player={player} onClose={close} />}
    </section>
  );
}
