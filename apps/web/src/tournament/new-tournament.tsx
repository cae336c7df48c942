import { LIMITS } from '@inktrack/formats';
import {
  BOT_LEVELS,
  type BotLevel,
  CLASS_LIMITS,
  type DeskView,
  type FormatName,
  HEATS,
  type PlayerView,
  ROBOTS_PER_SIDE,
  type Showing,
  type TournamentSummary,
} from '@inktrack/protocol';
import { type Signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { stateOf } from '../class/hand-in-state.tsx';
import { classPath } from '../class/membership.ts';
import { byName } from '../class/pupils-card.tsx';
import { TaskFault, useTask } from '../class/task.tsx';
import type { InClass } from '../class/visit.tsx';
import { Check, Choice, Sheet } from '../controls.tsx';
import { goTo } from '../navigation.ts';
import { isolated } from '../text/isolated.ts';
import { text } from '../text.ts';

const words = text.tournaments;
const MOST_BOTS_OF_LEVEL = Math.floor(CLASS_LIMITS.bots / BOT_LEVELS.length);
const NOTES: Partial<Record<ReturnType<typeof stateOf>, string>> = { none: words.withStarter, fails: words.failing };

function NumberField({
  label,
  least,
  most,
  chosen,
}: {
  label: string;
  least: number;
  most: number;
  chosen: Signal<number>;
}): JSX.Element {
  return (
    <label class="check">
      {label}
      <select value={chosen.value} onChange={({ currentTarget }) => (chosen.value = Number(currentTarget.value))}>
        {Array.from({ length: most - least + 1 }, (_, i) => (
          <option key={i}>{least + i}</option>
        ))}
      </select>
    </label>
  );
}

export function NewTournament({ visit, view, onClose }: InClass<DeskView> & { onClose(): void }): JSX.Element {
  const task = useTask();
  const format = useSignal<FormatName>('heats');
  const wantedShown = useSignal<Showing>('final');
  const [heatSize, legs] = [useSignal(HEATS.size), useSignal(HEATS.legs)];
  const counts: Record<BotLevel, Signal<number>> = { easy: useSignal(0), medium: useSignal(0), hard: useSignal(0) };
  /** Without a choice, whoever has handed in plays, also if that was a moment ago. */
  const choices = useSignal<Record<string, boolean>>({});

  const isLadder = format.value === 'ladder';
  const players = byName(view.players).filter(({ pupils }) => pupils.some(({ hasJoined }) => hasJoined));
  const isIn = ({ id, handIn }: PlayerView): boolean => (isLadder ? undefined : choices.value[id]) ?? handIn !== null;
  const bots = BOT_LEVELS.flatMap((level) => Array.from({ length: counts[level].value }, () => level));
  const entrants = players.filter(isIn).length + bots.length;
  const hasFinal = format.value === 'heats' || format.value === 'knockout';
  const shown = wantedShown.value === 'final' && !hasFinal ? 'none' : wantedShown.value;
  const { final: _, ...withoutFinal } = words.showings;
  const choose = (each: Showing): void => {
    wantedShown.value = each;
  };

  const start = (): Promise<void> =>
    task.run(async () => {
      const { id } = await visit.api.ask<TournamentSummary>('POST', '/tournaments', {
        ...{ format: format.value, heatSize: heatSize.value, legs: legs.value, shown, bots },
        players: players.filter(isIn).map((player) => player.id),
      });
      await visit.news.refresh();
      goTo(classPath(visit.member, `/tournaments/${id}`));
    });

  return (
    <Sheet title={`${words.open}: ${text.modes[view.contest.mode]}`} closeLabel={text.cancel} onClose={onClose}>
      <Choice
        label={words.format}
        options={words.formats}
        value={format.value}
        onChoose={(each) => (format.value = each)}
      />
      <p class="hint">{words.formatHints[format.value]}</p>
      {format.value === 'heats' && (
        <div class="row">
          <NumberField
            label={words.heatSize}
            least={HEATS.leastSize}
            most={LIMITS.robots / ROBOTS_PER_SIDE[view.contest.mode]}
            chosen={heatSize}
          />
          <NumberField label={words.legs} least={1} most={HEATS.mostLegs} chosen={legs} />
        </div>
      )}
      <div class="row">
        <h3>{words.shown}</h3>
        {hasFinal ? (
          <Choice label={words.shown} options={words.showings} value={shown} onChoose={choose} />
        ) : (
          <Choice<keyof typeof withoutFinal>
            label={words.shown}
            options={withoutFinal}
            value={shown === 'all' ? 'all' : 'none'}
            onChoose={choose}
          />
        )}
      </div>
      <p class="hint">{words.shownHint}</p>
      <div class="row">
        <h3 class="grow">{words.entrants(entrants)}</h3>
        {!isLadder && !players.every(isIn) && (
          <button
            type="button"
            onClick={() => (choices.value = Object.fromEntries(players.map(({ id }) => [id, true])))}
          >
            {words.everyone}
          </button>
        )}
      </div>
      <div class="row">
        {BOT_LEVELS.map((level) => (
          <NumberField
            key={level}
            label={words.botsOf(text.botLevels[level])}
            least={0}
            most={MOST_BOTS_OF_LEVEL}
            chosen={counts[level]}
          />
        ))}
      </div>
      {isLadder ? (
        <p class="hint">{words.ladderEntrants}</p>
      ) : (
        <div class="entrant-list">
          {players.map((player) => {
            const note = isIn(player) && NOTES[stateOf(player.handIn)];
            return (
              <Check
                key={player.id}
                label={note ? `${isolated(player.name)} (${note})` : player.name}
                checked={isIn(player)}
                onChange={(on) => (choices.value = { ...choices.value, [player.id]: on })}
              />
            );
          })}
        </div>
      )}
      <div class="stack sheet-foot">
        <TaskFault task={task} />
        {entrants < 2 && !isLadder && <p class="hint">{text.problems.needEntrants}</p>}
        <button type="button" class="primary" disabled={task.busy.value || (entrants < 2 && !isLadder)} onClick={start}>
          {words.start}
        </button>
      </div>
    </Sheet>
  );
}
