import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import { Texture } from '@babylonjs/core/Materials/Textures/texture.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { type Arena, fillsOf } from '@inktrack/formats';

const MOST_PIXELS = 2560;

/** Never rejects: a picture that cannot be read leaves the floor bare. */
async function load(url: string): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.src = url;
  return image.decode().then(
    () => image,
    () => undefined,
  );
}

async function paint(arena: Arena): Promise<HTMLCanvasElement> {
  const { size, floor, picture } = arena;
  const scale = Math.min(1, MOST_PIXELS / Math.max(...size));
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = size.map((side) => Math.ceil(scale * side));
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) return canvas;
  pen.fillStyle = floor;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(canvas.width / size[0], 0, 0, canvas.height / size[1], canvas.width / 2, canvas.height / 2);
  const image = picture && (await load(picture.image));
  if (picture && image) {
    const [[x, y], [width, depth]] = [picture.position, picture.size];
    pen.drawImage(image, x - width / 2, -y - depth / 2, width, depth);
  }
  for (const { color, points } of fillsOf(arena)) {
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(x, -y);
    pen.fillStyle = color;
    pen.fill('evenodd');
  }
  return canvas;
}

/** An arena's picture and fills as one texture, which is kept from match to match while they stay the same. */
export class FloorPicture {
  /** False while one is being painted. */
  isReady = true;
  private texture: Texture | undefined;
  private key = '';

  /** `show` gets each new texture, or nothing for a plain floor. */
  constructor(
    private readonly scene: Scene,
    private readonly show: (texture: Texture | undefined) => void,
  ) {}

  follow(arena: Arena): void {
    const fills = fillsOf(arena);
    const key =
      arena.picture || fills.length > 0 ? JSON.stringify([arena.size, arena.floor, arena.picture, fills]) : '';
    if (key === this.key) return;
    this.key = key;
    this.replace(undefined);
    this.isReady = key === '';
    if (key) void paint(arena).then((canvas) => key === this.key && this.upload(canvas));
  }

  private upload(canvas: HTMLCanvasElement): void {
    const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
    this.isReady = true;
    if (!pixels || this.scene.isDisposed) return;
    const texture = RawTexture.CreateRGBATexture(pixels.data, canvas.width, canvas.height, this.scene, true, true);
    texture.wrapU = Texture.CLAMP_ADDRESSMODE;
    texture.wrapV = Texture.CLAMP_ADDRESSMODE;
    this.replace(texture);
  }

  private replace(texture: Texture | undefined): void {
    this.show(texture);
    this.texture?.dispose();
    this.texture = texture;
  }
}
