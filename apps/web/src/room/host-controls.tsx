import { LIMITS } from '@inktrack/formats';
import { type BotLevel, LEAST_PLAYERS, ROOM_MODES } from '@inktrack/protocol';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check, Choice } from '../controls.tsx';
import { DesignSelect } from '../designs/design-select.tsx';
import { designIdIn } from '../designs/options.ts';
import { bringTo } from '../designs/room-choices.tsx';
import { loadBringing } from '../lazy.ts';
import { text } from '../text.ts';
import type { RoomProps } from './lobby.tsx';

const { fll: _, ...MODES } = text.modes;

/** Outlives the lobby, so the choice is still there after a match. */
const level = signal<BotLevel>('easy');

export function HostControls({ session, view: { mode, arena, arenas, seats, allowsBrowser } }: RoomProps): JSX.Element {
  const addBots = (count: number): void => session.send('addBots', { level: level.value, count });
  const bring = (option: () => Promise<string>): Promise<void> =>
    bringTo(session, async ({ arenaFor, fileOf }) => session.bringArena(fileOf(await arenaFor(await option()))));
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
          <DesignSelect
            kind="arena"
            label={text.arena}
            chosen={{ id: arena, name: '' }}
            builtIn={arenas}
            onChoose={(id) => (designIdIn(id) ? bring(async () => id) : session.send('configure', { mode, arena: id }))}
            onFile={(file) => bring(async () => (await loadBringing()).keepFile('arena', file))}
          />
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
      <button
        type="button"
        class="primary large start"
        disabled={tooFew || session.isBringingArena.value}
        onClick={() => session.send('start', {})}
      >
        {text.start}
      </button>
      {tooFew && <p class="hint">{text.needs(LEAST_PLAYERS[mode])}</p>}
    </section>
  );
}
