import { Constants } from '@babylonjs/core/Engines/constants.js';
import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial.js';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { type Link, layOut, type Robot } from '@inktrack/formats';
import type { Pose, Vec3 } from '@inktrack/geometry';
import { MeshKit, makeMesh } from './mesh-kit.ts';
import { drawPart } from './part-looks.ts';

/** A design's triangles. Each vertex is relative to its own link. */
export interface Model {
  key: string;
  links: Link[];
  positions: Float32Array;
  normals: Float32Array;
  colors: Float32Array;
  indices: Record<'body' | 'details', Uint32Array>;
  linkOfVertex: Uint16Array;
}

export function modelOf(design: Robot, key: string): Model {
  const links = layOut(design);
  const kit = new MeshKit();
  const { positions, normals, colors, indices } = kit.data;
  const linkOfVertex: number[] = [];
  links.forEach(({ parts }, link) => {
    for (const { part, pose } of parts) drawPart(kit.at(pose), part);
    while (3 * linkOfVertex.length < positions.length) linkOfVertex.push(link);
  });
  const isDetail = new Uint8Array(indices.length);
  for (const [from, to] of kit.details) isDetail.fill(1, from, to);
  const indicesWhere = (mark: number): Uint32Array => new Uint32Array(indices.filter((_, i) => isDetail[i] === mark));
  return {
    key,
    links,
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    colors: new Float32Array(colors),
    indices: { body: indicesWhere(0), details: indicesWhere(1) },
    linkOfVertex: new Uint16Array(linkOfVertex),
  };
}

/** A design's rows in the texture of poses, and how many of them this picture has filled. */
interface Rows {
  model: Model;
  first: number;
  filled: number;
}

/** Designs in one mesh. Their details come last among its indices, so that they can be left out. */
interface Batch {
  mesh: Mesh;
  designs: Rows[];
  bodyIndices: number;
}

function batchOf(material: ShaderMaterial, designs: Rows[]): Batch {
  const vertices = designs.reduce((sum, { model }) => sum + model.linkOfVertex.length, 0);
  const [positions, normals, colors, cells] = [3, 3, 4, 2].map((size) => new Float32Array(size * vertices));
  const bodyIndices = designs.reduce((sum, { model }) => sum + model.indices.body.length, 0);
  const indices = new Uint32Array(designs.reduce((sum, { model }) => sum + model.indices.details.length, bodyIndices));
  let [vertex, body, detail] = [0, 0, bodyIndices];
  for (const { model, first } of designs) {
    positions.set(model.positions, 3 * vertex);
    normals.set(model.normals, 3 * vertex);
    colors.set(model.colors, 4 * vertex);
    for (const own of model.indices.body) indices[body++] = vertex + own;
    for (const own of model.indices.details) indices[detail++] = vertex + own;
    for (const link of model.linkOfVertex) {
      cells[2 * vertex] = 1 + 2 * link;
      cells[2 * vertex++ + 1] = first;
    }
  }
  const mesh = makeMesh('robots', material, { positions, normals, colors, indices });
  mesh.setVerticesData('cell', cells, false, 2);
  // Babylon sorts by bounds, and a submesh that draws only part of its mesh has none of its own.
  mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
  return { mesh, designs, bodyIndices };
}

/**
 * Any mix of designs in a few draw calls. Designs with equally many robots share a mesh, which is drawn that many times, so
 * 32 robots need 7 calls at most. A texture has a row for each robot: its tint, and then each link's position and rotation.
 */
export class RobotBodies {
  private readonly rows = new Map<Model, Rows>();
  private readonly batches: Batch[];
  private readonly rowFloats: number;
  private readonly poses: Float32Array;
  private readonly texture: RawTexture;

  /** `models` has an entry for each robot. */
  constructor(material: ShaderMaterial, models: Model[]) {
    const byCount = new Map<number, Rows[]>();
    let first = 0;
    for (const model of new Set(models)) {
      const count = models.filter((each) => each === model).length;
      const rows = { model, first, filled: 0 };
      this.rows.set(model, rows);
      byCount.set(count, [...(byCount.get(count) ?? []), rows]);
      first += count;
    }
    this.batches = [...byCount.values()].map((designs) => batchOf(material, designs));

    const width = 1 + 2 * Math.max(0, ...models.map(({ links }) => links.length));
    const height = Math.max(1, models.length);
    this.rowFloats = 4 * width;
    this.poses = new Float32Array(this.rowFloats * height);
    this.texture = RawTexture.CreateRGBATexture(
      this.poses,
      width,
      height,
      material.getScene(),
      false,
      false,
      Constants.TEXTURE_NEAREST_SAMPLINGMODE,
      Constants.TEXTURETYPE_FLOAT,
    );
    material.setTexture('poses', this.texture);
  }

  get meshes(): Mesh[] {
    return this.batches.map(({ mesh }) => mesh);
  }

  showDetails(shown: boolean): void {
    for (const { mesh, bodyIndices } of this.batches)
      mesh.subMeshes[0].indexCount = shown ? mesh.getTotalIndices() : bodyIndices;
  }

  /** Place every robot anew for each picture, between `begin` and `end`. */
  begin(): void {
    this.poses.fill(0);
    for (const rows of this.rows.values()) rows.filled = 0;
  }

  place(model: Model, poses: Pose[], tint: Vec3): void {
    const rows = this.rows.get(model);
    if (!rows) return;
    const start = this.rowFloats * (rows.first + rows.filled++);
    this.poses.set(tint, start);
    poses.forEach(({ position, rotation }, link) => {
      const at = start + 4 + 8 * link;
      this.poses.set(position, at);
      // Its scale, which stays 0 for a robot that has left.
      this.poses[at + 3] = 1;
      this.poses.set(rotation, at + 4);
    });
  }

  end(): void {
    this.texture.update(this.poses);
    for (const { mesh, designs } of this.batches) {
      mesh.forcedInstanceCount = Math.max(...designs.map(({ filled }) => filled));
      mesh.isVisible = mesh.forcedInstanceCount > 0;
    }
  }

  dispose(): void {
    for (const { mesh } of this.batches) mesh.dispose();
    this.texture.dispose();
  }
}
