import type { Viewer } from '@inktrack/scene';

interface Size {
  width: number;
  height: number;
}

/** Measured once for each width of the picture, which sets the letters' size. Measuring makes the browser lay the page out. */
const sizes = new WeakMap<HTMLElement, Size & { pictureWidth: number }>();

function sizeOf(tag: HTMLElement, pictureWidth: number): Size {
  const known = sizes.get(tag);
  if (known?.pictureWidth === pictureWidth) return known;
  tag.removeAttribute('data-short');
  const size = { width: tag.offsetWidth, height: tag.offsetHeight, pictureWidth };
  sizes.set(tag, size);
  return size;
}

/**
 * Puts each robot's name above it. Names move every frame, so this goes around Preact. A name that would run into
 * another shrinks to its badge, but the player's own never does.
 */
export function placeNames(viewer: Viewer, container: HTMLElement | null, pictureWidth: number): void {
  const tags = [...(container?.querySelectorAll<HTMLElement>('.name') ?? [])]
    .map((tag, seat) => ({
      tag,
      ...sizeOf(tag, pictureWidth),
      at: viewer.namePosition(seat),
      mine: tag.classList.contains('mine'),
    }))
    .sort((a, b) => Number(b.mine) - Number(a.mine));
  const whole: (Size & { x: number; y: number })[] = [];
  for (const { tag, at, width, height } of tags) {
    tag.style.visibility = at ? 'visible' : 'hidden';
    if (!at) continue;
    tag.style.translate = `${at.x.toFixed(1)}px ${at.y.toFixed(1)}px`;
    const clashes = whole.some(
      (other) => 2 * Math.abs(other.x - at.x) < other.width + width && Math.abs(other.y - at.y) < height,
    );
    tag.toggleAttribute('data-short', clashes);
    if (!clashes) whole.push({ ...at, width, height });
  }
}
