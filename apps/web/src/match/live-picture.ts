import { untracked, useSignalEffect } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Session } from '../room/session.ts';
import type { Screen } from './screen.ts';

/** Feeds a room's frames to the screen. Each round begins with the player's own robot as the one to follow. */
export function useLivePicture(session: Session, screen: Screen, round: number): void {
  useSignalEffect(() => {
    const viewer = screen.viewer.value;
    return viewer && untracked(() => session.frames.connect((frame) => viewer.receive(frame)));
  });
  useSignalEffect(() => {
    if (screen.viewer.value) screen.viewer.value.speed = session.view.value?.speed ?? 1;
  });
  const own = session.entrant.value;
  useEffect(() => {
    screen.followed.value = Math.max(0, own);
  }, [screen, own, round]);
}
