// Joins an editor to its 3D view: what is shown, and what the pointer does.
import { type Point, subtract, type Vec3 } from '@inktrack/geometry';
import { boundsOfLook, EditingView, joinBounds, type Look, type Side } from '@inktrack/scene/editing';
import { computed, effect, signal } from '@preact/signals';
import { beginMove, toolGrips } from './drags.ts';
import type { Editor } from './editor.ts';
import { followGestures, type Hold } from './gestures.ts';
import { AXES, canMove, cornersOfItem } from './moves.ts';
import type { ExtraGrip, Item } from './rules.ts';
import { rounded } from './snapping.ts';

const SELECTED = '#ff8a00';
/** Each edge of a box, as a path through its corners. */
const EDGES = [0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4];

const outlineOf = (items: Item[]): Look => ({
  wires: items.map((item) => ({ color: SELECTED, points: EDGES.map((corner) => cornersOfItem(item)[corner]) })),
});

export class Stage<Doc> {
  readonly view: EditingView;
  /** Counts the pictures, so that what lies over the view can follow it. */
  readonly pictures = signal(0);
  readonly side = signal<Side>('orbit');
  readonly pointer = signal<Point>([0, 0]);
  /** Where a click would draw. */
  private readonly aim = signal<Vec3 | undefined>(undefined);
  readonly preview = computed(() => this.editor.drawing.value?.preview?.(this.aim.value));
  readonly grips = computed((): ExtraGrip<Doc>[] => {
    const { editor } = this;
    if (editor.drawing.value) return [];
    const own = editor.rules.gripsOf?.(editor.doc.value, editor.selection.value) ?? [];
    return [...toolGrips(editor, (at) => this.view.orbit.mmPerPixel(at)), ...own];
  });
  private pulling: ReturnType<ExtraGrip<Doc>['begin']> | undefined;
  private readonly stops: (() => void)[];
  /** Counts the drags that were cancelled, so that each can tell whether it still holds. */
  private cancelled = 0;

  /** It throws if the browser has no WebGL 2. */
  constructor(
    readonly editor: Editor<Doc>,
    canvas: HTMLCanvasElement,
  ) {
    const { rules } = editor;
    const view = new EditingView(canvas, rules.kind, {
      drawn: () => this.pictures.value++,
      begin: (key) => {
        this.pulling = this.grips.value.find((grip) => grip.key === key)?.begin();
        view.redraw();
      },
      move: (amount) => {
        if (this.pulling) editor.dragged.value = this.pulling.move(amount, editor.snap.value);
      },
      end: () => {
        this.pulling = undefined;
        editor.endDrag();
        view.redraw();
      },
    });
    this.view = view;
    editor.middleOn = (level) => view.pointAt([canvas.clientWidth / 2, canvas.clientHeight / 2], [0, 0, level]);
    const outline = computed(() => outlineOf(editor.selected.value));
    const looks = computed(() => editor.items.value.map(({ look }) => look));
    this.stops = [
      effect(() => view.showFloor(rules.floorOf(editor.settled.value))),
      effect(() => view.show('items', looks.value)),
      effect(() => view.show('marks', rules.marksOf?.(editor.doc.value, editor.selection.value) ?? [])),
      effect(() => {
        const passing = [editor.dragged.value?.guides, this.preview.value?.look];
        view.show('onTop', [outline.value, ...passing.flatMap((look) => look ?? [])]);
      }),
      effect(() => view.showGrips(this.grips.value)),
      followGestures(canvas, view, {
        hover: (pixel) => this.hover(pixel),
        click: (pixel, adds) => this.click(pixel, adds),
        doubleClick: () => editor.drawing.value?.finish && this.finishDrawing(),
        grab: (pixel) => this.grab(pixel),
        cancel: () => this.cancelDrag(),
      }),
    ];
    this.showAll();
  }

  lookFrom(side: Side): void {
    this.side.value = side;
    this.view.orbit.lookFrom(side);
    this.showAll();
  }

  showAll(): void {
    const { rules, items, doc } = this.editor;
    const all = items.peek().map(({ look }) => boundsOfLook(look));
    const [x, y] = rules.kind === 'arena' ? rules.floorOf(doc.peek()).size.map((side) => side / 2) : [120, 120];
    this.view.orbit.frame(joinBounds([...all, { least: [-x, -y, 0], most: [x, y, 0] }]));
    this.view.redraw();
  }

  zoom(factor: number): void {
    this.view.orbit.zoom(factor);
    this.view.redraw();
  }

  /** False if there was no drag. */
  cancelDrag(): boolean {
    const wasDragging = this.pulling !== undefined || this.editor.dragged.value !== undefined;
    this.pulling?.cancel?.();
    this.cancelled++;
    this.editor.dragged.value = undefined;
    this.view.grips.letGo();
    return wasDragging;
  }

  finishDrawing(): void {
    const drawing = this.editor.drawing.value;
    this.editor.drawing.value = undefined;
    drawing?.finish?.();
  }

  /** Follows the pointer over a plane from where it was pressed, until the drag ends or is cancelled. */
  hold(from: Point, through: Vec3, normal: Vec3, move: (offset: Vec3) => void): Hold | undefined {
    const [start, turn] = [this.view.pointAt(from, through, normal), this.cancelled];
    if (!start) return undefined;
    return {
      move: (pixel) => {
        const point = this.view.pointAt(pixel, through, normal);
        this.pointer.value = pixel;
        if (point && turn === this.cancelled) move(subtract(point, start));
      },
      end: () => this.editor.endDrag(),
    };
  }

  dispose(): void {
    this.cancelDrag();
    this.editor.middleOn = undefined;
    for (const stop of this.stops) stop();
    this.view.dispose();
  }

  private drawnPoint(pixel: Point): Vec3 | undefined {
    const [{ level = 0 } = {}, { step }] = [this.editor.drawing.value, this.editor.snap.value];
    const top = level === 'surface' ? this.view.pick(pixel)?.point : undefined;
    const point = top ?? this.view.pointAt(pixel, [0, 0, level === 'surface' ? 0 : level]);
    return point && [rounded(point[0], step), rounded(point[1], step), point[2] < 0.5 ? 0 : rounded(point[2], 0)];
  }

  private hover(pixel: Point): void {
    this.pointer.value = pixel;
    if (this.editor.drawing.value) this.aim.value = this.drawnPoint(pixel);
  }

  private click(pixel: Point, adds: boolean): void {
    const { editor } = this;
    const drawing = editor.drawing.value;
    if (drawing) {
      this.hover(pixel);
      if (this.aim.value) drawing.click(this.aim.value);
      return;
    }
    const hit = this.view.pick(pixel);
    editor.pick(hit && editor.items.value[hit.index].key, adds);
  }

  /** A selected item can be dragged: over its level, or across the picture in a view from the front or side. */
  private grab(pixel: Point): Hold | undefined {
    const { editor, view } = this;
    const hit = editor.drawing.value || editor.tool.value !== 'move' ? undefined : view.pick(pixel);
    if (!hit || !editor.selected.value.includes(editor.items.value[hit.index])) return undefined;
    const across = { orbit: 2, top: 2, front: 1, side: 0 }[this.side.value];
    const axes = [0, 1, 2].filter((axis) => axis !== across && canMove(editor.selected.value, axis));
    if (axes.length === 0) return undefined;
    const move = beginMove(editor, axes, view.orbit.mmPerPixel(hit.point));
    return this.hold(pixel, hit.point, AXES[across], (offset) => {
      editor.dragged.value = move(offset, editor.snap.value);
    });
  }
}
