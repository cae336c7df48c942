/** 0xRRGGBB */
export type Rgb = number;

export const red = (color: Rgb): number => color >> 16;
export const green = (color: Rgb): number => (color >> 8) & 255;
export const blue = (color: Rgb): number => color & 255;

export function rgb(r: number, g: number, b: number): Rgb {
  return (Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b);
}

export function rgbFromHex(hex: string): Rgb {
  return Number.parseInt(hex.slice(1), 16);
}

export function hexFromRgb(color: Rgb): string {
  return `#${color.toString(16).padStart(6, '0')}`;
}

/** What a colour sensor reports for this colour, from 0 to 100. */
export function reflection(color: Rgb): number {
  return Math.round((red(color) + green(color) + blue(color)) / 7.65);
}
