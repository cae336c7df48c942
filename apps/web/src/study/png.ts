import type { Drawing } from './plan.ts';

export const SVG_TYPE = 'image/svg+xml';

export async function pngOf({ svg, width, height }: Drawing): Promise<Blob> {
  // At its true size in mm, some browsers would draw a huge picture first and then shrink it.
  const sized = svg.replace(/width="\d+mm" height="\d+mm"/, `width="${width}" height="${height}"`);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([sized], { type: SVG_TYPE }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser made no picture.');
  return png;
}
