// Which levels are shown, and which one is built on. One builder is open at a time.
import type { Arena } from '@inktrack/formats';
import { signal } from '@preact/signals';
import { levelsOf } from '../edits/levels.ts';

export const hiddenLevels = signal<number[]>([]);
export const chosenLevel = signal(0);

/** The floor, once the chosen level's deck has gone. */
export const levelInUse = (arena: Arena): number =>
  levelsOf(arena).includes(chosenLevel.value) ? chosenLevel.value : 0;

/** Without decks there is no list of levels, and so no way to show the floor again. */
export const levelsHiddenIn = (arena: Arena): number[] => (levelsOf(arena).length > 1 ? hiddenLevels.value : []);

export function showLevels(levels: number[]): void {
  if (hiddenLevels.value.some((level) => levels.includes(level)))
    hiddenLevels.value = hiddenLevels.value.filter((level) => !levels.includes(level));
}
