import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { text } from '../text.ts';
import { droppedFiles, type OpenFiles } from './picked.ts';

interface DropZoneProps {
  title?: string;
  kinds?: string;
  onDrop: OpenFiles;
}

/** Takes files that are dropped anywhere on the page, ahead of the editor, which would paste them. */
export function DropZone({ title = text.dropHere, kinds = text.dropKinds, onDrop }: DropZoneProps): JSX.Element | null {
  /** A drag enters the next element before it leaves the last. */
  const depth = useSignal(0);
  useEffect(() => {
    const stopping = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle: (data: DataTransfer) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event.dataTransfer);
      };
      addEventListener(type, listener, { capture: true, signal: stopping.signal });
    };
    on('dragenter', () => depth.value++);
    on('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
    on('dragover', (data) => (data.dropEffect = 'copy'));
    on('drop', (data) => {
      depth.value = 0;
      onDrop(droppedFiles(data));
    });
    return () => stopping.abort();
  }, [onDrop, depth]);
  if (depth.value === 0) return null;
  return (
    <div class="drop-zone">
      <h1>{title}</h1>
      <p>{kinds}</p>
    </div>
  );
}
