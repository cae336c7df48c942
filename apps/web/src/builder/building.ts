import { type Arena, InputError } from '@inktrack/formats';
import { clamp, type Vec3 } from '@inktrack/geometry';
import type { ReadonlySignal } from '@preact/signals';
import type { Editor } from '../editing/editor.ts';
import { rounded } from '../editing/snapping.ts';
import { builderText } from '../text/builder.ts';
import { itemsAt, type Made } from './edits/items.ts';
import { levelOf, levelsOf } from './edits/levels.ts';
import { inTheClear, leadingUp } from './edits/room.ts';
import { levelInUse, levelsHiddenIn, showLevels } from './view/levels.ts';

const LANDING_GRID_MM = 100;

/** What the builder's panels do to the open arena. */
export class Building {
  readonly arena: ReadonlySignal<Arena>;

  constructor(readonly editor: Editor<Arena>) {
    this.arena = editor.doc;
  }

  /** What an edit has made is selected, and its level shown. */
  apply(next: Arena | Made, words?: string): boolean {
    if (!('keys' in next)) return this.editor.apply(next, { words });
    const { arena, keys } = next;
    if (!this.editor.apply(arena, { words, select: keys })) return false;
    const levels = levelsOf(arena);
    showLevels(itemsAt(arena, keys).map((item) => levelOf(item, arena, levels)));
    return true;
  }

  /** In the middle of the view, on the level that is built on. */
  landing(): Vec3 {
    const arena = this.arena.value;
    const level = levelInUse(arena);
    const middle = this.editor.middleOn?.(level) ?? [0, 0];
    const [x, y] = arena.size.map((side, axis) => rounded(clamp(middle[axis], -side / 2, side / 2), LANDING_GRID_MM));
    return [x, y, level];
  }

  /** Adds something new where there is room for it. */
  add(made: Made): boolean {
    const arena = this.arena.value;
    return this.apply(leadingUp(arena, made) ?? inTheClear(arena, made, levelsHiddenIn(arena)));
  }

  /** For an edit that takes a while, during which the arena may change. */
  attempt(edit: (arena: Arena) => Promise<Made>, use: 'apply' | 'add' = 'apply'): Promise<void> {
    const arena = this.editor.settled.value;
    return this.editor.attempt(async () => {
      const made = await edit(arena);
      if (arena !== this.editor.settled.value) throw new InputError(builderText.changedMeanwhile);
      this[use](made);
    });
  }
}
