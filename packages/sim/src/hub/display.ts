import { clamp } from '@inktrack/geometry';
import { isLit, isLitInHalfDigit, LETTER_WIDTH } from './font.ts';
import { Reel } from './reel.ts';

const SIDE = 5;
const MINUS_BRIGHTNESS = 50;

/** The brightness of each light. It is worked out only when someone looks, so long texts cost nothing. */
type Image = (row: number, column: number) => number;

const DARK: Image = () => 0;
const percent = (brightness: number): number => Math.round(clamp(brightness, 0, 100));

const lightsOf = (image: Image): number[] =>
  Array.from({ length: SIDE * SIDE }, (_, i) => image(Math.floor(i / SIDE), i % SIDE));

function pictureImage(picture: string): Image {
  return (row, column) => percent(picture.charCodeAt(SIDE * row + column) || 0);
}

function characterImage(character: string, brightness: number): Image {
  return (row, column) => (isLit(character, row, column - 1) ? brightness : 0);
}

function numberImage(number: number): Image {
  if (Math.abs(number) > 99) return characterImage(number > 0 ? '>' : '<', 100);
  if (number >= 0 && number < 10) return characterImage(String(number), 100);
  const size = Math.abs(number);
  return (row, column) => {
    if (column === 2) return number < 0 && row === 2 ? MINUS_BRIGHTNESS : 0;
    return isLitInHalfDigit(column < 2 ? Math.floor(size / 10) : size % 10, row, column % 3) ? 100 : 0;
  };
}

/** A Prime hub's 5 by 5 lights. */
export class Display {
  caption = '';
  private readonly reel: Reel<Image>;
  private quarters = 0;
  private lastPixels: number[] = [];
  /** The image that `setPixel` last made, with its lights. */
  private painted: { image: Image; lights: number[] } | undefined;

  constructor(private readonly nowMs: () => number) {
    this.reel = new Reel(nowMs, DARK);
  }

  reset(): void {
    this.quarters = 0;
    this.show(DARK);
  }

  /** Row by row, as the hub itself is built. It is the same array for as long as they stay the same. */
  pixels(): number[] {
    const image = this.reel.current;
    for (let i = 0; i < SIDE * SIDE; i++)
      if (!Object.is(image(Math.floor(i / SIDE), i % SIDE), this.lastPixels[i])) this.lastPixels = lightsOf(image);
    return this.lastPixels;
  }

  /** What is drawn from now on is turned by this many quarters. */
  turn(quarters: number): void {
    this.quarters = quarters & 3;
  }

  pixel(row: number, column: number): number {
    const index = this.indexOf(row, column);
    return index < 0 ? 0 : this.reel.current(Math.floor(index / SIDE), index % SIDE);
  }

  setPixel(row: number, column: number, brightness: number): void {
    const index = this.indexOf(row, column);
    if (index < 0) return;
    if (this.painted?.image !== this.reel.current) {
      const lights = lightsOf(this.reel.current);
      this.painted = { lights, image: (down, across) => lights[SIDE * down + across] };
    }
    this.painted.lights[index] = percent(brightness);
    this.reel.show(this.painted.image);
    this.caption = '';
  }

  showPicture(picture: string): void {
    this.show(pictureImage(picture));
  }

  addPicture(picture: string, ms: number): void {
    this.reel.add(this.turned(pictureImage(picture)), ms);
  }

  showCharacter(text: string, brightness: number): void {
    const character = text[0] ?? ' ';
    this.show(characterImage(character, percent(brightness)), character);
  }

  showNumber(number: number): void {
    this.show(numberImage(Math.trunc(number)), String(Math.trunc(number)));
  }

  /** One character at a time, and then dark. */
  spell(text: string, onMs: number, offMs: number): void {
    const startMs = this.nowMs();
    const eachMs = Math.max(1, onMs + offMs);
    this.show((row, column) => {
      const elapsedMs = this.nowMs() - startMs;
      const character = elapsedMs % eachMs < onMs ? text[Math.floor(elapsedMs / eachMs)] : undefined;
      return isLit(character ?? ' ', row, column - 1) ? 100 : 0;
    }, text);
  }

  /** From right to left, and then dark. */
  scroll(text: string, brightness: number, msEach: number): void {
    const startMs = this.nowMs();
    const pitch = LETTER_WIDTH + 1;
    this.show((row, column) => {
      const at = column - 1 + Math.floor((pitch * (this.nowMs() - startMs)) / Math.max(1, msEach));
      return isLit(text[Math.floor(at / pitch)] ?? ' ', row, at % pitch) ? percent(brightness) : 0;
    }, text);
  }

  private show(image: Image, caption = ''): void {
    this.reel.show(this.turned(image));
    this.caption = caption;
  }

  private turned(image: Image): Image {
    let result = image;
    for (let i = 0; i < this.quarters; i++) {
      const before = result;
      result = (row, column) => before(SIDE - 1 - column, row);
    }
    return result;
  }

  /** Where a program's row and column lie on the hub, or -1. */
  private indexOf(row: number, column: number): number {
    let [down, across] = [Math.trunc(row), Math.trunc(column)];
    if (Math.min(down, across) < 0 || Math.max(down, across) >= SIDE) return -1;
    for (let i = 0; i < this.quarters; i++) [down, across] = [across, SIDE - 1 - down];
    return SIDE * down + across;
  }
}
