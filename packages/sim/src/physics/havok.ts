import HavokPhysics, { type HavokPhysicsWithBindings } from '@babylonjs/havok';

/** The underscored exports skip the binding layer, which costs several times the call itself. They pin Havok's version. */
interface RawExports {
  _HP_World_Step(world: bigint, seconds: number): number;
  _HP_Constraint_SetAxisMotorVelocityTarget(constraint: bigint, axis: number, speed: number): number;
  _HP_Constraint_SetAxisMotorMaxForce(constraint: bigint, axis: number, force: number): number;
  ConstraintAxis: Record<'ANGULAR_X' | 'LINEAR_X', { value: number }>;
}

export type Havok = HavokPhysicsWithBindings & RawExports;

/** A new instance. Each match has its own, since releasing a world within an instance leaks. */
export async function loadHavok(module: WebAssembly.Module): Promise<Havok> {
  const havok = await HavokPhysics({
    instantiateWasm(imports, receive) {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    },
  });
  return havok as Havok;
}

/** Havok works in decimetres here: in metres, small bricks fall through the floor. */
export const MM_PER_UNIT = 100;
export const TORQUE_UNITS_PER_NM = 100;

/** Collision layers. Two shapes meet if each one's mask holds a layer of the other. */
export const Layer = { floor: 1, solid: 2, prop: 4, robot: 8, wheel: 16, decor: 32 } as const;

/** Solids also have one of these layers each, by which a wheel picks those it may roll on. */
export function solidLayer(index: number): number {
  return 256 << (index % 23);
}
