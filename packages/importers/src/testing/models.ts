// Small glTF files, put together by the specification.
const FLOAT = 5126;
const UNSIGNED_INT = 5125;

export const jsonFile = (name, content) => ({ name, bytes: new TextEncoder().encode(JSON.stringify(content)) });

/** A box from the origin to `size`, with its faces turned outwards. */
export function box([x, y, z] = [1, 1, 1]) {
  const positions = Array.from({ length: 8 }, (_, i) => [i & 1 ? x : 0, i & 2 ? y : 0, i & 4 ? z : 0]).flat();
  const faces = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ];
  return { positions, indices: faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]) };
}

/** One mesh of these primitives on one node, unless `more` says otherwise. */
export function describeModel(primitives, more = {}) {
  const [parts, accessors, bufferViews] = [[], [], []];
  const store = (values, type, width) => {
    if (!values) return undefined;
    const bytes = Buffer.from((width === 1 ? Uint32Array : Float32Array).from(values).buffer);
    bufferViews.push({ buffer: 0, byteOffset: Buffer.concat(parts).length, byteLength: bytes.length });
    parts.push(bytes);
    const componentType = width === 1 ? UNSIGNED_INT : FLOAT;
    return (
      accessors.push({ bufferView: bufferViews.length - 1, componentType, type, count: values.length / width }) - 1
    );
  };
  const stored = primitives.map(({ positions, indices, colors, uvs, ...rest }) => ({
    attributes: {
      POSITION: store(positions, 'VEC3', 3),
      COLOR_0: store(colors, 'VEC3', 3),
      TEXCOORD_0: store(uvs, 'VEC2', 2),
    },
    indices: store(indices, 'SCALAR', 1),
    ...rest,
  }));
  const binary = Buffer.concat(parts);
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: stored }],
    buffers: [{ byteLength: binary.length }],
    accessors,
    bufferViews,
    ...more,
  };
  return { json, binary };
}

export function glb({ json, binary }, name = 'model.glb') {
  const text = JSON.stringify(json);
  const padded = Buffer.from(text.padEnd(4 * Math.ceil(text.length / 4)));
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const total = 28 + padded.length + binary.length;
  const head = words(0x46546c67, 2, total, padded.length, 0x4e4f534a);
  return { name, bytes: Buffer.concat([head, padded, words(binary.length, 0x004e4942), binary]) };
}

/** Negative if the triangles face inwards. */
export function volumeOf({ corners, indices }) {
  let sum = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => [0, 1, 2].map((axis) => corners[3 * indices[i + k] + axis]));
    sum += a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
  }
  return sum / 6;
}
