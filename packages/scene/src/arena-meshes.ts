import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { type Arena, contentsOf, FLOOR_SURFACE, fixedObjects, poseOf, props, type Solid } from '@inktrack/formats';
import { compose, cosDeg, type Pose, rgbFromHex, sinDeg, type Vec3 } from '@inktrack/geometry';
import type { InkOp, Track } from '@inktrack/protocol';
import { poseOfTrack } from './axes.ts';
import { Instances } from './instances.ts';
import { LayerOrder, type Materials } from './materials.ts';
import { channels, MeshKit, makeMesh } from './mesh-kit.ts';
import type { SensedMeshes } from './sensed-meshes.ts';

const RING_STEPS = 360;

/** Props of one kind are copies of one mesh. */
const kindOf = ({ type, mesh }: Solid): string => `${type} ${mesh}`;

function floorMesh(materials: Materials, { size }: Arena): Mesh {
  const [x, y] = size.map((side) => side / 2);
  return makeMesh('floor', materials.floor, {
    positions: [-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0],
    indices: [0, 1, 2, 0, 2, 3],
  });
}

function boundaryMesh(materials: Materials): Mesh {
  const steps = Array.from({ length: RING_STEPS }, (_, i) => i);
  const positions = steps.flatMap((degrees) => [0, 1].flatMap((edge) => [cosDeg(degrees), sinDeg(degrees), edge]));
  const indices = steps.flatMap((step) => [0, 1, 2, 2, 1, 3].map((corner) => (2 * step + corner) % (2 * RING_STEPS)));
  const mesh = makeMesh('boundary', materials.boundary, { positions, indices });
  mesh.alphaIndex = LayerOrder.boundary;
  return mesh;
}

/** An arena's painted lines, as if a pen had drawn them. */
export function paintOps(arena: Arena): InkOp[] {
  return contentsOf(arena).lines.flatMap(({ points, color, width }) =>
    points.map(([u, v], i): InkOp => {
      if (i === 0)
        return { op: 'start', pen: 0, u, v, surface: FLOOR_SURFACE, color: rgbFromHex(color), widthMm: width };
      return { op: i === points.length - 1 ? 'end' : 'corner', pen: 0, u, v };
    }),
  );
}

/** The floor, the boundary, all fixed objects as one mesh, and the props as copies of one mesh for each shape. */
export class ArenaMeshes {
  private readonly meshes: Mesh[];
  private readonly boundary: Mesh;
  private readonly shapes = new Map<string, Instances>();
  private readonly floor: Mesh;
  /** Every shape of every prop, with its place on that prop. */
  private readonly props: { prop: number; object: Solid; pose: Pose; tint: Vec3 }[];

  constructor(
    private readonly materials: Materials,
    arena: Arena,
    sensed: SensedMeshes,
  ) {
    this.boundary = boundaryMesh(materials);
    this.floor = floorMesh(materials, arena);
    this.meshes = [this.floor, this.boundary];
    const scenery = new MeshKit();
    for (const object of fixedObjects(arena)) scenery.at(poseOf(object)).solid(object, object.color);
    if (!scenery.isEmpty) this.meshes.push(scenery.build('scenery', materials.solid));

    this.props = props(arena).flatMap(({ shapes }, prop) =>
      shapes.map((object) => ({ prop, object, pose: poseOf(object), tint: channels(object.color) })),
    );
    for (const { object } of this.props) {
      if (this.shapes.has(kindOf(object))) continue;
      const kit = new MeshKit();
      kit.solid({ ...object, size: [1, 1, 1] }, 1);
      const instances = new Instances(kit.build('props', materials.instanced), this.props.length);
      this.shapes.set(kindOf(object), instances);
      this.meshes.push(instances.mesh);
    }
    for (const mesh of this.meshes) sensed.add(mesh);
  }

  update(boundaryMm: number, propTracks: Track[]): void {
    this.floor.material = this.materials.floor;
    this.materials.setBoundary(boundaryMm);
    this.boundary.isVisible = boundaryMm > 0;
    for (const instances of this.shapes.values()) instances.begin();
    for (const { prop, object, pose, tint } of this.props)
      if (propTracks[prop].length > 0)
        this.shapes.get(kindOf(object))?.place(compose(poseOfTrack(propTracks[prop]), pose), tint, object.size);
    for (const instances of this.shapes.values()) instances.end();
  }

  dispose(): void {
    for (const mesh of this.meshes) mesh.dispose();
  }
}
