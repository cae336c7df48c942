// A picture that a user brings, and the part of it that an arena keeps.
import { InputError, LIMITS } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import { imageDimensionsFromData } from 'image-dimensions';
import { pictureText } from '../../text/season-editor.ts';
import { type Calibration, cropOf, MM_PER_PIXEL, storedPixels, turning } from './calibration.ts';

const TYPES = ['png', 'jpeg', 'webp'];
/** Tablets refuse a larger canvas. It is still four times as fine as what is kept. */
const WORKING_SIDE_PX = 4096;
/** A drawing is exact and small as a PNG. One that is larger than this is a photo. */
const LARGEST_PNG = 500_000;
const JPEG_QUALITIES = [0.92, 0.8, 0.6];

export interface Photo {
  /** Upright, and on white where it was transparent. */
  canvas: HTMLCanvasElement;
  /** To show it by. Whoever has the photo revokes it. */
  url: string;
}

function whiteCanvas([width, height]: Point): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new InputError(pictureText.noMemory);
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  return context;
}

function headerOf(bytes: ArrayBuffer): ReturnType<typeof imageDimensionsFromData> {
  try {
    return imageDimensionsFromData(new Uint8Array(bytes));
  } catch {
    return undefined;
  }
}

/** Goes by what the file holds and not by its name, and refuses a huge one before it is unpacked. */
export async function readPhoto(file: File): Promise<Photo> {
  if (file.size > LIMITS.imageBytes) throw new InputError(pictureText.tooHeavy(file.name));
  const header = headerOf(await file.arrayBuffer());
  if (!header || !TYPES.includes(header.type)) throw new InputError(pictureText.notPicture(file.name));
  if (Math.max(header.width, header.height) > LIMITS.imagePixels)
    throw new InputError(pictureText.tooLarge(file.name, header.width, header.height));
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new InputError(pictureText.damaged(file.name));
  });
  const shrink = Math.min(1, WORKING_SIDE_PX / Math.max(bitmap.width, bitmap.height));
  const size: Point = [Math.ceil(bitmap.width * shrink), Math.ceil(bitmap.height * shrink)];
  const context = whiteCanvas(size);
  context.drawImage(bitmap, 0, 0, ...size);
  bitmap.close();
  const shown = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, 'image/jpeg', 0.95));
  if (!shown) throw new InputError(pictureText.noMemory);
  return { canvas: context.canvas, url: URL.createObjectURL(shown) };
}

/** The turned and cropped picture as a data URL. One that is too busy to fit gets coarser. */
export function matImage(photo: Photo, calibration: Calibration, size: Point, mmPerPixel = MM_PER_PIXEL): string {
  const crop = cropOf(calibration);
  const context = whiteCanvas(storedPixels(size, mmPerPixel));
  const { canvas } = context;
  context.scale(canvas.width / crop.width, canvas.height / crop.height);
  context.translate(-crop.x, -crop.y);
  context.transform(...turning(calibration));
  context.drawImage(photo.canvas, 0, 0);
  const exact = canvas.toDataURL('image/png');
  if (exact.length <= LARGEST_PNG) return exact;
  for (const quality of JPEG_QUALITIES) {
    const image = canvas.toDataURL('image/jpeg', quality);
    if (image.length <= LIMITS.pictureCharacters) return image;
  }
  return matImage(photo, calibration, size, 1.5 * mmPerPixel);
}
