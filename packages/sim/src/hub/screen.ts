import { clamp } from '@inktrack/geometry';
import { SCREEN, SCREEN_CHARACTER_WIDTH, type ScreenMark } from '@inktrack/protocol';

/** Past this many, the oldest marks go. */
const MOST_MARKS = 128;
const MOST_CHARACTERS = 60;

const pixel = (value: number): number => Math.round(clamp(value, -1000, 1000));

function boundsOf(mark: ScreenMark): [left: number, top: number, right: number, bottom: number] {
  const { x, y } = mark;
  if (mark.shape === 'text')
    return [x, y, x + mark.text.length * mark.height * SCREEN_CHARACTER_WIDTH, y + mark.height];
  if (mark.shape === 'circle') return [x - mark.radius, y - mark.radius, x + mark.radius, y + mark.radius];
  return [Math.min(x, mark.x2), Math.min(y, mark.y2), Math.max(x, mark.x2), Math.max(y, mark.y2)];
}

/** An EV3's screen, kept as the list of what was drawn on it. */
export class Screen {
  marks: ScreenMark[] = [];
  /** Counts its changes. */
  edits = 0;

  clear(): void {
    this.marks = [];
    this.edits++;
  }

  /** Moves everything up. */
  scroll(pixels: number): void {
    const up = pixel(pixels);
    for (const mark of this.marks) {
      mark.y -= up;
      if ('y2' in mark) mark.y2 -= up;
    }
    this.marks = this.marks.filter((mark) => boundsOf(mark)[3] > 0 && boundsOf(mark)[1] < SCREEN.height);
    this.edits++;
  }

  text(text: string, x: number, y: number, height: number, white: boolean): void {
    const size = pixel(clamp(height, 4, SCREEN.height));
    this.add({ shape: 'text', text: text.slice(0, MOST_CHARACTERS), x: pixel(x), y: pixel(y), height: size, white });
  }

  line(x: number, y: number, x2: number, y2: number, width: number, white: boolean): void {
    const ends = { x: pixel(x), y: pixel(y), x2: pixel(x2), y2: pixel(y2) };
    this.add({ shape: 'line', ...ends, width: Math.max(1, pixel(width)), white });
  }

  /** A filled box removes the marks that it hides, so a program that redraws one field keeps the rest of its screen. */
  box(x: number, y: number, x2: number, y2: number, filled: boolean, white: boolean): void {
    const box: ScreenMark = { shape: 'box', x: pixel(x), y: pixel(y), x2: pixel(x2), y2: pixel(y2), filled, white };
    const outer = boundsOf(box);
    const isHidden = (mark: ScreenMark): boolean =>
      boundsOf(mark).every((edge, i) => (i < 2 ? edge >= outer[i] : edge <= outer[i]));
    if (filled) this.marks = this.marks.filter((mark) => !isHidden(mark));
    this.add(box);
  }

  circle(x: number, y: number, radius: number, filled: boolean, white: boolean): void {
    this.add({ shape: 'circle', x: pixel(x), y: pixel(y), radius: Math.abs(pixel(radius)), filled, white });
  }

  private add(mark: ScreenMark): void {
    if (this.marks.push(mark) > MOST_MARKS) this.marks.shift();
    this.edits++;
  }
}
