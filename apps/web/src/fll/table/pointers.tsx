import { SEAT_COLORS } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Screen } from '../../match/screen.ts';
import { useEachPicture } from '../../workbench/each-picture.ts';
import type { MeetSession } from '../meet-session.ts';

/** A finger that is lifted leaves its pointer for this long, so that a tap can show something. */
const TAP_MS = 2500;

/** Shows team-mates' pointers on the table, and tells them of this person's. */
export function Pointers({ session, screen }: { session: MeetSession; screen: Screen }): JSX.Element {
  const viewer = screen.viewer.value;
  const camera = useSignal('');
  useEachPicture(screen, ({ lens }) => {
    camera.value = JSON.stringify([lens.project([0, 0, 0]), lens.project([1000, 500, 0])], (_, value) =>
      typeof value === 'number' ? Math.round(value) : value,
    );
  });
  useEffect(() => {
    const stage = viewer?.canvas.parentElement;
    if (!viewer || !stage) return undefined;
    const stopping = new AbortController();
    let lifting: number | undefined;
    const point = ({ clientX, clientY }: PointerEvent): void => {
      const { left, top } = stage.getBoundingClientRect();
      const at = viewer.lens.pick({ x: clientX - left, y: clientY - top });
      const isNear = at && session.season.peek()?.size.every((side, axis) => Math.abs(at[axis]) < side);
      clearTimeout(lifting);
      session.pointer.pointAt(isNear ? { x: Math.round(at[0]), y: Math.round(at[1]) } : null);
    };
    const lift = ({ pointerType }: PointerEvent): void => {
      lifting = window.setTimeout(() => session.pointer.pointAt(null), pointerType === 'mouse' ? 0 : TAP_MS);
    };
    for (const type of ['pointerdown', 'pointermove'] as const) stage.addEventListener(type, point, stopping);
    stage.addEventListener('pointerleave', lift, stopping);
    return () => stopping.abort();
  }, [session, viewer]);
  const mates = session.mates.value;
  useEffect(() => session.pointer.repeat(), [session, mates.map(({ id }) => id).join()]);
  return (
    <div class="layer pointers" aria-hidden="true" data-camera={camera.value}>
      {mates.map(({ id, name, colorIndex }) => {
        const pointer = session.pointers.value.get(id);
        const at = pointer && 'x' in pointer && viewer?.lens.project([pointer.x, pointer.y, 0]);
        return (
          at && (
            <span
              key={id}
              class="pointer"
              style={{ translate: `${at.x}px ${at.y}px`, '--mate': SEAT_COLORS[colorIndex] }}
            >
              <svg viewBox="0 0 16 16" aria-hidden="true">
                <path d="M1 1 15 7 8.5 8.5 7 15Z" />
              </svg>
              <bdi>{name}</bdi>
            </span>
          )
        );
      })}
    </div>
  );
}
