import type { Material } from '@babylonjs/core/Materials/material.js';
import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { type Link, linkPoses, type Robot } from '@inktrack/formats';
import { compose, type Pose, type Vec3 } from '@inktrack/geometry';
import { POSE_LENGTH, type Stage, type Track } from '@inktrack/protocol';
import { poseOfTrack } from './axes.ts';
import { Instances } from './instances.ts';
import { LayerOrder } from './materials.ts';
import { channels, makeMesh } from './mesh-kit.ts';
import { STUD } from './part-looks.ts';
import { type Model, modelOf, RobotBodies } from './robot-bodies.ts';

const PATCH = {
  // A robot at rest leans a little, which would dip a lower patch into the floor.
  pose: { position: [0, -8, 2], rotation: [0, 0, 0, 1] } satisfies Pose,
  halfSize: [115, 150, 1] satisfies Vec3,
};

export const trackedPoses = (links: Link[], track: Track): Pose[] =>
  linkPoses(links, poseOfTrack(track), track.slice(POSE_LENGTH));

/** Draws every seat's robot, and the patch beneath it. */
export class Robots {
  private readonly seats: { model: Model; tint: Vec3 }[] = [];
  private readonly patches: Instances | undefined;
  /** Made afresh for the next picture, whenever a robot is replaced. */
  private bodies: RobotBodies | undefined;

  constructor(
    stage: Stage,
    private readonly materials: { body: ShaderMaterial; patch?: Material },
  ) {
    for (const { robot, color } of stage.seats)
      this.seats.push({ model: this.modelOf(stage.robots[robot]), tint: channels(color) });
    if (!materials.patch) return;
    const quad = makeMesh('patches', materials.patch, {
      positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
      indices: [0, 1, 2, 0, 2, 3],
    });
    quad.alphaIndex = LayerOrder.patch;
    this.patches = new Instances(quad, stage.seats.length);
  }

  get meshes(): Mesh[] {
    return [...(this.patches ? [this.patches.mesh] : []), ...(this.bodies?.meshes ?? [])];
  }

  linksOf(seat: number): Link[] {
    return this.seats[seat].model.links;
  }

  replace(seat: number, design: Robot): void {
    const model = this.modelOf(design);
    if (model === this.seats[seat].model) return;
    this.seats[seat].model = model;
    this.bodies?.dispose();
    this.bodies = undefined;
  }

  cast({ seats, robots }: Stage): void {
    for (const [seat, { robot }] of seats.entries()) this.replace(seat, robots[robot]);
  }

  update(tracks: Track[]): void {
    this.bodies ??= new RobotBodies(
      this.materials.body,
      this.seats.map(({ model }) => model),
    );
    const { bodies, patches } = this;
    bodies.begin();
    patches?.begin();
    this.seats.forEach(({ model, tint }, seat) => {
      if (tracks[seat].length === 0) return;
      const poses = trackedPoses(model.links, tracks[seat]);
      bodies.place(model, poses, tint);
      patches?.place(compose(poses[0], PATCH.pose), tint, PATCH.halfSize);
    });
    bodies.end();
    patches?.end();
  }

  /** Studs are half of a robot's triangles, so they are drawn only while the nearest would cover a pixel. */
  setPixelSize(mmAtNearest: number): void {
    this.bodies?.showDetails(mmAtNearest < STUD.diameterMm);
  }

  dispose(): void {
    this.bodies?.dispose();
    this.patches?.mesh.dispose();
  }

  private modelOf(design: Robot): Model {
    const key = JSON.stringify(design);
    return this.seats.find(({ model }) => model.key === key)?.model ?? modelOf(design, key);
  }
}
