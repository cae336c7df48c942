import type { Replay } from '@inktrack/protocol/replay';
import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { whileOpening } from '../files/opening.tsx';
import type { Screen } from '../match/screen.ts';
import { text } from '../text.ts';
import { GhostPicker } from './ghost-picker.tsx';

interface GhostControlProps {
  screen: Screen;
  replay: Replay;
  matchId: string | undefined;
}

/** Adds another run to the picture, names it, and takes it away again. */
export function GhostControl({ screen, replay, matchId }: GhostControlProps): JSX.Element {
  const ghost = useSignal<Replay | undefined>(undefined);
  const choosing = useSignal(false);
  useSignalEffect(() => screen.viewer.value?.setGhost(ghost.value));
  const choose = (loading: Promise<Replay>): void => {
    choosing.value = false;
    void whileOpening(async () => {
      ghost.value = await loading;
    });
  };
  const remove = (): void => {
    ghost.value = undefined;
    screen.damaged.value = undefined;
  };

  if (ghost.value) {
    const { stage, fileName } = ghost.value;
    const note = stage.arena.name === replay.stage.arena.name ? '' : text.watching.otherArena;
    return (
      <p class="ghost">
        <span class="who">
          <bdi>{text.watching.ghostOf(text.watching.names(stage.seats.map(({ name }) => name)))}</bdi>
          <small>{screen.damaged.value === 'ghost' ? text.watching.faults.corrupt(fileName) : note}</small>
        </span>
        <button type="button" class="icon" aria-label={text.watching.removeGhost} onClick={remove}>
          ×
        </button>
      </p>
    );
  }
  return (
    <>
      <button type="button" onClick={() => (choosing.value = true)}>
        {text.watching.addGhost}
      </button>
      {choosing.value && <GhostPicker except={matchId} onChoose={choose} onClose={() => (choosing.value = false)} />}
    </>
  );
}
