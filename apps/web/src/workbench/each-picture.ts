import type { Viewer } from '@inktrack/scene';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Screen } from '../match/screen.ts';

/** Calls `place` after every picture. What lies over the arena moves that often, so it goes around Preact. */
export function useEachPicture(screen: Screen, place: (viewer: Viewer) => void): void {
  const viewer = screen.viewer.value;
  const latest = useRef(place);
  latest.current = place;
  useLayoutEffect(() => viewer?.afterEachPicture(() => latest.current(viewer)), [viewer]);
}
