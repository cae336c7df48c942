// Gives each triangle one colour, from its material, its corners' colours and its texture.
import { InputError, imageHeader } from '@inktrack/formats';
import { type Pixels, pixelAt, readImage } from '@inktrack/formats/pixels';
import { clamp, type Rgb, rgb } from '@inktrack/geometry';
import { fileNameIn, isDataUrl, MissingFile } from '../files.ts';
import type { ModelFile, Table } from './model-file.ts';
import type { Primitive, TextureUse } from './schema.ts';

/** All textures together. Decoding this many takes a slow laptop several seconds. */
const MOST_PIXELS = 36_000_000;
const WRAP = { clamp: 33_071, mirror: 33_648 };
/** Where in a triangle its texture is looked at, as each corner's share. */
const SAMPLES = [
  [1 / 3, 1 / 3, 1 / 3],
  [2 / 3, 1 / 6, 1 / 6],
  [1 / 6, 2 / 3, 1 / 6],
  [1 / 6, 1 / 6, 2 / 3],
];

/** Takes the places of a triangle's corners. */
type Shade<Color> = (corners: number[]) => Color;

const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const toByte = (linear: number): number =>
  255 * clamp(linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear || 0, 0, 1);

function blend({ width, values }: Table, corners: number[], shares: number[], part: number): number {
  return corners.reduce((sum, corner, i) => sum + shares[i] * values[width * corner + part], 0) || 0;
}

function wrapped(place: number, mode: number | undefined, pixels: number): number {
  const repeated = mode === WRAP.mirror ? Math.abs(place - 2 * Math.round(place / 2)) : place - Math.floor(place);
  return clamp(Math.floor(pixels * (mode === WRAP.clamp ? place : repeated)) || 0, 0, pixels - 1);
}

export class Painter {
  readonly remarks = new Set<string>();
  readonly missing = new Set<string>();
  private readonly images = new Map<number, Pixels | undefined>();
  private pixelsRead = 0;

  constructor(private readonly file: ModelFile) {}

  shadeOf(primitive: Primitive): Shade<Rgb> {
    const { file } = this;
    const material =
      primitive.material === undefined ? undefined : file.item(file.gltf.materials, primitive.material, 'material');
    const [usual, older] = [material?.pbrMetallicRoughness, material?.extensions?.KHR_materials_pbrSpecularGlossiness];
    const factor = older?.diffuseFactor ?? usual?.baseColorFactor ?? [1, 1, 1];
    const use = older?.diffuseTexture ?? usual?.baseColorTexture;
    const texture = use && this.textureOf(use, primitive);
    const { COLOR_0 } = primitive.attributes;
    const tints = COLOR_0 === undefined ? undefined : file.table(COLOR_0, [3, 4]);
    const shade: Shade<Rgb> = (corners) => {
      const [r, g, b] = (texture?.(corners) ?? [1, 1, 1]).map((value, part) =>
        toByte(value * factor[part] * (tints ? blend(tints, corners, SAMPLES[0], part) : 1)),
      );
      return rgb(r, g, b);
    };
    const plain = texture || tints ? undefined : shade([]);
    return (corners) => plain ?? shade(corners);
  }

  private textureOf(
    { index, texCoord, extensions }: TextureUse,
    { attributes }: Primitive,
  ): Shade<number[]> | undefined {
    const { file } = this;
    const { source, sampler = -1 } = file.item(file.gltf.textures, index, 'texture');
    if (source === undefined) this.remarks.add('Textures other than PNG and JPEG were left out.');
    const accessor = attributes[`TEXCOORD_${texCoord}`];
    const pixels = source === undefined || accessor === undefined ? undefined : this.imageAt(source);
    if (!pixels) return undefined;
    const places = file.table(accessor, [2]);
    const { wrapS, wrapT } = file.gltf.samplers[sampler] ?? {};
    const { offset, rotation, scale } = extensions.KHR_texture_transform;
    const [cosine, sine] = [Math.cos(rotation), Math.sin(rotation)];
    return (corners) => {
      const sum = [0, 0, 0];
      for (const shares of SAMPLES) {
        const [u, v] = [scale[0] * blend(places, corners, shares, 0), scale[1] * blend(places, corners, shares, 1)];
        const column = wrapped(offset[0] + cosine * u + sine * v, wrapS, pixels.width);
        const pixel = pixelAt(pixels, column, wrapped(offset[1] - sine * u + cosine * v, wrapT, pixels.height));
        for (let part = 0; part < 3; part++) sum[part] += pixel[part] / SAMPLES.length;
      }
      return sum.map(toLinear);
    };
  }

  private imageAt(index: number): Pixels | undefined {
    if (!this.images.has(index)) this.images.set(index, this.decode(index));
    return this.images.get(index);
  }

  private decode(index: number): Pixels | undefined {
    const { uri = '', bufferView } = this.file.item(this.file.gltf.images, index, 'image');
    try {
      const bytes = bufferView === undefined ? this.file.bytesOfUri(uri) : this.file.bytesOfView(bufferView);
      const { width = 0, height = 0 } = imageHeader(bytes) ?? {};
      this.pixelsRead += Math.max(width * height, bytes.length);
      if (this.pixelsRead > MOST_PIXELS) throw new InputError('The textures are too large to read them all.');
      return readImage(bytes, uri && !isDataUrl(uri) ? fileNameIn(uri) : 'A texture');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof MissingFile) this.missing.add(error.wanted);
      this.remarks.add(`${error.message} Some colours are missing.`);
      return undefined;
    }
  }
}
