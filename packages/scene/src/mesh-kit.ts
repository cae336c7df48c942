import type { Material } from '@babylonjs/core/Materials/material.js';
import { CreateBoxVertexData } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
import { CreateCylinderVertexData } from '@babylonjs/core/Meshes/Builders/cylinderBuilder.js';
import { CreateSphereVertexData } from '@babylonjs/core/Meshes/Builders/sphereBuilder.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { VertexData } from '@babylonjs/core/Meshes/mesh.vertexData.js';
import { type Solid, trianglesOf } from '@inktrack/formats';
import {
  add,
  blue,
  compose,
  cross,
  dot,
  green,
  type Pose,
  type Quat,
  red,
  rgbFromHex,
  rotate,
  rotationFromAngles,
  subtract,
  transform,
  transformAll,
  unit,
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

function outwardOn({ type, size: [width, depth, height] }: Solid, [x, y, z]: Vec3): Vec3 {
  return unit([x / (width * width), y / (depth * depth), type === 'sphere' ? (z - height / 2) / (height * height) : 0]);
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
  readonly data = {
    positions: [] as number[],
    normals: [] as number[],
    colors: [] as number[],
    indices: [] as number[],
  };
  /** Where `data.indices` holds details, from one index up to another. */
  readonly details: [from: number, to: number][] = [];
  private pose: Pose = { position: [0, 0, 0], rotation: TURN_TO.y };

  get isEmpty(): boolean {
    return this.data.indices.length === 0;
  }

  at(pose: Pose): this {
    this.pose = pose;
    return this;
  }

  /** Draws relative to a pose within the present one. */
  within(pose: Pose, draw: () => void): void {
    const outer = this.pose;
    this.pose = compose(outer, pose);
    draw();
    this.pose = outer;
  }

  /** Draws something that a far-off picture can do without. */
  detail(draw: () => void): void {
    const from = this.data.indices.length;
    draw();
    this.details.push([from, this.data.indices.length]);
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

  /** Round shapes are lit smoothly, and all others face by face. */
  solid(solid: Solid, paint: Paint): void {
    const { corners, indices, colors } = trianglesOf(solid);
    const { data, pose } = this;
    const local = Array.from(
      { length: corners.length / 3 },
      (_, i): Vec3 => [corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]],
    );
    const points = transformAll(pose, local);
    const isRound = solid.type === 'sphere' || solid.type === 'cylinder';
    const outwards = isRound
      ? transformAll(
          { ...pose, position: [0, 0, 0] },
          local.map((point) => outwardOn(solid, point)),
        )
      : [];
    const own = typeof paint === 'number' ? [paint, paint, paint, 0] : [...channels(paint), 1];
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [indices[i], indices[i + 1], indices[i + 2]];
      const flat = unit(cross(subtract(points[b], points[a]), subtract(points[c], points[a])));
      const color = colors ? [colors[i] / 255, colors[i + 1] / 255, colors[i + 2] / 255, 1] : own;
      // Babylon's triangles run the other way round.
      for (const corner of [a, c, b]) {
        data.indices.push(data.positions.length / 3);
        data.positions.push(...points[corner]);
        data.normals.push(...(isRound && dot(outwards[corner], flat) > 0.5 ? outwards[corner] : flat));
        data.colors.push(...color);
      }
    }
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
