import { Constants } from '@babylonjs/core/Engines/constants.js';
import { Material } from '@babylonjs/core/Materials/material.js';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { ambientLight } from '../ambient-light.ts';
import { makeMesh } from '../mesh-kit.ts';
import { FRAGMENT_HEAD, GHOST, type Shader, VERTEX_HEAD } from '../shaders.ts';
import { bake, LAYERS, type Layer, type Look } from './looks.ts';

/** A change uploads its whole batch again, and each batch is a draw call for each layer that it has. */
const LOOKS_IN_BATCH = 250;

const UNLIT: Shader = {
  attributes: ['color'],
  uniforms: [],
  vertex: `
    attribute vec4 color; varying vec4 paint;
    void main() { paint = color; gl_Position = project(position); }`,
  fragment: 'varying vec4 paint; void main() { gl_FragColor = paint; }',
};

function seenThrough(scene: Scene, { vertex, fragment, uniforms }: Shader, attributes: string[]): ShaderMaterial {
  const material = new ShaderMaterial(
    'seenThrough',
    scene,
    { vertexSource: `${VERTEX_HEAD}\n${vertex}`, fragmentSource: `${FRAGMENT_HEAD}\n${fragment}` },
    { attributes: ['position', ...attributes], uniforms: ['viewProjection', ...uniforms], needAlphaBlending: true },
  );
  material.disableDepthWrite = true;
  return material;
}

/** With `isOnTop`, nothing hides the flat things and wires. */
export function layerMaterials(scene: Scene, solid: Material, isOnTop: boolean): Record<Layer, Material> {
  const faint = seenThrough(scene, GHOST, ['normal', 'color']);
  faint.cullBackFaces = false;
  faint.setArray3('ambient', ambientLight('bright'));
  const [flat, wire] = [Material.TriangleFillMode, Material.LineListDrawMode].map((fillMode) =>
    Object.assign(seenThrough(scene, UNLIT, ['color']), {
      fillMode,
      backFaceCulling: false,
      zOffset: -1,
      depthFunction: isOnTop ? Constants.ALWAYS : Constants.LEQUAL,
    }),
  );
  return { solid, faint, flat, wire };
}

function joined(arrays: Float32Array[]): Float32Array {
  const all = new Float32Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const array of arrays) {
    all.set(array, start);
    start += array.length;
  }
  return all;
}

/** Draws many looks with few meshes, and makes anew only those in which a look has changed. */
export class Batches {
  private batches: { looks: Look[]; meshes: Mesh[] }[] = [];

  constructor(
    private readonly materials: Record<Layer, Material>,
    private readonly order: number,
  ) {}

  show(all: Look[]): void {
    const before = this.batches;
    this.batches = Array.from({ length: Math.ceil(all.length / LOOKS_IN_BATCH) }, (_, index) => {
      const looks = all.slice(index * LOOKS_IN_BATCH, (index + 1) * LOOKS_IN_BATCH);
      const old = before.at(index);
      const isSame = old?.looks.length === looks.length && looks.every((look, i) => look === old.looks[i]);
      return isSame ? old : { looks, meshes: LAYERS.flatMap((layer) => this.meshOf(looks, layer, index)) };
    });
    for (const old of before) if (!this.batches.includes(old)) for (const mesh of old.meshes) mesh.dispose();
  }

  private meshOf(looks: Look[], layer: Layer, index: number): Mesh[] {
    const corners = looks.flatMap((look) => bake(look)[layer] ?? []);
    if (corners.length === 0) return [];
    const normals = corners.flatMap((each) => each.normals ?? []);
    const mesh = makeMesh(layer, this.materials[layer], {
      positions: joined(corners.map(({ positions }) => positions)),
      colors: joined(corners.map(({ colors }) => colors)),
      normals: normals.length > 0 ? joined(normals) : null,
    });
    mesh.isUnIndexed = true;
    mesh.alphaIndex = this.order + (layer === 'flat' ? 0 : 500) + index;
    return [mesh];
  }
}
