import type { HP_ShapeId } from '@babylonjs/havok';
import { NO_ROTATION, type Pose, scale, transform, type Vec3 } from '@inktrack/geometry';
import { type Havok, MM_PER_UNIT } from './havok.ts';

export interface Finish {
  friction: number;
  layers: number;
  meets: number;
}

export const toUnits = (mm: Vec3): Vec3 => scale(mm, 1 / MM_PER_UNIT);

/** Makes collision shapes from sizes in mm. Each belongs to the body or group that it is given to. */
export class Shapes {
  constructor(private readonly havok: Havok) {}

  box(pose: Pose, size: Vec3, finish: Finish): HP_ShapeId {
    return this.finished(
      this.havok.HP_Shape_CreateBox(toUnits(pose.position), pose.rotation, toUnits(size))[1],
      finish,
    );
  }

  ball(centre: Vec3, radius: number, finish: Finish): HP_ShapeId {
    return this.finished(this.havok.HP_Shape_CreateSphere(toUnits(centre), radius / MM_PER_UNIT)[1], finish);
  }

  /** Lies along the pose's x axis. */
  cylinder(pose: Pose, radius: number, width: number, finish: Finish): HP_ShapeId {
    const [from, to] = [-width / 2, width / 2].map((x) => toUnits(transform(pose, [x, 0, 0])));
    return this.finished(this.havok.HP_Shape_CreateCylinder(from, to, radius / MM_PER_UNIT)[1], finish);
  }

  hull(corners: Vec3[], finish: Finish): HP_ShapeId {
    const { havok } = this;
    const address = havok._malloc(corners.length * 12);
    havok.HEAPF32.set(corners.flatMap(toUnits), address >> 2);
    const [, shape] = havok.HP_Shape_CreateConvexHull(address, corners.length);
    havok._free(address);
    return this.finished(shape, finish);
  }

  /** Only for what never moves. */
  mesh(corners: Vec3[], indices: ArrayLike<number>, finish: Finish): HP_ShapeId {
    const { havok } = this;
    const [points, triangles] = [havok._malloc(corners.length * 12), havok._malloc(indices.length * 4)];
    havok.HEAPF32.set(corners.flatMap(toUnits), points >> 2);
    havok.HEAPU32.set(indices, triangles >> 2);
    const [, shape] = havok.HP_Shape_CreateMesh(points, corners.length, triangles, indices.length / 3);
    havok._free(points);
    havok._free(triangles);
    return this.finished(shape, finish);
  }

  group(children: HP_ShapeId[]): HP_ShapeId {
    const [, group] = this.havok.HP_Shape_CreateContainer();
    for (const child of children) {
      this.havok.HP_Shape_AddChild(group, child, [[0, 0, 0], NO_ROTATION, [1, 1, 1]]);
      this.havok.HP_Shape_Release(child);
    }
    return group;
  }

  private finished(shape: HP_ShapeId, { friction, layers, meets }: Finish): HP_ShapeId {
    const lower = this.havok.MaterialCombine.MINIMUM;
    this.havok.HP_Shape_SetMaterial(shape, [friction, friction, 0, lower, lower]);
    this.havok.HP_Shape_SetFilterInfo(shape, [layers, meets]);
    return shape;
  }
}
