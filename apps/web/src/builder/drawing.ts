// Drawing a wall, a painted line, a deck or a zone, corner by corner.
import type { Point, Vec3 } from '@inktrack/geometry';
import { batch, signal } from '@preact/signals';
import { addText } from '../text/builder.ts';
import type { Building } from './building.ts';
import { type Drawable, itemThrough } from './edits/adding.ts';
import { withNew } from './edits/items.ts';
import { levelInUse } from './view/levels.ts';
import { lookOf } from './view/looks.ts';

/** A click this near to a corner is on it, as a share of the floor's longer side. */
const REACH = 1 / 60;

const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function beginDrawing(building: Building, kind: Drawable): void {
  const { editor, arena } = building;
  const isOutline = kind === 'deck' || kind === 'zone';
  const level = kind === 'wall' || kind === 'deck' ? levelInUse(arena.value) : 0;
  const reach = REACH * Math.max(...arena.value.size);
  const corners = signal<Point[]>([]);
  const finish = (isClosed = false): void => {
    const points = corners.value;
    if (points.length < (isOutline ? 3 : 2)) editor.refuse(addText.tooFew(isOutline ? 3 : 2));
    else building.apply(withNew(arena.value, [itemThrough(kind, points, level, isClosed)]));
  };
  const click = ([x, y]: Vec3): void => {
    const points = corners.value;
    if (points.length > 2 && gap(points[0], [x, y]) < reach) {
      editor.drawing.value = undefined;
      finish(true);
    } else if (points.length === 0 || gap(points[points.length - 1], [x, y]) > 0) corners.value = [...points, [x, y]];
  };
  const preview = (aim: Vec3 | undefined) => {
    const points: Point[] = aim ? [...corners.value, [aim[0], aim[1]]] : corners.value;
    const [last, next] = [corners.value.at(-1), points.at(-1)];
    const trace = { color: '#ff8a00', width: reach / 3, points };
    const { solids } = kind === 'wall' && points.length > 1 ? lookOf(itemThrough(kind, points, level, false), {}) : {};
    return {
      look: {
        solids,
        lines: level === 0 ? [trace] : [],
        wires: [{ color: trace.color, points: points.map((point): Vec3 => [...point, level]) }],
      },
      words: last && next && addText.length(gap(last, next)),
    };
  };
  batch(() => {
    editor.select([]);
    editor.notice.value = undefined;
    editor.drawing.value = { hint: addText.drawing, level, click, preview, finish: () => finish() };
  });
}
