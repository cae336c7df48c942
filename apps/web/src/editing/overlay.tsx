// What lies over the 3D view and follows it: the gizmos' letters, point handles, and the measures of a drag.
import { add, type Point, scale, type Vec3 } from '@inktrack/geometry';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { editingText } from '../text/editing.ts';
import { gapBetween, type Hold, pixelIn, SLACK_PIXELS } from './gestures.ts';
import { arrowOf, asSeen } from './keys.ts';
import { AXES, tidyAll } from './moves.ts';
import type { Handle } from './rules.ts';
import { rounded } from './snapping.ts';
import type { Stage } from './stage.ts';

const placedAt = ([left, top]: Point) => ({ left: `${left}px`, top: `${top}px` });

function PointHandle<Doc>({
  stage,
  handle,
  pixel,
}: {
  stage: Stage<Doc>;
  handle: Handle<Doc>;
  pixel: Point;
}): JSX.Element {
  const { editor } = stage;
  const press = useRef<{ at: Point; hold: Hold | undefined; hasMoved: boolean } | undefined>(undefined);
  const pixelOf = (event: MouseEvent, button: Element): Point => pixelIn(button.parentElement ?? button, event);
  const begin = (at: Point): void => {
    const doc = editor.settled.value;
    const move = (offset: Vec3): void => {
      const [x, y] = add(handle.at, offset).map((mm) => rounded(mm, editor.snap.value.step));
      editor.dragged.value = { doc: handle.move(doc, [x, y, handle.at[2]]), words: editingText.point(x, y) };
    };
    press.current = { at, hold: stage.hold(at, handle.at, AXES[2], move), hasMoved: false };
  };
  const follow = (to: Point): void => {
    const held = press.current;
    if (held) held.hasMoved ||= gapBetween(to, held.at) > SLACK_PIXELS;
    if (held?.hasMoved) held.hold?.move(to);
  };
  const onKey = (event: KeyboardEvent): void => {
    const [arrow, doc] = [arrowOf(event), editor.settled.value];
    const [axis, sign] = arrow ? asSeen(stage, arrow) : [2, 0];
    const to = tidyAll(add(handle.at, scale(AXES[axis], sign * (editor.snap.value.step || 1))));
    if (axis < 2) editor.apply(handle.move(doc, to), { run: `handle ${handle.key}` });
    else if (event.key === 'Delete' || event.key === 'Backspace') editor.apply(handle.remove?.(doc) ?? doc);
    else if (!arrow) return;
    event.preventDefault();
  };
  return (
    <button
      type="button"
      class={`point-handle ${handle.kind}`}
      style={placedAt(pixel)}
      title={handle.label}
      aria-label={handle.label}
      onPointerDown={(event) => {
        const button = event.currentTarget;
        if (event.button !== 0) return;
        begin(pixelOf(event, button));
        // The drag may take this very handle away, so the page follows the pointer.
        const [listening, layer] = [new AbortController(), button.parentElement ?? button];
        addEventListener('pointermove', (moved) => follow(pixelIn(layer, moved)), listening);
        addEventListener('pointercancel', () => listening.abort(), listening);
        addEventListener(
          'pointerup',
          () => {
            listening.abort();
            press.current?.hold?.end();
          },
          listening,
        );
      }}
      onClick={({ detail }) => {
        if (handle.press && (detail === 0 || !press.current?.hasMoved))
          editor.apply(handle.press(editor.settled.value));
      }}
      onKeyDown={onKey}
    />
  );
}

function Measures<Doc>({ stage }: { stage: Stage<Doc> }): JSX.Element | null {
  const words = stage.editor.dragged.value?.words ?? stage.preview.value?.words;
  return words ? (
    <output class="measures" style={{ '--x': `${stage.pointer.value[0]}px`, '--y': `${stage.pointer.value[1]}px` }}>
      {words}
    </output>
  ) : null;
}

export function Overlay<Doc>({ stage }: { stage: Stage<Doc> }): JSX.Element {
  const { editor, view } = stage;
  const handles = useComputed(() =>
    editor.drawing.value ? [] : (editor.rules.handlesOf?.(editor.doc.value, editor.selection.value) ?? []),
  );
  const hasPicture = stage.pictures.value > 0;
  return (
    <div class="editing-overlay" data-pictures={stage.pictures.value}>
      {view.grips.tips().map(({ key, point }) => {
        const [grip, pixel] = [stage.grips.peek().find((each) => each.key === key), view.orbit.pixelOf(point)];
        return (
          grip &&
          pixel && (
            <span key={key} class="grip-label" data-grip={key} style={{ ...placedAt(pixel), background: grip.color }}>
              {grip.label}
            </span>
          )
        );
      })}
      {handles.value.map((handle) => {
        const pixel = hasPicture && view.orbit.pixelOf(handle.at);
        return pixel && <PointHandle key={handle.key} stage={stage} handle={handle} pixel={pixel} />;
      })}
      <Measures stage={stage} />
    </div>
  );
}
