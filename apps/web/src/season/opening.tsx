import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface OpeningProps {
  name: string;
  note?: string;
  onToggle(): void;
  /** It is open while it has some. */
  children: ComponentChildren;
}

/** An item of a list, with its details under it. It comes into view when it opens. */
export function Opening({ name, note, onToggle, children }: OpeningProps): JSX.Element {
  const item = useRef<HTMLDivElement>(null);
  const isOpen = Boolean(children);
  useEffect(() => {
    if (isOpen) item.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
  return (
    <div ref={item}>
      <button type="button" class="season-item" aria-expanded={isOpen} onClick={onToggle}>
        <bdi>{name}</bdi> {note && <small>{note}</small>}
      </button>
      {children}
    </div>
  );
}
