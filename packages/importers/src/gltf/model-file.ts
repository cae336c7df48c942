import { checked, InputError, LIMITS } from '@inktrack/formats';
import { bytesAt, checkSize, fileNameIn, isDataUrl, jsonOf, MissingFile, type NamedFile } from '../files.ts';
import { type ComponentType, type Gltf, gltfSchema, header } from './schema.ts';

const GLB = { magic: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };
const COMPRESSIONS: Record<string, string> = {
  KHR_draco_mesh_compression: 'Draco',
  EXT_meshopt_compression: 'meshopt',
  KHR_meshopt_compression: 'meshopt',
};
/** Without these, a model keeps its shape. */
const HARMLESS = /^(KHR_mesh_quantization$|(KHR|EXT)_(materials|texture|lights)_)/;
const WIDTHS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 };
/** Places, colours and texture coordinates for three corners of each triangle, and its indices. */
const MOST_NUMBERS = 30 * LIMITS.modelTriangles;

const COMPONENTS: Record<ComponentType, { bytes: number; full: number; at(view: DataView, at: number): number }> = {
  5120: { bytes: 1, full: 127, at: (view, at) => view.getInt8(at) },
  5121: { bytes: 1, full: 255, at: (view, at) => view.getUint8(at) },
  5122: { bytes: 2, full: 32_767, at: (view, at) => view.getInt16(at, true) },
  5123: { bytes: 2, full: 65_535, at: (view, at) => view.getUint16(at, true) },
  5125: { bytes: 4, full: 1, at: (view, at) => view.getUint32(at, true) },
  5126: { bytes: 4, full: 1, at: (view, at) => view.getFloat32(at, true) },
};

/** What an accessor holds: `width` numbers for each of `count` items. */
export interface Table {
  count: number;
  width: number;
  values: Float32Array;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function chunksOf({ name, bytes }: NamedFile): { json: Uint8Array; binary?: Uint8Array } {
  const view = viewOf(bytes);
  if (bytes.length < 20 || view.getUint32(0, true) !== GLB.magic) return { json: bytes };
  if (view.getUint32(4, true) !== 2) throw new InputError(`${name} is not glTF 2.0. Export it again as that.`);
  const chunk = (at: number, type: number): Uint8Array | undefined =>
    at + 8 <= bytes.length && view.getUint32(at + 4, true) === type
      ? bytes.subarray(at + 8, at + 8 + view.getUint32(at, true))
      : undefined;
  const json = chunk(12, GLB.json);
  if (!json || view.getUint32(8, true) > bytes.length)
    throw new InputError(`${name} is damaged or cut short. Download or export it again.`);
  return { json, binary: chunk(20 + json.length, GLB.binary) };
}

function describe(json: Uint8Array, name: string): Gltf {
  if (!/^[^\p{L}]*\{/u.test(new TextDecoder().decode(json.subarray(0, 200))))
    throw new InputError(`${name} is not a glTF model. Use a .glb or .gltf file.`);
  const content = jsonOf({ name, bytes: json });
  const needed = checked(header, content, name).extensionsRequired.find((each) => !HARMLESS.test(each));
  if (needed === undefined) return checked(gltfSchema, content, name);
  throw new InputError(
    Object.hasOwn(COMPRESSIONS, needed)
      ? `${name} is compressed with ${COMPRESSIONS[needed]}. Export it again without compression.`
      : `${name} needs the glTF extension ${needed.slice(0, 60)}. Export it again without that.`,
  );
}

/** A glTF file and those beside it. Data is read only when it is asked for, and never from beyond its bounds. */
export class ModelFile {
  readonly name: string;
  readonly gltf: Gltf;
  private readonly binary?: Uint8Array;
  private readonly buffers = new Map<number, Uint8Array>();
  private readonly tables = new Map<number, Table>();
  private numbersRead = 0;

  constructor(
    file: NamedFile,
    private readonly siblings: NamedFile[],
  ) {
    checkSize(file);
    const { json, binary } = chunksOf(file);
    this.name = file.name;
    this.gltf = describe(json, file.name);
    this.binary = binary;
  }

  damaged(cause: string): InputError {
    return new InputError(`${this.name} is damaged: ${cause}.`);
  }

  item<Item>(items: Item[], index: number, kind: string): Item {
    if (index >= items.length) throw this.damaged(`it has no ${kind} ${index}`);
    return items[index];
  }

  bytesOfUri(uri: string): Uint8Array {
    const bytes = bytesAt(uri, this.siblings);
    if (!bytes)
      throw isDataUrl(uri) ? this.damaged('its data is not Base64') : new MissingFile(fileNameIn(uri), this.name);
    checkSize({ name: isDataUrl(uri) ? this.name : fileNameIn(uri), bytes });
    return bytes;
  }

  bytesOfView(index: number): Uint8Array {
    const { buffer, byteOffset, byteLength } = this.item(this.gltf.bufferViews, index, 'buffer view');
    const { uri } = this.item(this.gltf.buffers, buffer, 'buffer');
    const bytes = this.buffers.get(buffer) ?? (uri === undefined ? this.binary : this.bytesOfUri(uri));
    if (!bytes || byteOffset + byteLength > bytes.length) throw this.damaged(`buffer ${buffer} is too short`);
    this.buffers.set(buffer, bytes);
    return bytes.subarray(byteOffset, byteOffset + byteLength);
  }

  table(index: number, widths: number[]): Table {
    const table = this.tables.get(index) ?? this.readTable(index);
    if (!widths.includes(table.width)) throw this.damaged(`accessor ${index} has the wrong type`);
    this.tables.set(index, table);
    return table;
  }

  private readTable(index: number): Table {
    const accessor = this.item(this.gltf.accessors, index, 'accessor');
    const { count, sparse, componentType, normalized } = accessor;
    const width = Object.hasOwn(WIDTHS, accessor.type) ? WIDTHS[accessor.type] : 0;
    const values = this.numbers(accessor, count, width);
    if (sparse) {
      const places = this.numbers(sparse.indices, sparse.count, 1);
      const changes = this.numbers({ ...sparse.values, componentType }, sparse.count, width);
      for (const [i, place] of places.entries())
        for (let part = 0; part < width; part++) values[width * place + part] = changes[width * i + part];
    }
    const { full } = COMPONENTS[componentType];
    return { count, width, values: normalized ? values.map((value) => Math.max(-1, value / full)) : values };
  }

  private numbers(
    {
      bufferView,
      byteOffset,
      componentType,
    }: { bufferView?: number; byteOffset: number; componentType: ComponentType },
    count: number,
    width: number,
  ): Float32Array {
    this.numbersRead += count * Math.max(width, 1);
    if (this.numbersRead > MOST_NUMBERS) throw new InputError(`${this.name} has too many corners. Simplify it first.`);
    const values = new Float32Array(count * width);
    if (bufferView === undefined || count === 0) return values;
    const view = viewOf(this.bytesOfView(bufferView));
    const { bytes, at } = COMPONENTS[componentType];
    const stride = this.gltf.bufferViews[bufferView].byteStride || bytes * width;
    if (byteOffset + stride * (count - 1) + bytes * width > view.byteLength)
      throw this.damaged(`buffer view ${bufferView} is too short`);
    for (let i = 0; i < count; i++)
      for (let part = 0; part < width; part++)
        values[width * i + part] = at(view, byteOffset + stride * i + bytes * part);
    return values;
  }
}
