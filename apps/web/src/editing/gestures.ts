// Tells clicks, drags and pinches apart, and gives the camera those that nothing else wants.
import type { Point } from '@inktrack/geometry';
import type { EditingView } from '@inktrack/scene/editing';

/** A press that moves no farther is a click. */
export const SLACK_PIXELS = 5;

export interface Hold {
  move(pixel: Point): void;
  end(): void;
}

interface Hands {
  hover(pixel: Point): void;
  click(pixel: Point, adds: boolean): void;
  doubleClick(): void;
  grab(pixel: Point): Hold | undefined;
  cancel(): void;
}

export function pixelIn(element: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export const gapBetween = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Babylon's own listeners come first, so a press on a gizmo is known to be one. It returns what stops it. */
export function followGestures(canvas: HTMLCanvasElement, view: EditingView, hands: Hands): () => void {
  const { orbit, grips } = view;
  const listening = new AbortController();
  const pointers = new Map<number, Point>();
  let press: { at: Point; kind: 'click' | 'camera' | 'gizmo' | Hold; pans: boolean } | undefined;
  const on = <Type extends keyof HTMLElementEventMap>(type: Type, handle: (event: HTMLElementEventMap[Type]) => void) =>
    canvas.addEventListener(type, handle, { signal: listening.signal, passive: false });

  on('pointerdown', (event) => {
    const at = pixelIn(canvas, event);
    canvas.focus({ preventScroll: true });
    canvas.classList.add('pointed');
    pointers.set(event.pointerId, at);
    if (pointers.size > 1) hands.cancel();
    const kind = grips.isHeld ? 'gizmo' : pointers.size > 1 || event.button !== 0 ? 'camera' : 'click';
    press = { at, kind, pans: event.button !== 0 || event.shiftKey };
  });
  on('pointermove', (event) => {
    const [pixel, last] = [pixelIn(canvas, event), pointers.get(event.pointerId)];
    hands.hover(pixel);
    if (grips.hoverHasChanged()) view.redraw();
    if (!press || !last) return;
    if (press.kind === 'click' && gapBetween(pixel, press.at) <= SLACK_PIXELS) return;
    pointers.set(event.pointerId, pixel);
    if (press.kind === 'click') press.kind = (!press.pans && hands.grab(press.at)) || 'camera';
    if (typeof press.kind === 'object') press.kind.move(pixel);
    if (press.kind !== 'camera') return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const [dx, dy] = [pixel[0] - last[0], pixel[1] - last[1]];
    if (other) {
      orbit.pan([dx / 2, dy / 2]);
      const factor = Math.max(1, gapBetween(pixel, other)) / Math.max(1, gapBetween(last, other));
      orbit.zoom(factor, [(pixel[0] + other[0]) / 2, (pixel[1] + other[1]) / 2]);
    } else if (press.pans || orbit.side !== 'orbit') orbit.pan([dx, dy]);
    else orbit.turn([dx, dy]);
    view.redraw();
  });
  on('pointerup', (event) => {
    if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
    if (press?.kind === 'click') hands.click(press.at, event.shiftKey || event.ctrlKey || event.metaKey);
    if (typeof press?.kind === 'object') press.kind.end();
    press = undefined;
  });
  // Ahead of Babylon, which would take it for the end of a drag.
  canvas.parentElement?.addEventListener(
    'pointercancel',
    () => {
      pointers.clear();
      press = undefined;
      hands.cancel();
    },
    { signal: listening.signal, capture: true },
  );
  on('blur', () => canvas.classList.remove('pointed'));
  on('dblclick', () => hands.doubleClick());
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    // A pinch on a touchpad comes as a wheel with Ctrl, in small steps.
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 6 : 1);
    orbit.zoom(Math.exp(-Math.max(-200, Math.min(200, pixels)) / 700), pixelIn(canvas, event));
    view.redraw();
  });
  return () => listening.abort();
}
