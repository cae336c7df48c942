import type { Material } from '@babylonjs/core/Materials/material.js';
import { CreateBoxVertexData } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import { CreateCylinderVertexData } from '@babylonjs/core/Meshes/Builders/cylinderBuilder.js';
import { CreateSphereVertexData } from '@babylonjs/core/Meshes/Builders/sphereBuilder.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { VertexData } from '@babylonjs/core/Meshes/mesh.vertexData.js';
import {
  add,
  blue,
  green,
  type Pose,
  type Quat,
  red,
  rgbFromHex,
  rotate,
  rotationFromAngles,
  transform,
  type Vec3,
} from '@inktrack/geometry';

/** A hex colour, or a number: that share of the player's colour. */
export type Paint = string | number;

/** Babylon's cylinders stand along y. */
const TURN_TO: Record<'x' | 'y' | 'z', Quat> = {
  x: rotationFromAngles(90),
  y: rotationFromAngles(0),
  z: rotationFromAngles(0, 90),
};

export function channels(hex: string): Vec3 {
  const color = rgbFromHex(hex);
  return [red(color) / 255, green(color) / 255, blue(color) / 255];
}

/** A mesh that is never culled or picked: its vertices are not in Babylon's axes, so its bounds mean nothing. */
export function makeMesh(name: string, material: Material, data?: Partial<VertexData>): Mesh {
  const mesh = new Mesh(name, material.getScene());
  if (data) Object.assign(new VertexData(), data).applyToMesh(mesh);
  mesh.material = material;
  mesh.alwaysSelectAsActiveMesh = true;
  mesh.doNotSyncBoundingInfo = true;
  mesh.isPickable = false;
  return mesh;
}

/** Gathers coloured shapes into one mesh. Each shape is placed relative to the pose last given to `at`. */
export class MeshKit {
  private readonly data = {
    positions: [] as number[],
    normals: [] as number[],
    colors: [] as number[],
    indices: [] as number[],
  };
  private pose: Pose = { position: [0, 0, 0], rotation: TURN_TO.y };

  get isEmpty(): boolean {
    return this.data.indices.length === 0;
  }

  at(pose: Pose): this {
    this.pose = pose;
    return this;
  }

  box(centre: Vec3, [width, height, depth]: Vec3, paint: Paint): void {
    this.add(CreateBoxVertexData({ width, height, depth }), centre, TURN_TO.y, paint);
  }

  cylinder(centre: Vec3, axis: 'x' | 'y' | 'z', diameter: number, length: number, paint: Paint): void {
    const tessellation = diameter < 12 ? 8 : 20;
    this.add(CreateCylinderVertexData({ diameter, height: length, tessellation }), centre, TURN_TO[axis], paint);
  }

  ball(centre: Vec3, diameter: number, paint: Paint): void {
    this.add(CreateSphereVertexData({ diameter, segments: 3 }), centre, TURN_TO.y, paint);
  }

  /** A flat convex face, with its corners anticlockwise as seen from outside. */
  face(corners: Vec3[], paint: Paint): void {
    const positions = corners.flat();
    const indices = corners.slice(2).flatMap((_, i) => [0, i + 2, i + 1]);
    const normals: number[] = [];
    VertexData.ComputeNormals(positions, indices, normals);
    this.add({ positions, indices, normals }, [0, 0, 0], TURN_TO.y, paint);
  }

  build(name: string, material: Material): Mesh {
    return makeMesh(name, material, this.data);
  }

  private add(
    shape: Pick<VertexData, 'positions' | 'normals' | 'indices'>,
    centre: Vec3,
    turn: Quat,
    paint: Paint,
  ): void {
    const { data, pose } = this;
    const { positions, normals, indices } = shape;
    if (!positions || !normals || !indices) return;
    const color = typeof paint === 'number' ? [paint, paint, paint, 0] : [...channels(paint), 1];
    const first = data.positions.length / 3;
    for (let i = 0; i < positions.length; i += 3) {
      data.positions.push(
        ...transform(pose, add(centre, rotate(turn, [positions[i], positions[i + 1], positions[i + 2]]))),
      );
      data.normals.push(...rotate(pose.rotation, rotate(turn, [normals[i], normals[i + 1], normals[i + 2]])));
      data.colors.push(...color);
    }
    for (const index of indices) data.indices.push(first + index);
  }
}
