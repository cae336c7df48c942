import type { Replay } from '@inktrack/protocol/replay';
import { batch, signal } from '@preact/signals';
import { goTo } from '../navigation.ts';

/** The file that /replay plays. It lasts until the page is reloaded. */
export const openedReplay = signal<{ replay: Replay; serial: number } | undefined>(undefined);

export function showReplayFile(replay: Replay): void {
  batch(() => {
    openedReplay.value = { replay, serial: (openedReplay.value?.serial ?? 0) + 1 };
    goTo('/replay');
  });
}
