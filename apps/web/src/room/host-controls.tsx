import { LIMITS } from '@inktrack/formats';
import { type BotLevel, LEAST_PLAYERS, ROOM_MODES } from '@inktrack/protocol';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check, Choice } from '../controls.tsx';
import { text } from '../text.ts';
import type { RoomProps } from './lobby.tsx';

const { fll: _, ...MODES } = text.modes;

/** Outlives the lobby, so the choice is still there after a match. */
const level = signal<BotLevel>('easy');

export function HostControls({ session, view: { mode, arena, arenas, seats, allowsBrowser } }: RoomProps): JSX.Element {
  const addBots = (count: number): void => session.send('addBots', { level: level.value, count });
  const full = seats.length >= LIMITS.robots;
  const tooFew = seats.length < LEAST_PLAYERS[mode];
  return (
    <section class="card">
      <div class="row">
        <h2 class="caption">{text.game}</h2>
        <Choice
          label={text.game}
          options={MODES}
          value={ROOM_MODES.find((each) => each === mode) ?? 'practice'}
          onChoose={(chosen) => session.send('configure', { mode: chosen, arena })}
        />
        {mode === 'practice' && (
          <select
            aria-label={text.arena}
            value={arena}
            onChange={({ currentTarget }) => session.send('configure', { mode, arena: currentTarget.value })}
          >
            {arenas.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </div>
      <p class="hint">{text.modeRules[mode]}</p>
      <div class="row">
        <h2 class="caption">{text.bots}</h2>
        <Choice
          label={text.botLevel}
          options={text.botLevels}
          value={level.value}
          onChoose={(chosen) => (level.value = chosen)}
        />
        <button type="button" disabled={full} onClick={() => addBots(1)}>
          {text.addBot}
        </button>
        <button type="button" disabled={full} onClick={() => addBots(LIMITS.robots)}>
          {text.fillWithBots}
        </button>
        {seats.some(({ bot }) => bot) && (
          <button type="button" onClick={() => session.send('removeBots', {})}>
            {text.removeBots}
          </button>
        )}
      </div>
      <Check
        label={text.local.allow}
        checked={allowsBrowser}
        onChange={(allowed) => session.send('allowBrowser', { allowed })}
      />
      <button type="button" class="primary large" disabled={tooFew} onClick={() => session.send('start', {})}>
        {text.start}
      </button>
      {tooFew && <p class="hint">{text.needs(LEAST_PLAYERS[mode])}</p>}
    </section>
  );
}
