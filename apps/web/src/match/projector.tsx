import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { text } from '../text.ts';
import type { Screen } from './screen.ts';

const isInAddress = (): boolean => new URLSearchParams(location.search).has('projector');
const wanted = signal(isInAddress());

/** The address holds the choice, so that it outlasts a reload and can be sent to the projector's computer. */
function setProjecting(on: boolean): void {
  const query = new URLSearchParams(location.search);
  query.delete('projector');
  const parts = [query.toString(), on && 'projector'].filter(Boolean);
  history.replaceState(null, '', location.pathname + (parts.length > 0 ? `?${parts.join('&')}` : ''));
  wanted.value = on;
}

/** Whether to show the projector view. */
export function useProjector(): boolean {
  useEffect(() => {
    wanted.value = isInAddress();
  }, []);
  return wanted.value;
}

/** Nobody is at a projector to move its camera. */
export function useProjectorCamera(screen: Screen, projecting: boolean): void {
  useEffect(() => {
    if (projecting) screen.camera.value = 'auto';
  }, [screen, projecting]);
}

export function ProjectorButton(): JSX.Element {
  return (
    <button type="button" class="projector-button" onClick={() => setProjecting(!wanted.value)}>
      {wanted.value ? text.watching.leaveProjector : text.watching.projector}
    </button>
  );
}
