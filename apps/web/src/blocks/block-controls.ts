import { signal } from '@preact/signals';
import type { BlockEditor } from './blockly/editor.ts';
import type { Question } from './question-sheet.tsx';

/** On a smaller screen the Python starts folded away, to leave room for the blocks. */
const ROOMY = '(min-width: 1200px), (min-height: 1000px)';

/** What the buttons around the block editor share with it. */
export class BlockControls {
  readonly editor = signal<BlockEditor | undefined>(undefined);
  readonly history = signal({ canUndo: false, canRedo: false });
  readonly question = signal<Question | undefined>(undefined);
  readonly showsKeys = signal(false);
  readonly showsPython = signal(matchMedia(ROOMY).matches);
}
