import type { Material } from '@babylonjs/core/Materials/material.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { type Link, layOut, linkPoses, type Robot } from '@inktrack/formats';
import { compose, type Pose, type Vec3 } from '@inktrack/geometry';
import { POSE_LENGTH, type Stage, type Track } from '@inktrack/protocol';
import { poseOfTrack } from './axes.ts';
import { Instances } from './instances.ts';
import { LayerOrder } from './materials.ts';
import { channels, MeshKit, makeMesh } from './mesh-kit.ts';
import { drawPart } from './part-looks.ts';

const PATCH = {
  // A robot at rest leans a little, which would dip a lower patch into the floor.
  pose: { position: [0, -8, 2], rotation: [0, 0, 0, 1] } satisfies Pose,
  halfSize: [115, 150, 1] satisfies Vec3,
};

interface Model {
  links: Link[];
  /** One for each link, shared by every robot of this design. */
  copies: Instances[];
}

export const trackedPoses = (links: Link[], track: Track): Pose[] =>
  linkPoses(links, poseOfTrack(track), track.slice(POSE_LENGTH));

/** Draws every seat's robot, with one draw call for each link of each design. */
export class Robots {
  private readonly models = new Map<string, Model>();
  private readonly seats: { model: Model; tint: Vec3 }[];
  private readonly patches: Instances | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly materials: { body: Material; patch?: Material },
  ) {
    this.seats = stage.seats.map(({ robot, color }) => ({
      model: this.modelOf(stage.robots[robot]),
      tint: channels(color),
    }));
    if (!materials.patch) return;
    const quad = makeMesh('patches', materials.patch, {
      positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
      indices: [0, 1, 2, 0, 2, 3],
    });
    quad.alphaIndex = LayerOrder.patch;
    this.patches = new Instances(quad, stage.seats.length);
  }

  get meshes(): Mesh[] {
    return this.allInstances().map(({ mesh }) => mesh);
  }

  linksOf(seat: number): Link[] {
    return this.seats[seat].model.links;
  }

  replace(seat: number, design: Robot): void {
    this.seats[seat].model = this.modelOf(design);
  }

  cast({ seats, robots }: Stage): void {
    for (const [seat, { robot }] of seats.entries()) this.replace(seat, robots[robot]);
  }

  update(tracks: Track[]): void {
    const all = this.allInstances();
    for (const instances of all) instances.begin();
    this.seats.forEach(({ model, tint }, seat) => {
      if (tracks[seat].length === 0) return;
      const poses = trackedPoses(model.links, tracks[seat]);
      for (const [link, pose] of poses.entries()) model.copies[link].place(pose, tint);
      this.patches?.place(compose(poses[0], PATCH.pose), tint, PATCH.halfSize);
    });
    for (const instances of all) instances.end();
  }

  dispose(): void {
    for (const { mesh } of this.allInstances()) mesh.dispose();
  }

  private allInstances(): Instances[] {
    const bodies = [...this.models.values()].flatMap(({ copies }) => copies);
    return this.patches ? [this.patches, ...bodies] : bodies;
  }

  private modelOf(design: Robot): Model {
    const key = JSON.stringify(design);
    let model = this.models.get(key);
    if (!model) {
      const links = layOut(design);
      const copies = links.map(({ parts }) => {
        const kit = new MeshKit();
        for (const { part, pose } of parts) drawPart(kit.at(pose), part);
        return new Instances(kit.build('robot', this.materials.body), this.stage.seats.length);
      });
      model = { links, copies };
      this.models.set(key, model);
    }
    return model;
  }
}
