// The part of glTF 2.0 that decides a model's shape and colours. All else in a file is passed over.
import * as z from 'zod';

const index = z.int().min(0);
const list = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);
const [pair, triple, four] = [
  z.tuple([z.number(), z.number()]),
  z.tuple([z.number(), z.number(), z.number()]),
  z.tuple([z.number(), z.number(), z.number(), z.number()]),
];

const componentType = z.literal([5120, 5121, 5122, 5123, 5125, 5126]);
const inView = z.object({ bufferView: index, byteOffset: index.default(0) });

const accessor = z.object({
  bufferView: index.optional(),
  byteOffset: index.default(0),
  componentType,
  normalized: z.boolean().default(false),
  count: index,
  type: z.string(),
  sparse: z.object({ count: index, indices: inView.extend({ componentType }), values: inView }).optional(),
});

const textureUse = z.object({
  index,
  texCoord: index.default(0),
  extensions: z
    .object({
      KHR_texture_transform: z
        .object({ offset: pair.default([0, 0]), rotation: z.number().default(0), scale: pair.default([1, 1]) })
        .prefault({}),
    })
    .prefault({}),
});

const material = z.object({
  pbrMetallicRoughness: z
    .object({ baseColorFactor: four.optional(), baseColorTexture: textureUse.optional() })
    .optional(),
  extensions: z
    .object({
      KHR_materials_pbrSpecularGlossiness: z
        .object({ diffuseFactor: four.optional(), diffuseTexture: textureUse.optional() })
        .optional(),
    })
    .optional(),
});

const primitive = z.object({
  attributes: z.record(z.string(), index),
  indices: index.optional(),
  material: index.optional(),
  mode: z.int().min(0).max(6).default(4),
});

const node = z.object({
  children: list(index),
  mesh: index.optional(),
  skin: index.optional(),
  matrix: z.array(z.number()).length(16).optional(),
  translation: triple.default([0, 0, 0]),
  rotation: four.default([0, 0, 0, 1]),
  scale: triple.default([1, 1, 1]),
});

export const header = z.object({
  asset: z.object({ version: z.string().regex(/^2/, 'only glTF 2.0 can be read') }),
  extensionsRequired: list(z.string()),
  extensionsUsed: list(z.string()),
});

export const gltfSchema = header.extend({
  scene: index.default(0),
  scenes: list(z.object({ nodes: list(index) })),
  nodes: list(node),
  meshes: list(z.object({ primitives: list(primitive) })),
  accessors: list(accessor),
  bufferViews: list(
    z.object({ buffer: index, byteOffset: index.default(0), byteLength: index, byteStride: index.optional() }),
  ),
  buffers: list(z.object({ uri: z.string().optional() })),
  materials: list(material),
  textures: list(z.object({ source: index.optional(), sampler: index.optional() })),
  samplers: list(z.object({ wrapS: z.number().optional(), wrapT: z.number().optional() })),
  images: list(z.object({ uri: z.string().optional(), bufferView: index.optional() })),
  animations: list(z.unknown()),
});

export type Gltf = z.output<typeof gltfSchema>;
export type GltfNode = z.output<typeof node>;
export type Primitive = z.output<typeof primitive>;
export type TextureUse = z.output<typeof textureUse>;
export type ComponentType = z.output<typeof componentType>;
