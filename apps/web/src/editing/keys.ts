import { nudge } from './drags.ts';
import type { Editor, Tool } from './editor.ts';
import type { Stage } from './stage.ts';

const TOOLS: Record<string, Tool | undefined> = { m: 'move', t: 'turn', r: 'resize' };
const ARROWS: Record<string, [axis: number, sign: number] | undefined> = {
  arrowleft: [0, -1],
  arrowright: [0, 1],
  arrowup: [1, 1],
  arrowdown: [1, -1],
  pageup: [2, 1],
  pagedown: [2, -1],
};

/** Chromebooks have no Page Up, so Shift with an arrow does the same. */
export function arrowOf({ key, shiftKey }: KeyboardEvent): [axis: number, sign: number] | undefined {
  const arrow = ARROWS[key.toLowerCase()];
  return arrow && shiftKey && arrow[0] === 1 ? [2, arrow[1]] : arrow;
}

/** The world's axis that lies nearest to where an arrow key points in the picture. */
export function asSeen<Doc>(stage: Stage<Doc> | undefined, [axis, sign]: [number, number]): [number, number] {
  if (!stage || axis === 2) return [axis, sign];
  const { side, axes } = stage.view.orbit;
  if (axis === 1 && (side === 'front' || side === 'side')) return [2, sign];
  const [x, y] = axis === 0 ? axes.right : [-axes.right[1], axes.right[0]];
  return Math.abs(x) > Math.abs(y) ? [0, sign * Math.sign(x)] : [1, sign * Math.sign(y)];
}

function actionOf<Doc>(
  editor: Editor<Doc>,
  stage: Stage<Doc> | undefined,
  event: KeyboardEvent,
): (() => void) | undefined {
  const key = event.key.toLowerCase();
  if (key === 'escape')
    return () => {
      if (stage?.cancelDrag()) return;
      if (editor.drawing.value) editor.drawing.value = undefined;
      else editor.select([]);
    };
  if (editor.dragged.value || event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey)
    return {
      z: () => editor.step(event.shiftKey ? 'redo' : 'undo'),
      y: () => editor.step('redo'),
      d: () => editor.duplicate(),
      a: () => editor.select(editor.items.value.map((item) => item.key)),
    }[key];
  if (event.target instanceof HTMLSelectElement || event.target instanceof HTMLInputElement) return undefined;
  if (editor.drawing.value)
    return key === 'enter' && editor.drawing.value.finish ? () => stage?.finishDrawing() : undefined;
  const [tool, arrow] = [TOOLS[key], arrowOf(event)];
  if (tool) return () => (editor.tool.value = tool);
  if (arrow && editor.selected.value.length > 0)
    return () => nudge(editor, ...(editor.tool.value === 'move' ? asSeen(stage, arrow) : arrow));
  return {
    delete: () => editor.remove(),
    backspace: () => editor.remove(),
    f: () => stage?.showAll(),
    '+': () => stage?.zoom(1.25),
    '=': () => stage?.zoom(1.25),
    '-': () => stage?.zoom(0.8),
  }[key];
}

/** A text field and a dialog keep their keys. */
export function pressKey<Doc>(editor: Editor<Doc>, stage: Stage<Doc> | undefined, event: KeyboardEvent): void {
  const { target, defaultPrevented } = event;
  const isTyping =
    target instanceof Element && target.matches('textarea, input:not([type]), [type=text], [type=search]');
  if (defaultPrevented || isTyping || document.querySelector('dialog[open]')) return;
  const action = actionOf(editor, stage, event);
  if (!action) return;
  event.preventDefault();
  action();
}
