import type { Season } from '@inktrack/formats';
import { effect, type Signal, useSignal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { type Editing, isSame } from './editing.ts';
import { keepDraft } from './season-file.ts';

const PAUSE_MS = 400;

/** Keeps the work in the browser for as long as it differs from the season in use. The signal is false if that failed. */
export function useDraft(editing: Editing, draftKey: string, inUse: Season, wasTaken: () => boolean): Signal<boolean> {
  const isKept = useSignal(true);
  useLayoutEffect(() => {
    const keep = (): void => {
      const season = editing.season.peek();
      isKept.value = keepDraft(draftKey, isSame(season, inUse) ? undefined : season);
    };
    const stop = effect(() => {
      editing.season.value;
      const timer = setTimeout(keep, PAUSE_MS);
      return () => clearTimeout(timer);
    });
    addEventListener('pagehide', keep);
    return () => {
      stop();
      removeEventListener('pagehide', keep);
      if (wasTaken()) keepDraft(draftKey, undefined);
      else keep();
    };
  }, [editing, draftKey, inUse]);
  return isKept;
}
